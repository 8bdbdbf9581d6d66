import { Writes } from '../content/writes';
import { StillLayer, type Layer } from '../display/layers';
import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { decimal, toPercentage } from '../input/parsers';
import { has, need } from '../models/models';
import { BAR_OPTIONS } from '../settings/node-options';
import { barCells } from '../text/bar';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

const anyNumber = decimal();

export const barAction: Action<typeof BAR_OPTIONS, Layer> = {
  schema: BAR_OPTIONS,
  Content: Writes,
  prepare(options, { display }) {
    const { min, max, segmentsPerDigit } = options;
    const { model } = display.settings;
    if (max <= min) throw invalid('max', max, `is not above min ${min}`, 'a larger max');
    if (segmentsPerDigit === 8) need(model, 'segments', 'outputs for a bar of discrete LEDs');
    const [region, colors] = [readRegion(options, display), readColors(options, display)];
    return (value) => {
      const percentage = toPercentage(value);
      const share =
        percentage === undefined
          ? (anyNumber(value, PAYLOAD) - min) / (max - min)
          : anyNumber(percentage, PAYLOAD) / 100;
      const cells = barCells(share, region.width, colors, has(model, 'segments') ? segmentsPerDigit : undefined);
      const rows = times(region.rows, () => cells);
      return new StillLayer(region, rows);
    };
  },
};
