import { LIMITS, tooLarge } from '../input/limits';
import { findCharset, findMatrixCharset } from './bdf-charset';
import { advanceOf, type BdfFile, type Box, labelOf, type Span } from './bdf-file';
import { columnsIn, spanning } from './bdf-ink';
import { nothingReachable, type Reachable, reachable } from './bdf-keys';
import { MATRIX_ROW_DOTS } from './dot-font';
import { GLYPH_HEIGHT, GLYPH_WIDTH, type GlyphShape, LARGEST_GLYPH, LEAVE_OUT, type UserGlyph } from './glyph';
import type { Oversized } from './oversized';
import { atOnce, isPause, type Steps } from './steps';
import { ROOM } from './written-dots';

/** The letters of `normal` leave one dot below their baseline. */
const MATRIX_FLOOR = GLYPH_HEIGHT - MATRIX_ROW_DOTS;
const BY_NAME = 'Set fontName to keep the font whole';

function holds(cell: Span, ink: Span): boolean {
  return ink.start >= cell.start && ink.start + ink.size <= cell.start + cell.size;
}

function inkSpans(glyphs: readonly Reachable[], axis: keyof Box): Span[] {
  return glyphs.map(({ glyph }) => glyph.ink?.[axis]).filter((span) => span !== undefined);
}

/** A cell starts with the font's box, or at the origin if that box is larger than the cell. */
function homeOf(size: number, font: Span | undefined): number {
  return font ? Math.max(font.start, Math.min(0, font.start + font.size - size)) : 0;
}

/**
 * Where the cell lies on one axis, for the whole font. It moves from `home` only as far as it must to hold the most
 * glyphs. So the odd ones out are those that are refused or skipped.
 */
function* placeCell(size: number, home: number, inks: readonly Span[]): Steps<Span> {
  const held = new Map([[home, 0]]);
  let count = 0;
  for (const ink of inks) {
    if (isPause(count++)) yield;
    for (let start = ink.start + ink.size - size; start <= ink.start; start++)
      held.set(start, (held.get(start) ?? 0) + 1);
  }
  const best = Array.from(held, ([start, count]) => ({ start, count, moved: Math.abs(start - home) })).reduce(
    (leader, each) => ((each.count - leader.count || leader.moved - each.moved) > 0 ? each : leader),
  );
  return { start: best.start, size };
}

/** The columns that a glyph is taken from. */
type Across = (each: Reachable) => Span;

/** Those of the whole font. A glyph that reaches outside them is moved in, which unlike a lost baseline does no harm. */
function acrossCells(glyphs: readonly Reachable[], file: BdfFile): Across {
  const cell = atOnce(placeCell(GLYPH_WIDTH, homeOf(GLYPH_WIDTH, file.box?.x), inkSpans(glyphs, 'x')));
  return ({ glyph: { ink } }) => {
    if (!ink) return cell;
    return { ...cell, start: Math.min(ink.x.start, Math.max(cell.start, ink.x.start + ink.x.size - cell.size)) };
  };
}

/** Each glyph is as wide as its dots, but the digits share one width, so that a number does not jump. */
function acrossMatrix(glyphs: readonly Reachable[], file: BdfFile): Across {
  const isDigit = ({ key }: Reachable): boolean => /^\d$/.test(key.char ?? '');
  const digits = spanning(inkSpans(glyphs.filter(isDigit), 'x'));
  return (each) => {
    if (digits && digits.size <= LARGEST_GLYPH && isDigit(each)) return digits;
    if (each.glyph.ink) return each.glyph.ink.x;
    // The gap after a blank makes up its advance.
    return { start: 0, size: Math.max(1, Math.min(LARGEST_GLYPH, advanceOf(each.glyph, file.metrics) - 1)) };
  };
}

/** Makes users' glyphs of those of a BDF font, on a common baseline. */
export function* parseBdf(file: BdfFile, shape: GlyphShape, oversized: Oversized): Steps<UserGlyph[]> {
  const isMatrix = shape === 'matrix';
  const { width, height } = ROOM[shape];
  const { name } = file;
  const all = yield* reachable(file, (isMatrix ? findMatrixCharset : findCharset)(file.charset));
  if (all.length === 0) {
    throw nothingReachable(
      name,
      "Give each glyph a printable character's code in ENCODING, or -1 and a name in STARTCHAR",
    );
  }
  yield;
  const small = all.filter(({ key, glyph }) => {
    const { ink } = glyph;
    if (!ink || (ink.x.size <= width && ink.y.size <= height)) return true;
    oversized.add(key, () => {
      const cause = `is ${ink.x.size}×${ink.y.size} dots, which is too big for ${width}×${height}`;
      return `${labelOf(file, glyph)} ${cause}. ${isMatrix ? BY_NAME : 'Use a smaller font'}`;
    });
    return false;
  });
  yield;
  const y = yield* placeCell(height, isMatrix ? MATRIX_FLOOR : homeOf(height, file.box?.y), inkSpans(small, 'y'));
  yield;
  const kept = small.filter(({ key, glyph }) => {
    if (!glyph.ink || holds(y, glyph.ink.y)) return true;
    oversized.add(key, () => {
      const cause = `reaches outside the ${height} rows that hold the font's other glyphs`;
      return `${labelOf(file, glyph)} ${cause}. ${isMatrix ? BY_NAME : 'Move it with the offsets in its BBX'}`;
    });
    return false;
  });
  yield;
  if (kept.length > LIMITS.glyphs) {
    throw tooLarge(`${name}, with ${kept.length} that fit,`, LIMITS.glyphs, 'glyphs', isMatrix ? BY_NAME : LEAVE_OUT);
  }
  const across = (isMatrix ? acrossMatrix : acrossCells)(kept, file);
  const glyphs: UserGlyph[] = [];
  for (const each of kept) {
    if (isPause(glyphs.length)) yield;
    glyphs.push({ ...each.key, columns: columnsIn(file, each.glyph, { x: across(each), y }) });
  }
  return glyphs;
}
