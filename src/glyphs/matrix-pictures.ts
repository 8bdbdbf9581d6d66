import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { listOf, type Parser, toText, whole } from '../input/parsers';
import { MATRIX_ROW_DOTS } from './dot-font';
import { type Columns, LARGEST_GLYPH } from './glyph';
import { parseRow, splitRows } from './pictures';

const SPELLED_LIST = /^[\s[]*\d\w*([\s,]+\d\w*)+[\s\]]*$/;

const columnList = listOf(whole(0, 0xff), LARGEST_GLYPH);

/** A user's glyph for a matrix. A Buffer is the columns themselves, unless it spells a list of numbers. */
export const parseMatrixColumns: Parser<Columns> = (raw, name) => {
  const bytes = raw instanceof Uint8Array && raw.length <= LARGEST_GLYPH ? [...raw] : undefined;
  const columns = bytes && !SPELLED_LIST.test(toText(raw, LARGEST_GLYPH) ?? '') ? bytes : columnList(raw, name);
  if (columns.length > 0) return columns;
  throw invalid(name, raw, 'has no columns', `1 to ${LARGEST_GLYPH} numbers from 0 to 255, with bit 0 on top`);
};

/** A user's glyph for a matrix, from its top left. It is as wide as its longest row. */
export const parseMatrixRows: Parser<Columns> = (raw, name) => {
  const lines = splitRows(raw);
  const wanted = `1 to ${MATRIX_ROW_DOTS} rows such as "#...#"`;
  if (!lines) throw invalid(name, raw, 'is not a picture', wanted);
  if (lines.length > MATRIX_ROW_DOTS) throw invalid(name, raw, `has ${lines.length} rows`, wanted);
  const rows = Array.from(lines, (line, y) => {
    const row = line === '' ? '' : parseRow(line, `${name}[${y}]`);
    if (row.length <= LARGEST_GLYPH) return row;
    throw invalid(`${name}[${y}]`, row, `has a width of ${row.length}`, `at most ${LARGEST_GLYPH} dots`);
  });
  const width = Math.max(0, ...rows.map((row) => row.length));
  if (width === 0) throw invalid(name, raw, 'has no dots', wanted);
  return times(width, (x) => rows.reduce((byte, row, y) => (row[x] === '#' ? byte | (1 << y) : byte), 0));
};
