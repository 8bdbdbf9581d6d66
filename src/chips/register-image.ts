import { FONT_SLOTS, GLYPH_WIDTH } from '../glyphs/glyph';

export const REGISTERS = 128;

/** Memory that is reached through one register with an incrementing pointer. */
export interface PointerRam {
  readonly register: number;
  /** Where it starts in an image. */
  readonly base: number;
  readonly length: number;
}

/** Written to a RAM's register, this bit makes the rest of the byte the pointer. */
export const SET_POINTER = 0x80;

export const FONT_RAM: PointerRam = { register: 0x05, base: REGISTERS, length: FONT_SLOTS * GLYPH_WIDTH };
export const MAP_RAM: PointerRam = { register: 0x06, base: FONT_RAM.base + FONT_RAM.length, length: 122 };

/** In a wanted image, a value that does not matter. In a shadow, one that is not known. */
export const NONE = -1;

/** A chip's registers, followed by its font RAM and its output map if it has them. */
export class RegisterImage {
  readonly values: Int16Array;

  constructor(size: number) {
    this.values = new Int16Array(size).fill(NONE);
  }

  get(address: number): number {
    return this.values[address] ?? NONE;
  }

  set(address: number, value: number): void {
    this.values[address] = value;
  }

  setAll(first: number, values: readonly number[]): void {
    // For a handful of values, a loop is quicker than the typed array's own `set`.
    for (let index = 0; index < values.length; index++) this.values[first + index] = values[index] ?? NONE;
  }

  clear(): void {
    this.values.fill(NONE);
  }
}

/** What the chip is believed to hold. */
export class Shadow extends RegisterImage {
  /** 1 at each address that is probably right, but is to be written again. */
  readonly dirty = new Uint8Array(this.values.length);

  override clear(): void {
    super.clear();
    this.dirty.fill(0);
  }
}
