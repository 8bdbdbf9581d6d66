import type { Digit } from '../chips/digit';
import { locateDot, MODULE_DOTS, pictureSize, type MatrixWiring } from '../chips/matrix-wiring';
import { times } from '../input/arrays';
import { BLANK, dotsOf, type Cell } from '../text/cell';

/** Where an 8×8 block of the picture goes. Any wiring is a transposition, two reversals, or some of those. */
interface Block {
  readonly unit: number;
  readonly isTransposed: boolean;
  readonly reversesDigits: boolean;
  readonly reversesBits: boolean;
}

const LAST = MODULE_DOTS - 1;
const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) => {
  return times(MODULE_DOTS, (bit) => ((byte >> bit) & 1) << (LAST - bit)).reduce((all, bit) => all | bit);
});

/** Spreads a column's four dots over four bytes, one in the lowest bit of each. */
const SPREAD = Uint32Array.from({ length: 16 }, (_, dots) => (dots * 0x204081) & 0x01010101);

const knownBlocks = new WeakMap<MatrixWiring, readonly Block[]>();

/** Row after row. Two dots of a block tell how it lies. */
function blocksOf(wiring: MatrixWiring): readonly Block[] {
  const known = knownBlocks.get(wiring);
  if (known) return known;
  const across = pictureSize(wiring).width / MODULE_DOTS;
  const blocks = times(wiring.modules, (index) => {
    const [x, y] = [(index % across) * MODULE_DOTS, Math.floor(index / across) * MODULE_DOTS];
    const { unit, digit, bit } = locateDot(wiring, x, y);
    const isTransposed = locateDot(wiring, x + 1, y).digit === digit;
    return { unit, isTransposed, reversesDigits: digit === LAST, reversesBits: bit === LAST };
  });
  knownBlocks.set(wiring, blocks);
  return blocks;
}

/** The eight registers that show the columns from `first` on. */
function blockDigits(cells: readonly Cell[], first: number, block: Block): Digit[] {
  // The block's eight bytes, in two halves.
  let low = 0;
  let high = 0;
  for (let x = 0; x < MODULE_DOTS; x++) {
    const dots = dotsOf(cells[first + x] ?? BLANK);
    if (block.isTransposed) {
      low |= (SPREAD[dots & 0x0f] ?? 0) << x;
      high |= (SPREAD[dots >> 4] ?? 0) << x;
    } else if (x < 4) low |= dots << (8 * x);
    else high |= dots << (8 * (x - 4));
  }
  const digits = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let digit = 0; digit < MODULE_DOTS; digit++) {
    const byte = ((digit < 4 ? low : high) >> (8 * (digit & 3))) & 0xff;
    digits[block.reversesDigits ? LAST - digit : digit] = block.reversesBits ? (REVERSED[byte] ?? 0) : byte;
  }
  return digits;
}

/** For each module, the digit registers that show these columns. */
export function toModules(wiring: MatrixWiring, cells: readonly Cell[]): Digit[][] {
  const modules = new Array<Digit[]>(wiring.modules);
  let first = 0;
  for (const block of blocksOf(wiring)) {
    modules[block.unit] = blockDigits(cells, first, block);
    first += MODULE_DOTS;
  }
  return modules;
}

/** The same of the registers of all modules in a row. */
export function splitModules(registers: Uint8Array): Digit[][] {
  return times(registers.length / MODULE_DOTS, (unit) => [
    ...registers.subarray(unit * MODULE_DOTS, (unit + 1) * MODULE_DOTS),
  ]);
}
