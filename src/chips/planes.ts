import { range } from '../input/arrays';
import type { ChipState, RegisterUse } from './chip';
import { CONFIGURATION, DISPLAY_TEST, runBits } from './configuration';
import type { Digit } from './digit';
import type { Programmer } from './programmer';
import { NONE, type RegisterImage } from './register-image';

// The two digit planes of the MAX6950 to MAX6953.
export const P0 = 0x20;
export const P1 = 0x40;
export const BOTH = P0 | P1;
const E_BLINK = 0x08;

/** With blinking off, P1 is not shown and so does not matter. */
export function encodePlanes(
  state: ChipState,
  image: RegisterImage,
  toByte: (digit: Digit, index: number) => number,
): void {
  image.set(CONFIGURATION, runBits(state) | (state.alternate ? E_BLINK : 0));
  image.set(DISPLAY_TEST, Number(state.testing));
  const { digits, alternate } = state;
  for (let index = 0; index < digits.length; index++) {
    image.set(P0 + index, toByte(digits[index] ?? 0, index));
    if (alternate) image.set(P1 + index, toByte(alternate[index] ?? 0, index));
  }
}

/** The digit registers that a chip with so many digits is showing now. */
export function visibleRegisters(digits: number): (out: Programmer) => readonly number[] {
  const [first, both] = [range(digits, P0), [...range(digits, P0), ...range(digits, P1)]];
  return (out) => (out.held(CONFIGURATION) & E_BLINK ? both : first);
}

function planesAgree(out: Programmer, digit: number): boolean {
  const second = out.wanted(P1 + digit);
  return (
    out.wanted(P0 + digit) !== NONE && (second === NONE ? !out.mode.hasRawWrites : second === out.wanted(P0 + digit))
  );
}

function writeBoth(out: Programmer, digit: number): void {
  const value = out.wanted(P0 + digit);
  out.emit(BOTH + digit, value);
  out.note(P0 + digit, value);
  out.note(P1 + digit, value);
}

/** From the first digit that is due to the last. Among four digits, a gap never costs more than a new message. */
function span(digits: number, isDue: (digit: number) => boolean): number[] {
  const due = range(digits).filter(isDue);
  const [first = 0, last = -1] = [due[0], due.at(-1)];
  return range(last - first + 1, first);
}

function putBursts(out: Programmer, digits: number): void {
  const either = span(digits, (digit) => out.due(P0 + digit) || out.due(P1 + digit));
  if (either.every((digit) => planesAgree(out, digit))) {
    for (const digit of either) writeBoth(out, digit);
    return;
  }
  for (const plane of [P0, P1]) {
    for (const digit of span(digits, (each) => out.due(plane + each))) out.markDirty(plane + digit);
    out.putRun(plane, digits);
  }
}

export function putPlanes(out: Programmer, digits: number): void {
  if (out.mode.bursts) return putBursts(out, digits);
  for (let digit = 0; digit < digits; digit++) {
    if (out.due(P0 + digit) && planesAgree(out, digit)) writeBoth(out, digit);
    else out.put(P0 + digit, P1 + digit);
  }
}

export function planeRegisterUse(register: number, digits: number): RegisterUse | undefined {
  const digit = register & ~BOTH;
  const stores = [P0, P1].filter((plane) => register & plane).map((plane) => plane + digit);
  return digit < digits && stores.length > 0 ? { role: 'digit', digit, row: 0, stores } : undefined;
}
