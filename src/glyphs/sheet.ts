import { at, times } from '../input/arrays';
import type { Columns } from './glyph';
import { parseRows } from './pictures';

/** A sheet is strips of glyphs, divided by empty lines. A strip is a line of labels above their pictures, side by side. */
function strips(sheet: string): [labels: string[], lines: string[]][] {
  return sheet
    .trim()
    .split(/\n\s*\n/)
    .map((strip) => {
      const [header = '', ...lines] = strip.split('\n');
      return [header.trim().split(/ +/), lines];
    });
}

/** Reads a sheet of 5×7 pictures. */
export function readSheet(sheet: string): [label: string, columns: Columns][] {
  return strips(sheet).flatMap(([labels, lines]) => {
    const joined = lines.map((line) => line.replaceAll(' ', ''));
    const cells = parseRows(joined, `The strip of ${labels.join(' ')}`, labels.length);
    return labels.map((label, index): [string, Columns] => [label, at(cells, index)]);
  });
}

/** Reads a sheet whose pictures have any width, and any height up to 31 dots. */
export function readDotSheet(sheet: string): Map<string, number[]> {
  return new Map(
    strips(sheet).flatMap(([labels, lines]) => {
      const rows = lines.map((line) => line.trim().split(/ +/));
      return labels.map((label, index) => {
        const picture = rows.map((row) => (row.length === labels.length ? at(row, index) : ''));
        return [label, pictureColumns(label, picture)] as const;
      });
    }),
  );
}

function pictureColumns(label: string, rows: readonly string[]): number[] {
  const width = at(rows, 0).length;
  if (rows.some((row) => row.length !== width || !/^[#.]+$/.test(row))) {
    throw new Error(`The picture of ${label} is not a rectangle of "#" and "."`);
  }
  return times(width, (x) => rows.reduce((dots, row, y) => (row[x] === '#' ? dots | (1 << y) : dots), 0));
}
