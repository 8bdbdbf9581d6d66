import { DisplayError } from '../input/errors';
import { findMatrixCharset } from './bdf-charset';
import { advanceOf, type BdfFile, type BdfGlyph, readBdfFile, readGlyphAt, readMetric, type Span } from './bdf-file';
import { columnsIn, inkOf, spanning } from './bdf-ink';
import { nothingReachable, reachable } from './bdf-keys';
import { type DotFont, type DotGlyph, MATRIX_ROW_DOTS } from './dot-font';
import { LARGEST_GLYPH } from './glyph';

const MOST_GLYPHS = 65_536;

function tooBig(what: string): DisplayError {
  const cause = `${what}, which is too big for ${LARGEST_GLYPH}×${LARGEST_GLYPH}`;
  return new DisplayError('BAD_PAYLOAD', `${cause}. Use a smaller font.`);
}

/** Only a box that is too big makes it worth looking at the dots. */
function checkSize(glyph: BdfGlyph): void {
  if (Math.max(glyph.box.x.size, glyph.box.y.size) <= LARGEST_GLYPH) return;
  const { box } = inkOf(glyph);
  if (!box || Math.max(box.x.size, box.y.size) <= LARGEST_GLYPH) return;
  throw tooBig(`${glyph.label} is ${box.x.size}×${box.y.size} dots`);
}

/**
 * From the descent to the ascent. Where glyphs reach beyond them, it grows into the spare dots of its rows, alike at
 * both ends, so that accents show and the baseline stays where it is.
 */
function lineOf({ box, metrics }: BdfFile, glyphs: readonly BdfGlyph[], name: string): Span {
  const used = spanning(glyphs.map((glyph) => glyph.box.y)) ?? { start: 0, size: 0 };
  const bounds = box?.y.size ? box.y : used;
  const ascent = metrics.ascent ? readMetric(metrics.ascent) : bounds.start + bounds.size;
  const descent = metrics.descent ? readMetric(metrics.descent) : -bounds.start;
  const height = ascent + descent;
  if (height > LARGEST_GLYPH) throw tooBig(`${name} is a font ${height} dots high`);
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
  /** Until it is decoded, a glyph is its offset in the file. */
  private readonly glyphs = new Map<string, number | DotGlyph>();
  private readonly metrics: BdfFile['metrics'];

  /** Checks the whole file, so that no glyph can fail later. */
  constructor(
    private readonly source: string,
    name: string,
  ) {
    const file = readBdfFile(source, name, MOST_GLYPHS);
    const kept: BdfGlyph[] = [];
    for (const { key, glyph } of reachable(file, findMatrixCharset(file.charset))) {
      if (key.char === undefined) continue;
      checkSize(glyph);
      advanceOf(glyph, file.metrics);
      kept.push(glyph);
      this.glyphs.set(key.char, glyph.offset);
    }
    if (kept.length === 0) throw nothingReachable(name, "Give each glyph a printable character's code in ENCODING");
    const line = lineOf(file, kept, name);
    this.height = line.size;
    this.ascent = line.start + line.size;
    this.metrics = file.metrics;
  }

  get chars(): string[] {
    return [...this.glyphs.keys()];
  }

  glyph(char: string): DotGlyph | undefined {
    // An emoji is the same with or without its variation selector.
    const key = char.length > 1 ? char.replaceAll('\ufe0f', '') : char;
    const known = this.glyphs.get(key);
    if (typeof known !== 'number') return known;
    const glyph = this.decode(readGlyphAt(this.source, known));
    this.glyphs.set(key, glyph);
    return glyph;
  }

  private decode(glyph: BdfGlyph): DotGlyph {
    const ink = inkOf(glyph);
    const x = ink.box?.x ?? { start: 0, size: 0 };
    const y = { start: this.ascent - this.height, size: this.height };
    return { columns: columnsIn(ink, { x, y }), left: x.start, advance: advanceOf(glyph, this.metrics) };
  }
}
