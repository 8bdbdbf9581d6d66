import type { Rows } from '../display/canvas';
import type { Region } from '../display/region';
import { times } from '../input/arrays';
import { litSteps } from '../text/bar';
import { columnCell, ownDots, withDots, type Colors } from '../text/cell';

const LOWEST_DOT = 0x80;

/** On a matrix: a line from the left, in the region's lowest dots. */
export function withProgress(rows: Rows, { width, rows: count }: Region, percent: number, colors: Colors): Rows {
  const lit = litSteps(percent / 100, width);
  const lowest = times(width, (x) => {
    const cell = rows[count - 1]?.[x] ?? columnCell(0, colors);
    return x < lit ? withDots(cell, ownDots(cell) | LOWEST_DOT) : cell;
  });
  return times(count, (row) => (row === count - 1 ? lowest : (rows[row] ?? [])));
}
