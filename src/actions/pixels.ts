import { Writes } from '../content/writes';
import { StillLayer, type Layer } from '../display/layers';
import { parseDotRows } from '../glyphs/dot-rows';
import { parseColumns, parseRows, parseSegments, type SegmentOrder } from '../glyphs/pictures';
import { SEGMENT_GLYPHS } from '../glyphs/segments';
import { times } from '../input/arrays';
import { decodeText } from '../input/decode';
import { attempt, DisplayError, invalid } from '../input/errors';
import { fromJson, isArray, isRecord, isUnset, onOff, whole } from '../input/parsers';
import { has, need, type Model } from '../models/models';
import { PIXELS_OPTIONS } from '../settings/node-options';
import { pictureCell, pictureColumns, PICTURE_TEXT, segmentCell, type Cell, type Colors } from '../text/cell';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

const nibble = whole(0, 15);
const byte = whole(0, 255);

function readPoint({ dp }: Record<string, unknown>, name: string): boolean {
  return !isUnset(dp) && onOff(dp, `${name}.dp`);
}

function readSegmentCell(entry: unknown, name: string, colors: Colors, order?: SegmentOrder): Cell {
  if (!isRecord(entry)) {
    const segments = parseSegments(entry, name, order);
    return segmentCell(segments ? PICTURE_TEXT : ' ', segments, colors);
  }
  const hex = nibble(entry.hex, `${name}.hex`);
  const text = hex.toString(16).toUpperCase();
  const glyph = { kind: 'segments', segments: SEGMENT_GLYPHS.get(text) ?? 0, hex } as const;
  return { text, glyph, point: readPoint(entry, name), colors };
}

function readCell(entry: unknown, name: string, model: Model, colors: Colors, order?: SegmentOrder): Cell {
  if (isRecord(entry) && 'hex' in entry) need(model, 'segments', 'hexadecimal digits');
  if (isRecord(entry) && 'columns' in entry) need(model, 'font', '5×7 dots');
  if (has(model, 'segments')) return readSegmentCell(entry, name, colors, order);
  if (!isRecord(entry)) return pictureCell(parseColumns(entry, name), false, colors);
  const point = readPoint(entry, name);
  if (point) need(model, 'tube', 'decimal point beside its dots');
  return pictureCell(parseColumns(entry.columns, `${name}.columns`), point, colors);
}

/** Reads the entries of `max-pixels` for up to `most` cells. */
export function readPixels(
  raw: unknown,
  name: string,
  most: number,
  model: Model,
  colors: Colors,
  order?: SegmentOrder,
): Cell[] {
  if (isRecord(raw) && 'rows' in raw) {
    need(model, 'font', '5×7 dots');
    return parseRows(raw.rows, `${name}.rows`, most).map((columns) => pictureCell(columns, false, colors));
  }
  if (!isArray(raw)) {
    const wanted = `an array with one entry for each cell${has(model, 'font') ? ', or {rows: [7 strings]}' : ''}`;
    throw invalid(name, raw, 'is not a picture', wanted);
  }
  if (raw.length > most) throw invalid(name, raw, `has ${raw.length} entries`, `at most ${most}, one for each cell`);
  return Array.from(raw, (entry, index) => readCell(entry, `${name}[${index}]`, model, colors, order));
}

/** On a matrix: a byte for each column, row after row, or a drawing. */
export function readColumns(raw: unknown, name: string, width: number, rows: number, colors: Colors): Cell[][] {
  if (isRecord(raw) && 'rows' in raw) {
    return parseDotRows(raw.rows, `${name}.rows`, width, rows).map((bytes) => pictureColumns(bytes, colors));
  }
  if (!isArray(raw) && !(raw instanceof Uint8Array)) {
    throw invalid(name, raw, 'is not a picture', 'an array with a byte for each column, or {rows: ["#..#", …]}');
  }
  if (raw.length > width * rows) {
    throw invalid(name, raw, `has ${raw.length} entries`, `at most ${width * rows}, one for each column`);
  }
  const bytes = Array.from(raw, (entry, index) => {
    if (!isRecord(entry)) return byte(entry, `${name}[${index}]`);
    const cause = `${name}[${index}] is for a character cell`;
    throw new DisplayError('UNSUPPORTED', `${cause}. On a matrix, send a byte for each column.`);
  });
  return times(rows, (row) => pictureColumns(bytes.slice(row * width, (row + 1) * width), colors));
}

/** A Buffer is JSON text if it reads as that, and on a matrix otherwise the columns themselves. */
function fromJsonOrBytes(value: unknown): unknown {
  const picture = attempt(() => fromJson(value, PAYLOAD));
  if (!(picture instanceof DisplayError)) return picture;
  // Broken JSON is all text, which columns that only happen to start with a bracket hardly are.
  if (value instanceof Uint8Array && /[^\s -~]/.test(decodeText(value))) return value;
  throw picture;
}

export const pixelsAction: Action<typeof PIXELS_OPTIONS, Layer> = {
  schema: PIXELS_OPTIONS,
  Content: Writes,
  prepare(options, { display }) {
    const [region, colors] = [readRegion(options, display), readColors(options, display)];
    const { width } = region;
    return (value) => {
      if (display.settings.matrix) {
        return new StillLayer(region, readColumns(fromJsonOrBytes(value), PAYLOAD, width, region.rows, colors));
      }
      const picture = fromJson(value, PAYLOAD);
      const most = isArray(picture) ? width * region.rows : width;
      const cells = readPixels(picture, PAYLOAD, most, display.settings.model, colors, options.segmentOrder);
      const rows = times(region.rows, (row) => cells.slice(row * width, (row + 1) * width));
      return new StillLayer(region, rows);
    };
  },
};
