// Pictures that are written as numbers, the way that programs for character LCDs and LED matrices have them.
import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { isArray, toText } from '../input/parsers';
import { MATRIX_ROW_DOTS } from './dot-font';
import { type Columns, GLYPH_HEIGHT, GLYPH_WIDTH, type GlyphShape, LARGEST_GLYPH } from './glyph';

const LITERAL = /^(?:0?b([01_]+)|0x([\da-f_]+)|(\d+))u?l{0,2}$/i;
const LONGEST_ENTRY = 256;
const LONGEST_LIST = 65_536;
const BYTE_BITS = 8;
const FORMS = 'a number from 0 to 255, written as B01010, 0b01010, 0x0A or 10';

/** A picture that is sound, but does not fit the display. */
export class TooBig {
  /** Such as `has 9 rows`. */
  constructor(readonly cause: string) {}
}

export const isLiteral = (text: string): boolean => text.length <= LONGEST_ENTRY && LITERAL.test(text);
export const isRowOfDots = (text: string): boolean => text.length <= LONGEST_ENTRY && /^([#.]+|[01]+)$/.test(text);

interface Byte {
  readonly value: number;
  /** Zero unless it was written in binary. */
  readonly digits: number;
}

function readByte(raw: unknown, name: string): Byte {
  const text = typeof raw === 'number' ? String(raw) : (toText(raw, LONGEST_ENTRY)?.trim() ?? '');
  const [, binary, hex, decimal] = LITERAL.exec(text.replaceAll('_', '')) ?? [];
  const value = binary ? parseInt(binary, 2) : hex ? parseInt(hex, 16) : Number(decimal);
  if (Number.isNaN(value)) throw invalid(name, raw, 'is not a row of dots or a number', FORMS);
  if (decimal?.startsWith('0') && value > 7) throw invalid(name, raw, 'is octal in some languages', FORMS);
  if (value > 0xff) throw invalid(name, raw, 'is out of range', FORMS);
  return { value, digits: binary?.length ?? 0 };
}

/** Bare noughts and ones are dots, unless all of them could be decimal, as 10 and 11 are. */
function drawingIn(entries: readonly unknown[]): string[] | undefined {
  const rows = Array.from(entries, (entry) => toText(entry, LONGEST_ENTRY)?.trim() ?? '');
  if (rows.every((row) => /^[#.]+$/.test(row))) return rows;
  const areDots = rows.every((row) => /^[01]+$/.test(row)) && rows.some((row) => /^0.|..../.test(row));
  return areDots ? rows : undefined;
}

function columnsOf(rows: readonly string[]): Columns {
  const width = Math.max(...rows.map((row) => row.length));
  return times(width, (x) =>
    rows.reduce((byte, row, y) => (row[x] === '1' || row[x] === '#' ? byte | (1 << y) : byte), 0),
  );
}

/** Blank columns go from the left first, where a 5-bit row that was padded to a byte has them. */
function toCell(columns: Columns): Columns | TooBig {
  const firstLit = columns.findIndex(Boolean);
  const left = Math.max(0, Math.min(firstLit, columns.length - GLYPH_WIDTH));
  if (columns.slice(left + GLYPH_WIDTH).some(Boolean)) {
    return new TooBig(`is ${columns.findLastIndex(Boolean) - firstLit + 1} dots wide`);
  }
  const cell = times(GLYPH_WIDTH, (x) => columns[left + x] ?? 0);
  if (cell.every((column) => column >> GLYPH_HEIGHT === 0)) return cell;
  if (cell.every((column) => (column & 1) === 0)) return cell.map((column) => column >> 1);
  return new TooBig(`has dots in the first and the last of its ${MATRIX_ROW_DOTS} rows`);
}

function fit(columns: Columns, shape: GlyphShape): Columns | TooBig {
  if (shape === 'cell') return toCell(columns);
  return columns.length > LARGEST_GLYPH ? new TooBig(`is ${columns.length} dots wide`) : columns;
}

/** From the top: bit 4 is at the left, or bit 7 if one of them needs it or is written with eight binary digits. */
export function readNumberRows(entries: readonly unknown[], name: string, shape: GlyphShape): Columns | TooBig {
  if (entries.length > MATRIX_ROW_DOTS) return new TooBig(`has ${entries.length} rows`);
  const drawing = drawingIn(entries);
  if (drawing) return fit(columnsOf(drawing), shape);
  const bytes = Array.from(entries, (entry, index) => {
    const isBits = typeof entry === 'string' && /^[01]{5,}$/.test(entry);
    return readByte(isBits ? `0b${entry}` : entry, `${name}[${index}]`);
  });
  const isWide = bytes.some(({ value, digits }) => value >> GLYPH_WIDTH || digits >= BYTE_BITS);
  const width = isWide ? BYTE_BITS : GLYPH_WIDTH;
  return fit(columnsOf(bytes.map(({ value }) => value.toString(2).padStart(width, '0'))), shape);
}

/** An array in a program: five numbers are columns, and seven or eight are rows. */
export function readArray(
  entries: readonly string[],
  count: number,
  name: string,
  shape: GlyphShape,
): Columns | TooBig {
  if (count > MATRIX_ROW_DOTS) return new TooBig(`has ${count} numbers`);
  if (count >= GLYPH_HEIGHT || /^[#.]/.test(entries[0] ?? '')) return readNumberRows(entries, name, shape);
  if (count === GLYPH_WIDTH)
    return fit(
      entries.map((entry, x) => readByte(entry, `${name}[${x}]`).value),
      shape,
    );
  const wanted = '5 numbers for columns or 7 or 8 for rows, or take it out if it is no glyph';
  throw invalid(name, entries, `has ${count} ${count === 1 ? 'number' : 'numbers'}`, wanted);
}

/** The entries of a glyph's `rows`, if they begin with a number and not with `#` or `.`. */
export function numbersIn(rows: unknown): readonly unknown[] | undefined {
  const words = toText(rows, LONGEST_LIST)
    ?.replace(/\/\/.*/g, '')
    .split(/[\s,;[\]{}()]+/);
  const entries = isArray(rows) ? rows : words?.filter(Boolean);
  const first = entries?.[0];
  return typeof first === 'number' || (typeof first === 'string' && isLiteral(first.trim())) ? entries : undefined;
}
