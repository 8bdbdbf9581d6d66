import { bitmapKey, type Bitmap } from '../glyphs/font-cache';
import type { Columns, Segments } from '../glyphs/glyph';

export type Glyph =
  | { readonly kind: 'blank' }
  /** Segments a to g. With `hex`, the chip's decoder may draw them. */
  | { readonly kind: 'segments'; readonly segments: Segments; readonly hex?: number }
  | { readonly kind: 'rom'; readonly char: string }
  | ({ readonly kind: 'bitmap' } & Bitmap);

/** Sets of LEDs. A display of one colour has only the first. */
export const LEDS = { none: 0, green: 1, red: 2, yellow: 3 } as const;

export interface Colors {
  /** The LEDs that light the glyph, and those that light the rest of the cell. */
  readonly ink: number;
  readonly paper: number;
}

/** What one character position shows. */
export interface Cell {
  /** The same as text, with any folded punctuation. */
  readonly text: string;
  readonly glyph: Glyph;
  readonly point: boolean;
  readonly colors: Colors;
  /** Called if its bitmap finds no font slot, so that its owner draws it another way. Without one it must have a slot. */
  readonly giveWay?: (() => void) | undefined;
  /** It is only there to look better, so it is the first to give way. */
  readonly decorative?: boolean;
}

export const PLAIN: Colors = { ink: LEDS.green, paper: LEDS.none };
export const BLANK_GLYPH: Glyph = { kind: 'blank' };
export const BLANK: Cell = { text: ' ', glyph: BLANK_GLYPH, point: false, colors: PLAIN };

const POINT = 0x80;

/** Stands in `text` for a picture that is no character. */
export const PICTURE_TEXT = '▒';

export function bitmapGlyph(columns: Columns, slot?: number): Glyph {
  const key = bitmapKey(columns);
  return key === 0 && slot === undefined ? BLANK_GLYPH : { kind: 'bitmap', columns, key, slot };
}

export function segmentCell(text: string, segments: Segments, colors: Colors): Cell {
  return { text, glyph: { kind: 'segments', segments: segments & ~POINT }, point: segments >= POINT, colors };
}

export function pictureCell(columns: Columns, point: boolean, colors: Colors): Cell {
  const glyph = bitmapGlyph(columns);
  return { text: glyph === BLANK_GLYPH ? ' ' : PICTURE_TEXT, glyph, point, colors };
}
