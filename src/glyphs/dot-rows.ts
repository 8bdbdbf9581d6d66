import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { MATRIX_ROW_DOTS } from './dot-font';
import { parseRow, splitRows } from './pictures';

/** A drawing of any size up to `width` by `rows` rows of a matrix, as each row's column bytes. */
export function parseDotRows(raw: unknown, name: string, width: number, rows: number): number[][] {
  const [lines, height] = [splitRows(raw), rows * MATRIX_ROW_DOTS];
  if (!lines) throw invalid(name, raw, 'is not a picture', 'rows of dots such as "#..#"');
  if (lines.length > height) throw invalid(name, raw, `has ${lines.length} rows`, `at most the region's ${height}`);
  const columns = times(rows, () => new Array<number>(width).fill(0));
  Array.from(lines).forEach((line, y) => {
    const dots = line === '' ? '' : parseRow(line, `${name}[${y}]`);
    if (dots.length > width)
      throw invalid(`${name}[${y}]`, line, `has a width of ${dots.length}`, `at most the region's ${width}`);
    const bytes = columns[y >> 3] ?? [];
    for (let x = 0; x < dots.length; x++) if (dots[x] === '#') bytes[x] = (bytes[x] ?? 0) | (1 << (y & 7));
  });
  return columns;
}
