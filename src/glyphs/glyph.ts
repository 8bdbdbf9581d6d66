import type { DotFont } from './dot-font';

export const GLYPH_WIDTH = 5;
export const GLYPH_HEIGHT = 7;
export const FONT_SLOTS = 24;

/** The most dots on a side of a named font's glyph, and the most across a user's own glyph on a matrix. */
export const LARGEST_GLYPH = 32;

/** The most glyphs in a font's file. Fewer can be kept, unless it is a named font. */
export const MOST_IN_FILE = 65_536;
export const LEAVE_OUT = 'Leave out the glyphs that you do not need';

/** What users' dots are drawn for: cells of 5×7, or a matrix, where each glyph has its own width. */
export type GlyphShape = 'cell' | 'matrix';

/** A byte for each column, from the left, with bit 0 on top. A 5×7 picture has five. */
export type Columns = readonly number[];

/** A 7-segment picture: dp a b c d e f g, from bit 7 down to bit 0. */
export type Segments = number;

export interface GlyphFrame {
  readonly columns: Columns;
  readonly ms: number;
}

/** A glyph that a user defined. It has at least one of `char`, `name` and `slot`, and at least one picture. */
export interface UserGlyph {
  /** One grapheme, in NFC. */
  readonly char?: string;
  /** In lower case and NFC, without its colons. */
  readonly name?: string;
  readonly slot?: number;
  readonly columns?: Columns;
  readonly segments?: Segments;
  /** Set if it is animated. Only a matrix plays them, and `columns` is the first. */
  readonly frames?: readonly GlyphFrame[];
}

/** A BDF font that a matrix keeps whole. */
export interface NamedFont {
  readonly fontName: string;
  readonly font: DotFont;
  /** The file, by which a font is known again under another name. */
  readonly bdf: string;
}

/** What a `max-font` gives a display. */
export type Definition = UserGlyph | NamedFont;

export function isFont(definition: Definition): definition is NamedFont {
  return 'font' in definition;
}

const ACCENT = String.raw`[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}`;
const GRAPHEME = new RegExp(String.raw`(?:\p{Regional_Indicator}{2}|.)(?:${ACCENT})*`, 'gsu');

/** Splits text into what readers see as characters. `Intl.Segmenter` takes quadratic time on Node 20. */
export function graphemes(text: string): string[] {
  return /^[ -~]*$/.test(text) ? text.split('') : (text.match(GRAPHEME) ?? []);
}
