import { dotGlyph, MATRIX_ROW_DOTS, type DotFont, type DotGlyph } from '../glyphs/dot-font';
import type { GlyphFrame, UserGlyph } from '../glyphs/glyph';
import type { GlyphTable } from '../glyphs/glyph-table';
import { ICON_EMOJI } from '../glyphs/icons';
import { matrixIcon, NORMAL_FONT } from '../glyphs/matrix-fonts';
import { columnCell, type Cell, type Colors } from './cell';
import type { Face } from './face';
import { setText, type GlyphSetter } from './graphemes';

/** `scrollMs` is the time for a letter and its gap, as on 5×7 cells. */
const DOTS_IN_STEP = 6;

const ownGlyph = (glyph: UserGlyph | undefined): DotGlyph | undefined =>
  glyph?.columns && { ...dotGlyph(glyph.columns), frames: glyph.frames };

const movedDown = (dots: number, by: number): number => (by < 0 ? dots >>> -by : (dots << by) >>> 0);

const knownColumns = new WeakMap<readonly GlyphFrame[], Map<string, Cell['frames']>>();

/** Shared, since a text may repeat an icon of 256 frames a thousand times. */
function framesOfColumn(frames: readonly GlyphFrame[], index: number, top: number): Cell['frames'] {
  const [known, key] = [knownColumns.get(frames) ?? new Map<string, Cell['frames']>(), `${index} ${top}`];
  if (!known.has(key))
    known.set(
      key,
      frames.map(({ columns, ms }) => ({ dots: movedDown(columns[index] ?? 0, top), ms })),
    );
  knownColumns.set(frames, known);
  return known.get(key);
}

/** A line of text as it is being set. Glyphs may overlap, so it is numbers until it is finished. */
class Strip implements GlyphSetter {
  private readonly columns: number[] = [];
  /** By the column at which each glyph starts. */
  private readonly texts: string[] = [];
  private readonly frames: Cell['frames'][] = [];
  private pen = 0;

  constructor(private readonly face: DotFace) {}

  addNamed(name: string): void {
    this.addPicture(`:${name}:`, ownGlyph(this.face.glyphs.byName(name)) ?? matrixIcon(name));
  }

  /** A user's glyph replaces one of `normal`, and what another font lacks comes from there. */
  add(char: string): boolean {
    const { font, top, glyphs, fallbackTop } = this.face;
    if (font !== NORMAL_FONT && this.put(char, font.glyph(char), top, 0)) return true;
    if (this.put(char, ownGlyph(glyphs.byChar(char)) ?? NORMAL_FONT.glyph(char), fallbackTop)) return true;
    return this.addPicture(char, matrixIcon(ICON_EMOJI.get(char) ?? ''));
  }

  finish(colors: Colors): Cell[] {
    const { columns, texts, frames } = this;
    const length = Math.max(columns.length, this.pen - this.face.gap);
    const cells: Cell[] = [];
    for (let x = 0; x < length; x++) {
      const cell = columnCell(columns[x] ?? 0, colors);
      cells.push(texts[x] === undefined && !frames[x] ? cell : { ...cell, text: texts[x] ?? '', frames: frames[x] });
    }
    return cells;
  }

  private addPicture(text: string, glyph: DotGlyph | undefined): boolean {
    return this.put(text, glyph, ((this.face.rows - 1) * MATRIX_ROW_DOTS) / 2);
  }

  /** A glyph from `normal` brings its gap into a font that has none. */
  private put(text: string, glyph: DotGlyph | undefined, top: number, leastGap = NORMAL_FONT.gap): boolean {
    if (!glyph) return false;
    const { columns, pen } = this;
    this.texts[pen] = (this.texts[pen] ?? '') + text;
    glyph.columns.forEach((dots, index) => {
      const x = pen + glyph.left + index;
      while (columns.length <= x) columns.push(0);
      if (x >= 0) columns[x] = ((columns[x] ?? 0) | movedDown(dots, top)) >>> 0;
      if (glyph.frames) this.frames[x] = framesOfColumn(glyph.frames, index, top);
    });
    this.pen += glyph.advance + Math.max(leastGap, this.face.gap);
    return true;
  }
}

/** A line of a matrix in one font. A cell is a column of dots. */
export class DotFace implements Face {
  readonly hasSegments = false;
  readonly cellsInStep = DOTS_IN_STEP;
  readonly rows: number;
  readonly gap: number;
  /** Dots above the font, and above a glyph from `normal`. What is negative is cut off. */
  readonly top: number;
  readonly fallbackTop: number;

  /** The font is centred in the rows that it needs, or cut evenly to `mostRows`. An odd dot is spare, or cut, below. */
  constructor(
    readonly font: DotFont,
    readonly glyphs: GlyphTable,
    mostRows: number,
  ) {
    this.rows = Math.min(mostRows, Math.ceil(font.height / MATRIX_ROW_DOTS));
    this.gap = font.gap;
    this.top = Math.trunc((this.rows * MATRIX_ROW_DOTS - font.height) / 2);
    const onBaseline = this.top + font.ascent - NORMAL_FONT.ascent;
    this.fallbackTop = Math.max(0, Math.min(onBaseline, (this.rows - 1) * MATRIX_ROW_DOTS));
  }

  hasName(name: string): boolean {
    return (this.glyphs.byName(name) ?? matrixIcon(name)) !== undefined;
  }

  hasGlyph(grapheme: string): boolean {
    return new Strip(this).add(grapheme);
  }

  typeset(text: string, colors: Colors): Cell[] {
    const strip = new Strip(this);
    setText(text, this, strip);
    return strip.finish(colors);
  }
}
