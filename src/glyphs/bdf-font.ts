import { DisplayError } from '../input/errors';
import { findMatrixCharset } from './bdf-charset';
import { advanceOf, type BdfFile, type BdfGlyph, labelOf, readGlyphAt, readMetric, type Span } from './bdf-file';
import { columnsIn, spanning } from './bdf-ink';
import { nothingReachable, reachable } from './bdf-keys';
import { type DotFont, type DotGlyph, MATRIX_ROW_DOTS } from './dot-font';
import { LARGEST_GLYPH } from './glyph';
import { Oversized } from './oversized';
import { isPause, type Steps } from './steps';

const TOO_BIG = `which is too big for ${LARGEST_GLYPH}×${LARGEST_GLYPH}. Use a smaller font`;

/**
 * From the descent to the ascent. Where glyphs reach beyond them, it grows into the spare dots of its rows, alike at
 * both ends, so that accents show and the baseline stays where it is.
 */
function lineOf({ box, metrics, name }: BdfFile, glyphs: readonly BdfGlyph[]): Span {
  const used = spanning(glyphs.map((glyph) => glyph.box.y)) ?? { start: 0, size: 0 };
  const bounds = box?.y.size ? box.y : used;
  const ascent = metrics.ascent !== undefined ? readMetric(metrics.ascent) : bounds.start + bounds.size;
  const descent = metrics.descent !== undefined ? readMetric(metrics.descent) : -bounds.start;
  const height = ascent + descent;
  if (height > LARGEST_GLYPH)
    throw new DisplayError('BAD_PAYLOAD', `${name} is a font ${height} dots high, ${TOO_BIG}.`);
  if (height < 1) {
    throw new DisplayError(
      'BAD_PAYLOAD',
      `${name} is a font ${height} dots high. Correct its FONT_ASCENT and FONT_DESCENT.`,
    );
  }
  const spare = Math.ceil(height / MATRIX_ROW_DOTS) * MATRIX_ROW_DOTS - height;
  const beyond = Math.max(0, used.start + used.size - ascent, -descent - used.start);
  const margin = Math.min(beyond, Math.floor(spare / 2));
  return { start: -descent - margin, size: height + 2 * margin };
}

/** A BDF font as its file has it. It keeps the file, and decodes a glyph when text first needs it. */
export class BdfFont implements DotFont {
  readonly height: number;
  readonly ascent: number;
  readonly gap = 0;

  private constructor(
    private readonly file: Pick<BdfFile, 'source' | 'metrics'>,
    /** Until it is decoded, a glyph is its offset in the file. */
    private readonly glyphs: Map<string, number | DotGlyph>,
    line: Span,
  ) {
    this.height = line.size;
    this.ascent = line.start + line.size;
  }

  /** Checks the whole file, so that no glyph can fail later. */
  static *read(file: BdfFile, oversized = new Oversized()): Steps<BdfFont> {
    const { source, name } = file;
    const offsets = new Map<string, number>();
    const kept: BdfGlyph[] = [];
    let count = 0;
    for (const { key, glyph } of yield* reachable(file, findMatrixCharset(file.charset))) {
      if (isPause(count++)) yield;
      if (key.char === undefined) continue;
      const { ink } = glyph;
      if (ink && Math.max(ink.x.size, ink.y.size) > LARGEST_GLYPH) {
        oversized.add(key, () => `${labelOf(file, glyph)} is ${ink.x.size}×${ink.y.size} dots, ${TOO_BIG}`);
        continue;
      }
      advanceOf(glyph, file.metrics);
      kept.push(glyph);
      offsets.set(key.char, glyph.offset);
    }
    if (kept.length + oversized.count === 0) {
      throw nothingReachable(name, "Give each glyph a printable character's code in ENCODING");
    }
    yield;
    return new BdfFont({ source, metrics: file.metrics }, offsets, lineOf(file, kept));
  }

  get chars(): string[] {
    return [...this.glyphs.keys()];
  }

  glyph(char: string): DotGlyph | undefined {
    // An emoji is the same with or without its variation selector.
    const key = char.length > 1 ? char.replaceAll('\ufe0f', '') : char;
    const known = this.glyphs.get(key);
    if (typeof known !== 'number') return known;
    const glyph = this.decode(readGlyphAt(this.file.source, known));
    this.glyphs.set(key, glyph);
    return glyph;
  }

  private decode(glyph: BdfGlyph): DotGlyph {
    const x = glyph.ink?.x ?? { start: 0, size: 0 };
    const y = { start: this.ascent - this.height, size: this.height };
    return {
      columns: columnsIn(this.file, glyph, { x, y }),
      left: x.start,
      advance: advanceOf(glyph, this.file.metrics),
    };
  }
}
