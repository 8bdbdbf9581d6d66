/**
 * What one digit register shows. It is packed into a number, because a frame has up to a thousand of them.
 * Bits 0 to 6 are segments g to a on a 7-segment chip, and a character code on a 5×7 one. Bit 7 is the point, so the
 * eight dots of a module's register are a digit as they are.
 */
export type Digit = number;

const CODE = 0x7f;
const POINT = 0x80;
const INVERTED = 0x100;
const HAS_HEX = 0x200;
const HEX_SHIFT = 10;

/** `hex` asks for the chip's own decoder, where it has one. `code` holds the same picture. */
export function packDigit(code: number, point: boolean, inverted: boolean, hex?: number): Digit {
  return (
    code | (point ? POINT : 0) | (inverted ? INVERTED : 0) | (hex === undefined ? 0 : HAS_HEX | (hex << HEX_SHIFT))
  );
}

export function hasHex(digit: Digit): boolean {
  return (digit & HAS_HEX) !== 0;
}

/** The code, with the point in bit 7. */
export function codeAndPoint(digit: Digit): number {
  return digit & (POINT | CODE);
}

/** The hexadecimal value, with the point in bit 7. */
export function hexAndPoint(digit: Digit): number {
  return (digit & POINT) | (digit >> HEX_SHIFT);
}

/** The code, with bit 7 set if it is inverted. */
export function codeAndInversion(digit: Digit): number {
  return (digit & CODE) | ((digit & INVERTED) >> 1);
}
