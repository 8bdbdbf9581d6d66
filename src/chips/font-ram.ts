import { FONT_SLOTS, GLYPH_WIDTH, type Columns } from '../glyphs/glyph';
import type { Programmer } from './programmer';
import { FONT_RAM, NONE, type RegisterImage } from './register-image';

/** Codes 0x18 to 0x1F, in the order of the character map, which is not that of the datasheets' prose. */
const SYMBOLS = '£¥€°µ±↑↓';
const BOX = 0x7f;

/** Code 0 would show RAM00, so nothing relies on the chips' own clear. */
export const BLANK_CODE = 0x20;

export function romCode(char: string): number {
  if (SYMBOLS.includes(char)) return FONT_SLOTS + SYMBOLS.indexOf(char);
  return char === '□' ? BOX : char.charCodeAt(0);
}

export function encodeFont(font: readonly (Columns | undefined)[], image: RegisterImage): void {
  for (let slot = 0; slot < font.length; slot++) {
    const columns = font[slot];
    if (columns) image.setAll(FONT_RAM.base + slot * GLYPH_WIDTH, columns);
  }
}

function showsChangingSlot(out: Programmer, byte: number): boolean {
  const code = byte & 0x7f;
  return byte !== NONE && code < FONT_SLOTS && out.differs(FONT_RAM.base + code * GLYPH_WIDTH, GLYPH_WIDTH);
}

/** Uploads glyphs. A digit that shows a slot which is about to change lets go of it first. */
export function putFont(out: Programmer, visibleRegisters: readonly number[]): void {
  for (const register of visibleRegisters) {
    if (!showsChangingSlot(out, out.held(register))) continue;
    const wanted = out.wanted(register);
    out.write(register, wanted === NONE || showsChangingSlot(out, wanted) ? BLANK_CODE : wanted);
  }
  out.putRam(FONT_RAM);
}
