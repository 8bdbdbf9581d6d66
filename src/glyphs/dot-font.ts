import type { GlyphFrame } from './glyph';

/** The dots in one row of a matrix, from top to bottom. */
export const MATRIX_ROW_DOTS = 8;

/** A glyph for a matrix. */
export interface DotGlyph {
  /** From the left, up to 32 dots each, with bit 0 at the top of the font's height. */
  readonly columns: readonly number[];
  /** From the pen to the first column. It may be negative. */
  readonly left: number;
  /** How far the pen moves on. */
  readonly advance: number;
  readonly frames?: readonly GlyphFrame[] | undefined;
}

export interface DotFont {
  /** Its ascent and descent together, at most 32 dots. */
  readonly height: number;
  /** The dots of that height which lie above the baseline. */
  readonly ascent: number;
  /** Blank columns between two glyphs. */
  readonly gap: number;
  /** For a grapheme in NFC. */
  glyph(char: string): DotGlyph | undefined;
}

/** A glyph that is as wide as its columns. */
export function dotGlyph(columns: readonly number[]): DotGlyph {
  return { columns, left: 0, advance: columns.length };
}
