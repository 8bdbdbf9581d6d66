import { DisplayError } from '../input/errors';
import { LIMITS } from '../input/limits';
import { findCharset, findMatrixCharset } from './bdf-charset';
import { advanceOf, type BdfFile, type BdfGlyph, type Box, readBdfFile, type Span } from './bdf-file';
import { columnsIn, type Ink, inkOf, spanning } from './bdf-ink';
import { nothingReachable, reachable } from './bdf-keys';
import { MATRIX_ROW_DOTS } from './dot-font';
import { GLYPH_HEIGHT, GLYPH_WIDTH, type GlyphShape, LARGEST_GLYPH, type UserGlyph } from './glyph';

/** The letters of `normal` leave one dot below their baseline. */
const MATRIX_FLOOR = GLYPH_HEIGHT - MATRIX_ROW_DOTS;
const BY_NAME = 'Set fontName to keep the font whole';

const ROOM = {
  cell: { width: GLYPH_WIDTH, height: GLYPH_HEIGHT, remedy: 'Use a smaller font' },
  matrix: { width: LARGEST_GLYPH, height: MATRIX_ROW_DOTS, remedy: BY_NAME },
};

interface Measured {
  readonly key: Pick<UserGlyph, 'char' | 'name'>;
  readonly glyph: BdfGlyph;
  readonly ink: Ink;
}

function measure(glyph: BdfGlyph, shape: GlyphShape): Ink {
  const { width, height, remedy } = ROOM[shape];
  const ink = inkOf(glyph);
  const { box } = ink;
  if (!box || (box.x.size <= width && box.y.size <= height)) return ink;
  const cause = `${glyph.label} is ${box.x.size}×${box.y.size} dots, which is too big for ${width}×${height}`;
  throw new DisplayError('BAD_PAYLOAD', `${cause}. ${remedy}, or remove that glyph.`);
}

function holds(cell: Span, ink: Span): boolean {
  return ink.start >= cell.start && ink.start + ink.size <= cell.start + cell.size;
}

function inkSpans(glyphs: readonly Measured[], axis: keyof Box): Span[] {
  return glyphs.flatMap(({ ink }) => ink.box?.[axis] ?? []);
}

/** A cell starts with the font's box, or at the origin if that box is larger than the cell. */
function homeOf(size: number, font: Span | undefined): number {
  return font ? Math.max(font.start, Math.min(0, font.start + font.size - size)) : 0;
}

/**
 * Where the cell lies on one axis, for the whole font. It moves from `home` only as far as it must to hold the most
 * glyphs. So an error names the odd one out.
 */
function placeCell(size: number, home: number, inks: readonly Span[]): Span {
  const starts = new Set([home, ...inks.flatMap((ink) => [ink.start, ink.start + ink.size - size])]);
  return [...starts]
    .map((start) => ({ start, size }))
    .map((cell) => ({ cell, held: inks.filter((ink) => holds(cell, ink)).length, moved: Math.abs(cell.start - home) }))
    .reduce((best, each) => ((each.held - best.held || best.moved - each.moved) > 0 ? each : best)).cell;
}

function fitCells(glyphs: readonly Measured[], file: BdfFile): UserGlyph[] {
  const cell = {
    x: placeCell(GLYPH_WIDTH, homeOf(GLYPH_WIDTH, file.box?.x), inkSpans(glyphs, 'x')),
    y: placeCell(GLYPH_HEIGHT, homeOf(GLYPH_HEIGHT, file.box?.y), inkSpans(glyphs, 'y')),
  };
  return glyphs.map(({ key, glyph, ink }) => {
    if (ink.box && !(holds(cell.x, ink.box.x) && holds(cell.y, ink.box.y))) {
      const cause = `${glyph.label} reaches outside the 5×7 cell that holds the font's other glyphs`;
      throw new DisplayError('BAD_PAYLOAD', `${cause}. Move it with the offsets in its BBX, or remove it.`);
    }
    return { ...key, columns: columnsIn(ink, cell) };
  });
}

/** Each glyph is as wide as its dots, but the digits share one width, so that a number does not jump. */
function fitMatrix(glyphs: readonly Measured[], file: BdfFile): UserGlyph[] {
  const y = placeCell(MATRIX_ROW_DOTS, MATRIX_FLOOR, inkSpans(glyphs, 'y'));
  const isDigit = ({ key }: Measured): boolean => /^\d$/.test(key.char ?? '');
  const digits = spanning(inkSpans(glyphs.filter(isDigit), 'x'));
  const across = (each: Measured): Span => {
    if (digits && digits.size <= LARGEST_GLYPH && isDigit(each)) return digits;
    if (each.ink.box) return each.ink.box.x;
    // The gap after a blank makes up its advance.
    return { start: 0, size: Math.max(1, Math.min(LARGEST_GLYPH, advanceOf(each.glyph, file.metrics) - 1)) };
  };
  return glyphs.map((each) => {
    const { key, glyph, ink } = each;
    if (ink.box && !holds(y, ink.box.y)) {
      const cause = `${glyph.label} reaches outside the ${MATRIX_ROW_DOTS} rows that hold the font's other glyphs`;
      throw new DisplayError('BAD_PAYLOAD', `${cause}. ${BY_NAME}, or remove that glyph.`);
    }
    return { ...key, columns: columnsIn(ink, { x: across(each), y }) };
  });
}

/** Makes users' glyphs of those of a BDF font, on a common baseline. */
export function parseBdf(source: string, name: string, shape: GlyphShape): UserGlyph[] {
  const isMatrix = shape === 'matrix';
  const file = readBdfFile(source, name, LIMITS.glyphs, isMatrix ? BY_NAME : undefined);
  const toChar = (isMatrix ? findMatrixCharset : findCharset)(file.charset);
  const glyphs = reachable(file, toChar).map((each) => ({ ...each, ink: measure(each.glyph, shape) }));
  if (glyphs.length > 0) return (isMatrix ? fitMatrix : fitCells)(glyphs, file);
  throw nothingReachable(
    name,
    "Give each glyph a printable character's code in ENCODING, or -1 and a name in STARTCHAR",
  );
}
