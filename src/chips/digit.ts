import { at, times } from '../input/arrays';
import type { Digit } from './chip';

const [POINT, INVERTED] = [0x80, 0x100];

const DIGITS = times(2 * INVERTED, (bits): Digit => {
  return { code: bits % POINT, hex: undefined, point: (bits & POINT) > 0, inverted: bits >= INVERTED };
});

/** One of a few shared objects, so that a frame makes none for each digit. */
export function sharedDigit(code: number, point: boolean, inverted: boolean): Digit {
  return at(DIGITS, code | (point ? POINT : 0) | (inverted ? INVERTED : 0));
}
