// The dots of a glyph that was written as an object.
import { at } from '../input/arrays';
import { attempt, DisplayError, invalid } from '../input/errors';
import { listOf, type Parser, whole } from '../input/parsers';
import { MATRIX_ROW_DOTS } from './dot-font';
import { type Columns, GLYPH_HEIGHT, GLYPH_WIDTH, type GlyphShape, LARGEST_GLYPH } from './glyph';
import { parseMatrixColumns, parseMatrixRows } from './matrix-pictures';
import { numbersIn, readNumberRows, TooBig } from './number-rows';
import { parseColumns, parseRows, splitRows } from './pictures';

export const ROOM = {
  cell: { width: GLYPH_WIDTH, height: GLYPH_HEIGHT },
  matrix: { width: LARGEST_GLYPH, height: MATRIX_ROW_DOTS },
};

const DOTS: Readonly<Record<GlyphShape, Readonly<Record<'columns' | 'rows', Parser<Columns>>>>> = {
  cell: { columns: parseColumns, rows: (raw, name) => at(parseRows(raw, name, 1), 0) },
  matrix: { columns: parseMatrixColumns, rows: parseMatrixRows },
};

const anyColumns = listOf(whole(0, 0xff), 256);

export function readColumns(raw: unknown, name: string, shape: GlyphShape): Columns | TooBig {
  const columns = attempt(() => DOTS[shape].columns(raw, name));
  if (!(columns instanceof DisplayError)) return columns;
  const bytes = attempt(() => anyColumns(raw, name));
  if (bytes instanceof DisplayError) throw columns;
  if (bytes.length > ROOM[shape].width) return new TooBig(`has ${bytes.length} columns`);
  const high = bytes.findIndex((byte) => byte >> ROOM[shape].height);
  if (high < 0) throw columns;
  return new TooBig(`has ${at(bytes, high)} in columns[${high}], and so an eighth row`);
}

export function readRows(raw: unknown, name: string, shape: GlyphShape): Columns | TooBig {
  const { width, height } = ROOM[shape];
  const numbers = numbersIn(raw);
  if (numbers && shape === 'cell' && numbers.length < height) {
    throw invalid(name, raw, `has ${numbers.length} of ${height} rows`, '7 or 8 rows, or columns for five numbers');
  }
  if (numbers) return readNumberRows(numbers, name, shape);
  const rows = splitRows(raw) ?? [];
  if (rows.every((row) => typeof row === 'string' && /^[#.]*$/.test(row))) {
    if (rows.length > height) return new TooBig(`has ${rows.length} rows`);
    const wide = rows.findIndex((row) => String(row).length > width);
    if (wide >= 0) return new TooBig(`has in rows[${wide}] a width of ${String(rows[wide]).length}`);
  }
  return DOTS[shape].rows(raw, name);
}
