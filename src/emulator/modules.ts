import { at, times } from '../input/arrays';
import { plainLit, steady } from './light';
import type { ChipLook, DigitLook, Lit } from './look';

// This follows the wires from each register to its LEDs. The driver goes the other way by code of its own, so that a
// mistake in either shows in the picture.

const SIDE = 8;

/** How a panel of 8×8 modules is built, and how it is looked at. */
export interface ModuleBoard {
  /** From `DR0CR0RR0` to `DR1CR1RR1`. */
  readonly module: string;
  readonly moduleRows: number;
  readonly firstModule: string;
  readonly snake: boolean;
  readonly mirror: boolean;
  readonly rotate: number;
}

/** Rows from the top, each from the left. */
type Grid<T> = readonly (readonly T[])[];

const mirrored = <T>(grid: Grid<T>): Grid<T> => grid.map((row) => row.toReversed());
const upended = <T>(grid: Grid<T>): Grid<T> => grid.toReversed();
const transposed = <T>(grid: Grid<T>): Grid<T> => at(grid, 0).map((_, x) => grid.map((row) => at(row, x)));

/** The picture was mirrored and then turned clockwise onto the panel, so the viewer undoes both. */
function asViewed<T>(panel: Grid<T>, { rotate, mirror }: ModuleBoard): Grid<T> {
  let grid = panel;
  for (let turned = 0; turned < rotate; turned += 90) grid = upended(transposed(grid));
  return mirror ? mirrored(grid) : grid;
}

/** A module's LEDs, each as 8 × its digit register + its bit. */
function ledsOf(module: string): Grid<number> {
  const [digitsAreRows, bitsReversed, digitsReversed] = [2, 5, 8].map((index) => module[index] === '1');
  let byDigit: Grid<number> = times(SIDE, (digit) => times(SIDE, (bit) => digit * SIDE + bit));
  if (bitsReversed) byDigit = mirrored(byDigit);
  if (digitsReversed) byDigit = upended(byDigit);
  // Columns are counted from the right.
  return mirrored(digitsAreRows ? byDigit : transposed(byDigit));
}

function litOf({ rows }: ChipLook, columns: Grid<number>): Lit {
  const bytes = at(rows, 0).map(({ phases: [{ shape, point }] }) => at(shape, 0) | (point ? 0x80 : 0));
  const isLit = (led: number): number => ((bytes[led >> 3] ?? 0) >> (led & 7)) & 1;
  return plainLit(columns.map((leds) => leds.reduce((dots, led, y) => dots | (isLit(led) << y), 0)));
}

/** The modules as the viewer sees them, row by row. Each shape is eight columns, bit 0 on top. */
export function viewModules(board: ModuleBoard, looks: readonly ChipLook[]): Grid<DigitLook> {
  const leds = ledsOf(board.module);
  const upright = transposed(asViewed(leds, board));
  const turned = mirrored(upended(upright));
  const across = looks.length / board.moduleRows;
  let panel: Grid<DigitLook> = times(board.moduleRows, (row) => {
    const runsBack = board.snake && row % 2 === 1;
    const modules = looks.slice(row * across, (row + 1) * across).map((look) => {
      // A MAX7219 has one level, and scans its first digit whenever it runs.
      return steady(litOf(look, runsBack ? turned : upright), at(at(look.rows, 0), 0).duty);
    });
    return runsBack ? modules.reverse() : modules;
  });
  if (board.firstModule.endsWith('right')) panel = mirrored(panel);
  if (board.firstModule.startsWith('bottom')) panel = upended(panel);
  return asViewed(panel, board);
}
