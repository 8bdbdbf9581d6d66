import type { Digit } from '../chips/chip';
import { sharedDigit } from '../chips/digit';
import { locateDot, MODULE_DOTS, pictureSize, type MatrixWiring } from '../chips/matrix-wiring';
import { times } from '../input/arrays';
import { BLANK, dotsOf, type Cell } from '../text/cell';

/** Where an 8×8 block of the picture goes. Any wiring is a transposition, two reversals, or some of those. */
interface Block {
  /** Of its module's first register. */
  readonly offset: number;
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
  const across = pictureSize(wiring).width / MODULE_DOTS;
  const blocks =
    knownBlocks.get(wiring) ??
    times(wiring.modules, (index) => {
      const [x, y] = [(index % across) * MODULE_DOTS, Math.floor(index / across) * MODULE_DOTS];
      const { unit, digit, bit } = locateDot(wiring, x, y);
      const isTransposed = locateDot(wiring, x + 1, y).digit === digit;
      return { offset: unit * MODULE_DOTS, isTransposed, reversesDigits: digit === LAST, reversesBits: bit === LAST };
    });
  knownBlocks.set(wiring, blocks);
  return blocks;
}

/** The digit registers of all modules, eight for each, that show these columns. */
export function toRegisters(wiring: MatrixWiring, cells: readonly Cell[]): Uint8Array {
  const registers = new Uint8Array(cells.length);
  blocksOf(wiring).forEach(({ offset, isTransposed, reversesDigits, reversesBits }, index) => {
    // The block's eight bytes, in two halves.
    let low = 0;
    let high = 0;
    for (let x = 0; x < MODULE_DOTS; x++) {
      const dots = dotsOf(cells[index * MODULE_DOTS + x] ?? BLANK);
      if (isTransposed) {
        low |= (SPREAD[dots & 0x0f] ?? 0) << x;
        high |= (SPREAD[dots >> 4] ?? 0) << x;
      } else if (x < 4) low |= dots << (8 * x);
      else high |= dots << (8 * (x - 4));
    }
    for (let digit = 0; digit < MODULE_DOTS; digit++) {
      const byte = ((digit < 4 ? low : high) >>> (8 * (digit & 3))) & 0xff;
      registers[offset + (reversesDigits ? LAST - digit : digit)] = reversesBits ? (REVERSED[byte] ?? 0) : byte;
    }
  });
  return registers;
}

/** For each module. A register's eight dots are wired as a digit's point and seven segments. */
export function moduleDigits(registers: Uint8Array): Digit[][] {
  return times(registers.length / MODULE_DOTS, (unit) => {
    const digits = new Array<Digit>(MODULE_DOTS);
    for (let digit = 0; digit < MODULE_DOTS; digit++) {
      const byte = registers[unit * MODULE_DOTS + digit] ?? 0;
      digits[digit] = sharedDigit(byte & 0x7f, byte > 0x7f, false);
    }
    return digits;
  });
}
