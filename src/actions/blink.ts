import { Blinking, type BlinkCommand } from '../content/blinking';
import type { BlinkPattern } from '../display/blink';
import type { Display } from '../display/display';
import { at, range } from '../input/arrays';
import { invalid } from '../input/errors';
import { readOptions, type Options } from '../input/options';
import { findChoice, fromJson, isArray, isRecord, toSwitch } from '../input/parsers';
import { has } from '../models/models';
import { BLINK_OPTIONS } from '../settings/node-options';
import { ownDots, PLAIN, type Cell } from '../text/cell';
import { layOut, type LayoutStyle } from '../text/layout';
import { readValues } from '../values/read';
import type { Value } from '../values/value';
import { PAYLOAD, type Action } from './action';
import { readColumns, readPixels } from './pixels';
import { checkCell, checkRow } from './placement';
import { readTextStyle } from './text-style';

type BlinkOptions = Options<typeof BLINK_OPTIONS>;

/** A second phase that fits into the blinking cells fills them in order. A longer one lies over the whole row. */
function spread(
  cells: readonly Cell[],
  columns: readonly number[],
  fits = cells.length <= columns.length,
): (Cell | undefined)[] {
  return columns.map((column, order) => cells[fits ? order : column]);
}

function textPhase(
  values: readonly Value[],
  style: LayoutStyle,
  rows: readonly number[],
  columns: readonly number[],
): BlinkPattern['alternate'] {
  const spelled = values.map(() => new Set<number>());
  return ({ surface }) => {
    return values.flatMap((value, index) => {
      const sheet = {
        faces: surface.faces.linesIn({ row: at(rows, index), rows: 1 }),
        shortage: () => at(spelled, index),
      };
      const cellsIn = (width: number, overflow: LayoutStyle['overflow']): readonly Cell[] =>
        layOut([value], { ...style, overflow }, { ...sheet, width })[0]?.body ?? [];
      // With no room at all it is laid out in full.
      const fits = cellsIn(0, 'scroll').length <= columns.length;
      return spread(cellsIn(fits ? columns.length : surface.geometry.width, 'clip'), columns, fits);
    });
  };
}

/** A form stores entries as JSON, but text may start with a bracket too. */
function parsedIfJson(raw: unknown): unknown {
  try {
    return fromJson(raw, 'alternate');
  } catch {
    return raw;
  }
}

function readPattern({ cells, row, alternate: raw }: BlinkOptions, display: Display): BlinkPattern {
  const { model, geometry, matrix } = display.settings;
  const { width } = geometry;
  const columns = cells?.map((cell) => checkCell('cells', cell, display)) ?? range(width);
  const rows = row === undefined ? range(geometry.rows) : [checkRow(row, display)];
  const indexes = rows.flatMap((each) => columns.map((column) => each * width + column));
  const alternate = parsedIfJson(raw);
  if (alternate === undefined) return { indexes };
  // Where an entry of `max-pixels` can be a string or a number, such an array is a picture.
  const isLine = (entry: unknown): boolean =>
    matrix ? typeof entry === 'string' : has(model, 'font') && typeof entry !== 'object';
  const isLines = isArray(alternate) && !has(model, 'segments') && alternate.every(isLine);
  if (isLines || !(isArray(alternate) || isRecord(alternate))) {
    // It takes the colours of the cells that it replaces. Plain padding is blank, and so stays dark.
    const style = { ...readTextStyle({}, display), colors: PLAIN };
    return {
      indexes,
      alternate: textPhase(readValues(alternate, 'alternate', rows.length, style), style, rows, columns),
    };
  }
  if (matrix) {
    const picture = readColumns(alternate, 'alternate', width, rows.length, PLAIN);
    // A drawing is padded to the display's width, so its lit part tells whether it fits.
    const fits = picture.every((line) => line.findLastIndex(ownDots) < columns.length);
    return { indexes, fixed: picture.flatMap((line) => spread(line, columns, fits)) };
  }
  const entries = readPixels(alternate, 'alternate', width * rows.length, model, PLAIN);
  return {
    indexes,
    fixed: rows.flatMap((_, index) => spread(entries.slice(index * width, (index + 1) * width), columns)),
  };
}

export const blinkAction: Action<typeof BLINK_OPTIONS, BlinkCommand> = {
  schema: BLINK_OPTIONS,
  Content: Blinking,
  prepare(options, { display }) {
    readPattern(options, display);
    const start = (given: BlinkOptions): BlinkCommand => ({ rate: given.rate, pattern: readPattern(given, display) });
    return (raw) => {
      const value = fromJson(raw, PAYLOAD);
      const [word, state] = [findChoice(['slow', 'fast', 'sync'] as const, value), toSwitch(value)];
      if (word === 'sync') return word;
      if (word || state) return start({ ...options, rate: word ?? options.rate });
      if (state === false) return 'stop';
      if (isRecord(value) && Object.keys(value).some((key) => key in BLINK_OPTIONS)) {
        return start(readOptions(BLINK_OPTIONS, value, options));
      }
      throw invalid(PAYLOAD, raw, 'is not known', 'a switch, "slow", "fast", "sync" or {rate, cells, alternate}');
    };
  },
};
