import { bitmapKey, type Bitmap } from '../glyphs/font-cache';
import type { Columns, Segments } from '../glyphs/glyph';
import { at, times } from '../input/arrays';

export type Glyph =
  | { readonly kind: 'blank' }
  /** Segments a to g. With `hex`, the chip's decoder may draw them. */
  | { readonly kind: 'segments'; readonly segments: Segments; readonly hex?: number }
  | { readonly kind: 'rom'; readonly char: string }
  /** On a matrix, with bit 0 on top. In a line of a tall font it holds the dots of the rows below too. */
  | { readonly kind: 'column'; readonly dots: number }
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
  /** On a matrix: the dots of an animated icon's column, in turn. */
  readonly frames?: readonly { readonly dots: number; readonly ms: number }[] | undefined;
  /** It is only there to look better, so it is the first to give way. */
  readonly decorative?: boolean;
}

export const PLAIN: Colors = { ink: LEDS.green, paper: LEDS.none };
const INVERTED: Colors = { ink: LEDS.none, paper: LEDS.green };
export const BLANK_GLYPH: Glyph = { kind: 'blank' };
export const BLANK: Cell = { text: ' ', glyph: BLANK_GLYPH, point: false, colors: PLAIN };

export function blankCell(colors: Colors): Cell {
  return colors === PLAIN ? BLANK : { text: ' ', glyph: BLANK_GLYPH, point: false, colors };
}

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

const makeColumn = (dots: number, colors: Colors): Cell => ({
  text: '',
  glyph: { kind: 'column', dots },
  point: false,
  colors,
});
const PLAIN_COLUMNS = times(256, (dots) => makeColumn(dots, PLAIN));
const INVERTED_COLUMNS = times(256, (dots) => makeColumn(dots, INVERTED));

/** One of a few shared cells, so that a frame of a matrix makes no object for each column. */
export function columnCell(dots: number, colors: Colors): Cell {
  return (colors.paper ? INVERTED_COLUMNS : PLAIN_COLUMNS)[dots] ?? makeColumn(dots, colors);
}

/** Its dots before any inversion. */
export function ownDots({ glyph }: Cell): number {
  return glyph.kind === 'column' ? glyph.dots : 0;
}

/** The dots that a column lights in its own row. */
export function dotsOf(cell: Cell): number {
  return (cell.colors.paper ? ~ownDots(cell) : ownDots(cell)) & 0xff;
}

/** The same column with other dots. */
export function withDots({ text, colors }: Cell, dots: number): Cell {
  return text === '' ? columnCell(dots, colors) : { ...columnCell(dots, colors), text };
}

/** A row of a matrix's picture. Its first column stands for all of it in `text`. */
export function pictureColumns(bytes: ArrayLike<number>, colors: Colors): Cell[] {
  const cells = Array.from(bytes, (dots) => columnCell(dots, colors));
  const first = cells.findIndex(ownDots);
  return first < 0 ? cells : cells.with(first, { ...at(cells, first), text: PICTURE_TEXT });
}

export function textOf(cells: readonly Cell[]): string {
  return cells.map(({ text }) => text).join('');
}
