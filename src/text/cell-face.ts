import type { Columns, UserGlyph } from '../glyphs/glyph';
import type { GlyphTable } from '../glyphs/glyph-table';
import { ICON_EMOJI, ICONS } from '../glyphs/icons';
import { LETTER_GLYPHS, LOOKALIKES } from '../glyphs/letters';
import { ROM_GLYPHS } from '../glyphs/rom';
import { SEGMENT_GLYPHS } from '../glyphs/segments';
import { bitmapGlyph, BLANK_GLYPH, PLAIN, segmentCell, type Cell, type Colors } from './cell';
import type { Face, Shortage } from './face';
import { setText, type GlyphSetter } from './graphemes';

const LETTER = /\p{L}/u;

/** A line of cells as it is being set. */
class Line implements GlyphSetter {
  readonly cells: Cell[] = [];
  private index = 0;

  constructor(
    private readonly face: CellFace,
    private readonly colors: Colors,
    private readonly shortage: Shortage | undefined,
  ) {}

  addNamed(name: string, index: number): void {
    const text = `:${name}:`;
    this.index = index;
    if (!this.addOwn(text, this.face.glyphs.byName(name)) && !this.addBitmap(text, ICONS.get(name)))
      this.add('?', index);
  }

  /** A user's glyph, a ROM character, or a built-in glyph. */
  add(grapheme: string, index: number): boolean {
    this.index = index;
    if (this.face.folds.includes(grapheme)) return this.fold(grapheme);
    return this.addOwn(grapheme, this.face.glyphs.byChar(grapheme)) || this.addBuiltIn(grapheme);
  }

  private addOwn(text: string, glyph: UserGlyph | undefined): boolean {
    return this.face.hasSegments
      ? this.addSegments(text, glyph?.segments)
      : this.addBitmap(text, glyph?.columns, glyph?.slot);
  }

  private addBuiltIn(text: string): boolean {
    const char = ROM_GLYPHS.has(text) ? text : LOOKALIKES.get(text);
    if (this.face.hasSegments) {
      // Mixed with transliterated letters, a look-alike misleads: Cyrillic "Н" is an N.
      const plain = text !== 'μ' && LETTER.test(text) ? undefined : char;
      return this.addSegments(text, SEGMENT_GLYPHS.get(text) ?? SEGMENT_GLYPHS.get(plain ?? ''));
    }
    if (char === undefined)
      return this.addBitmap(text, LETTER_GLYPHS.get(text) ?? ICONS.get(ICON_EMOJI.get(text) ?? ''));
    this.cells.push({ text, glyph: { kind: 'rom', char }, point: false, colors: this.colors });
    return true;
  }

  private addSegments(text: string, segments: number | undefined): boolean {
    if (segments !== undefined) this.cells.push(segmentCell(text, segments, this.colors));
    return segments !== undefined;
  }

  private addBitmap(text: string, columns: Columns | undefined, slot?: number): boolean {
    const { index, shortage, colors } = this;
    if (!columns || shortage?.has(index)) return false;
    this.cells.push({
      text,
      glyph: bitmapGlyph(columns, slot),
      point: false,
      colors,
      giveWay: () => shortage?.add(index),
    });
    return true;
  }

  private fold(mark: string): true {
    const last = this.cells.at(-1);
    if (last && !last.point) this.cells[this.cells.length - 1] = { ...last, text: last.text + mark, point: true };
    else this.cells.push({ text: mark, glyph: BLANK_GLYPH, point: true, colors: this.colors });
    return true;
  }
}

/** A row of 7-segment or 5×7 cells. */
export class CellFace implements Face {
  readonly rows = 1;
  readonly cellsInStep = 1;
  readonly gap = 0;

  constructor(
    readonly hasSegments: boolean,
    /** The punctuation that folds into the previous cell's decimal point. */
    readonly folds: readonly string[],
    readonly glyphs: GlyphTable,
  ) {}

  hasName(name: string): boolean {
    return this.glyphs.byName(name) !== undefined || (!this.hasSegments && ICONS.has(name));
  }

  hasGlyph(grapheme: string): boolean {
    return new Line(this, PLAIN, undefined).add(grapheme, 0);
  }

  typeset(text: string, colors: Colors, shortage?: Shortage): Cell[] {
    const line = new Line(this, colors, shortage);
    setText(text, this, line);
    return line.cells;
  }
}
