import { MATRIX_ROW_DOTS } from '../../glyphs/dot-font';
import { GLYPH_HEIGHT, GLYPH_WIDTH, type Columns, type Segments } from '../../glyphs/glyph';
import type { Size } from '../../images/image';
import { range, times } from '../../input/arrays';
import { icon } from '../dom';

export type Kind = 'dots' | 'segments';

/** Columns of dots, or one byte of segments. */
export type Picture = readonly number[];

/** One dot or segment: where its bit is in a picture, and its box on a canvas of ten units to a dot. */
export interface Part {
  readonly name: string;
  readonly byte: number;
  readonly mask: number;
  readonly box: readonly [x: number, y: number, width: number, height: number];
}

export const CELL: Size = { width: GLYPH_WIDTH, height: GLYPH_HEIGHT };
const CANVAS = { width: 50, height: 70 };

const SEGMENT_BOXES: Readonly<Record<string, Part['box']>> = {
  a: [9, 1, 24, 8],
  b: [33, 9, 8, 22],
  c: [33, 39, 8, 22],
  d: [9, 61, 24, 8],
  e: [1, 39, 8, 22],
  f: [1, 9, 8, 22],
  g: [9, 31, 24, 8],
  dp: [41, 61, 8, 8],
};

/** `size` is that of the dots. */
export function partsOf(kind: Kind, size = CELL): Part[] {
  if (kind === 'segments') {
    return Object.entries(SEGMENT_BOXES).map(([name, box], index) => ({
      ...{ name, box, byte: 0 },
      mask: name === 'dp' ? 0x80 : 0x40 >> index,
    }));
  }
  return range(size.height).flatMap((y) =>
    times(size.width, (x): Part => ({
      name: `C${x + 1}R${y + 1}`,
      byte: x,
      mask: 1 << y,
      box: [10 * x + 0.5, 10 * y + 0.5, 9, 9],
    })),
  );
}

export function isLit(picture: Picture, { byte, mask }: Part): boolean {
  return ((picture[byte] ?? 0) & mask) !== 0;
}

/** The picture in which the parts are lit that `lights` picks. */
export function paint(kind: Kind, lights: (part: Part) => boolean, size = CELL): Picture {
  const lit = partsOf(kind, size).filter(lights);
  return times(kind === 'dots' ? size.width : 1, (byte) =>
    lit.reduce((bits, part) => (part.byte === byte ? bits | part.mask : bits), 0),
  );
}

export function pictureOf(glyph: { readonly columns?: Columns; readonly segments?: Segments }, kind: Kind): Picture {
  return kind === 'dots' ? (glyph.columns ?? []) : [glyph.segments ?? 0];
}

/** Whether it is the size of a character cell. A matrix's glyph may have another width, or an eighth row. */
export function fitsCell(kind: Kind, picture: Picture): boolean {
  if (kind === 'segments' || picture.length === 0) return true;
  return picture.length === GLYPH_WIDTH && picture.every((column) => column >> GLYPH_HEIGHT === 0);
}

/** Columns of any number and height, in the colour of the text. */
export function dotsImage(columns: readonly number[], height = MATRIX_ROW_DOTS): string {
  const path = (isDrawn: (column: number, y: number) => boolean): string =>
    columns
      .flatMap((column, x) => times(height, (y) => (isDrawn(column, y) ? `M${10 * x} ${10 * y}h9v9h-9z` : '')))
      .join('');
  return (
    `<svg viewBox="0 0 ${10 * columns.length} ${10 * height}" fill="currentColor" aria-hidden="true">` +
    `<path opacity=".07" d="${path(() => true)}"/><path d="${path((column, y) => ((column >>> y) & 1) === 1)}"/></svg>`
  );
}

/** A glyph's `image` as the browser shows it. Only a data: URI is shown, so that nothing is fetched. */
export function imageOf(image: unknown): JQuery {
  const isShown = typeof image === 'string' && /^data:image\/(png|gif)[;,]/i.test(image);
  return isShown
    ? $('<img class="max-glyph-image" alt="">').attr('src', image)
    : icon('picture-o').addClass('max-glyph-image');
}

/** A button with a small picture in the colour of the text. */
export function pictureButton(kind: Kind, picture: Picture, title: string): JQuery {
  const outline = ({ box: [x, y, width, height] }: Part): string => `M${x} ${y}h${width}v${height}h-${width}z`;
  const all = partsOf(kind);
  const lit = all.filter((part) => isLit(picture, part));
  const thumb = $('<button type="button" class="max-thumb">').attr({ title, 'aria-label': title });
  if (!fitsCell(kind, picture)) return thumb.addClass('max-wide').html(dotsImage(picture));
  return thumb.html(
    `<svg viewBox="0 0 ${CANVAS.width} ${CANVAS.height}" fill="currentColor" aria-hidden="true">` +
      `<path opacity=".07" d="${all.map(outline).join('')}"/><path d="${lit.map(outline).join('')}"/></svg>`,
  );
}
