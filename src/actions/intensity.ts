import { invalid } from '../input/errors';
import { decimal, isArray, listOf, toPercentage, toWord, whole, type Parser } from '../input/parsers';
import { need } from '../models/models';
import { MAX_LEVEL, MOST_CELLS } from '../settings/chip-options';
import { INTENSITY_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';

function shareOf(full: number): Parser<number> {
  const parse = decimal(0, full);
  return (raw, name) => Math.round((MAX_LEVEL * parse(raw, name)) / full);
}

const SCALES = { level: whole(0, MAX_LEVEL), percent: shareOf(100), byte: shareOf(255) };

/** Numbers with something between them, as in `1, 2, 3, 4`. */
const SEVERAL = /^\[|^[\d.]+%?[\s,]+\d/;

export const intensityAction: Action<typeof INTENSITY_OPTIONS> = {
  schema: INTENSITY_OPTIONS,
  prepare({ scale, fadeMs }, { display, driver }) {
    const { model, options, geometry } = display.settings;
    const level: Parser<number> = (raw, name) => {
      const percentage = toPercentage(raw);
      const asked = percentage === undefined ? SCALES[scale](raw, name) : SCALES.percent(percentage, name);
      return Math.min(asked, options.maxIntensity);
    };
    const readLevels = (value: unknown): number[] => {
      if (!isArray(value) && !SEVERAL.test(toWord(value) ?? '')) return [level(value, PAYLOAD)];
      need(model, 'digitIntensity', 'intensity for each cell');
      const levels = listOf(level, MOST_CELLS)(value, PAYLOAD);
      if (levels.length === geometry.width) return levels;
      throw invalid(PAYLOAD, value, `has ${levels.length} levels`, `one for each of the ${geometry.width} cells`);
    };
    return (value) => {
      display.levels.set(readLevels(value), fadeMs, driver.clock.now());
      display.takeBack('intensity');
    };
  },
};
