import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { isArray, listOf, type Parser, toNumber, toText, toWord, whole } from '../input/parsers';
import { MATRIX_ROW_DOTS } from './dot-font';
import { type Columns, GLYPH_HEIGHT, GLYPH_WIDTH, type Segments } from './glyph';

const LIT = '#';
const DARK = '.';
const LONGEST_PICTURE = 65_536;
const SEGMENT_BITS = Object.entries({ a: 0x40, b: 0x20, c: 0x10, d: 0x08, e: 0x04, f: 0x02, g: 0x01, '.': 0x80 });

const columnList = listOf(whole(0, 0x7f), GLYPH_WIDTH);
const segmentByte = whole(0, 0xff);

export const parseColumns: Parser<Columns> = (raw, name) => {
  // Five bytes are too few to spell five numbers, so they are the columns themselves.
  const columns = columnList(raw instanceof Uint8Array && raw.length === GLYPH_WIDTH ? [...raw] : raw, name);
  if (columns.length === GLYPH_WIDTH) return columns;
  throw invalid(name, raw, 'has too few columns', `${GLYPH_WIDTH} numbers from 0 to 127, with bit 0 on top`);
};

/** The bits of a byte from bit 7 down: `maxim` is dp a b c d e f g, and `gfedcba` has dp before those. */
export const SEGMENT_ORDERS = ['maxim', 'gfedcba'] as const;
export type SegmentOrder = (typeof SEGMENT_ORDERS)[number];

function fromGfedcba(byte: number): Segments {
  return SEGMENT_BITS.reduce((segments, [, bit], index) => ((byte >> index) & 1 ? segments | bit : segments), 0);
}

/** Letters mean the same in either order. */
export function parseSegments(raw: unknown, name: string, order: SegmentOrder = 'maxim'): Segments {
  if (toNumber(raw) !== undefined) {
    const byte = segmentByte(raw, name);
    return order === 'gfedcba' ? fromGfedcba(byte) : byte;
  }
  const letters = toWord(raw)?.replaceAll('dp', '.');
  if (letters === undefined || !/^[a-g.,\s]*$/.test(letters)) {
    throw invalid(name, raw, 'does not name segments', 'letters from a to g and "." for the point, or a byte');
  }
  return SEGMENT_BITS.reduce((byte, [letter, bit]) => (letters.includes(letter) ? byte | bit : byte), 0);
}

export function splitRows(raw: unknown): readonly unknown[] | undefined {
  if (isArray(raw)) return raw;
  return toText(raw, LONGEST_PICTURE)?.trim().split(/\s+/);
}

export function parseRow(raw: unknown, name: string): string {
  const row = toText(raw, LONGEST_PICTURE)?.trim();
  if (row !== undefined && /^[#.]+$/.test(row)) return row;
  throw invalid(name, raw, 'is not a row of dots', `"${LIT}" for a lit dot and "${DARK}" for a dark one`);
}

/** Reads a picture of one or more cells side by side, and cuts it into cells. */
export function parseRows(raw: unknown, name: string, mostCells: number): Columns[] {
  const lines = splitRows(raw);
  if (lines?.length !== GLYPH_HEIGHT) {
    const cause = lines ? `has ${lines.length} ${lines.length === 1 ? 'row' : 'rows'}` : 'is not a picture';
    throw invalid(name, raw, cause, `${GLYPH_HEIGHT} rows such as "#...#"`);
  }
  const rows = Array.from(lines, (line, index) => parseRow(line, `${name}[${index}]`));
  const width = rows[0]?.length ?? 0;
  if (width % GLYPH_WIDTH !== 0 || width > mostCells * GLYPH_WIDTH) {
    const wanted = `${GLYPH_WIDTH} dots${mostCells > 1 ? ` for each cell, up to ${mostCells * GLYPH_WIDTH}` : ''}`;
    throw invalid(`${name}[0]`, rows[0], `has a width of ${width}`, wanted);
  }
  for (const [index, row] of rows.entries()) {
    if (row.length === width) continue;
    throw invalid(`${name}[${index}]`, row, `has a width of ${row.length}`, `${width} dots, as in the first row`);
  }
  return times(width / GLYPH_WIDTH, (cell) => toColumns(rows, cell * GLYPH_WIDTH));
}

/** The cell that starts `left` characters into each of the rows. */
function toColumns(rows: readonly string[], left: number): Columns {
  return times(GLYPH_WIDTH, (x) => rows.reduce((byte, row, y) => (row[left + x] === LIT ? byte | (1 << y) : byte), 0));
}

/** Seven rows, unless an eighth has a lit dot. */
export function toRows(columns: Columns): string[] {
  const height = columns.some((column) => column >> GLYPH_HEIGHT) ? MATRIX_ROW_DOTS : GLYPH_HEIGHT;
  return times(height, (y) => columns.map((column) => ((column >> y) & 1 ? LIT : DARK)).join(''));
}

export function toSegmentLetters(segments: Segments): string {
  return SEGMENT_BITS.map(([letter, bit]) => (segments & bit ? letter : '')).join('');
}
