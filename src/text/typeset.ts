import anyAscii from 'any-ascii';
import { graphemes, type Columns, type UserGlyph } from '../glyphs/glyph';
import type { GlyphTable } from '../glyphs/glyph-table';
import { ICON_EMOJI, ICONS } from '../glyphs/icons';
import { LETTER_GLYPHS, LOOKALIKES } from '../glyphs/letters';
import { ROM_GLYPHS } from '../glyphs/rom';
import { SEGMENT_GLYPHS } from '../glyphs/segments';
import { at } from '../input/arrays';
import { bitmapGlyph, BLANK_GLYPH, segmentCell, type Cell, type Colors } from './cell';

/** What one row of a display can show. */
export interface Face {
  readonly segments: boolean;
  /** The punctuation that folds into the previous cell's decimal point. */
  readonly folds: readonly string[];
  readonly glyphs: GlyphTable;
}

/** Remembers which graphemes of a text found no font slot, by their index. */
export interface Shortage {
  has(index: number): boolean;
  add(index: number): void;
}

const LONGEST_NAME = 32;
const DEGREES = new Map(Object.entries({ '℃': 'C', '℉': 'F' }));
const LETTER = /\p{L}/u;
const SPACE = /^[\t\p{Zs}]$/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** any-ascii spells an emoji as `:its_name:`, which is no use on a few cells. */
function transliterate(grapheme: string): string {
  const ascii = anyAscii(grapheme);
  return /^[ -~]+$/.test(ascii) && !/^:\w+:/.test(ascii) ? ascii : '?';
}

class Typesetter {
  readonly cells: Cell[] = [];
  private index = 0;

  constructor(
    private readonly face: Face,
    private readonly colors: Colors,
    private readonly shortage: Shortage,
  ) {}

  run(parts: readonly string[]): void {
    for (; this.index < parts.length; this.index++) {
      if (!this.addNamed(parts)) this.add(at(parts, this.index), true);
    }
  }

  /** Takes `:name:` if it starts here, and the name is known. */
  private addNamed(parts: readonly string[]): boolean {
    if (parts[this.index] !== ':') return false;
    const ahead = parts.slice(this.index + 1, this.index + LONGEST_NAME + 2);
    const length = ahead.indexOf(':');
    if (length < 1) return false;
    const name = ahead.slice(0, length).join('').toLowerCase();
    const [text, own, icon] = [`:${name}:`, this.face.glyphs.byName(name), ICONS.get(name)];
    if (!own && (!icon || this.face.segments)) return false;
    if (!this.addOwn(text, own) && !this.addBitmap(text, icon)) this.add('?', false);
    this.index += length + 1;
    return true;
  }

  private add(grapheme: string, mayTransliterate: boolean): void {
    if (this.face.folds.includes(grapheme)) return this.fold(grapheme);
    if (this.addOwn(grapheme, this.face.glyphs.byChar(grapheme)) || this.addBuiltIn(grapheme)) return;
    const scale = DEGREES.get(grapheme);
    if (scale) return ['°', scale].forEach((char) => this.add(char, false));
    const visible = grapheme.replace(INVISIBLE, '');
    if (SPACE.test(visible)) return this.add(' ', false);
    if (visible === '' || this.addBuiltIn(visible)) return;
    for (const char of mayTransliterate ? transliterate(visible) : '?') this.add(char, false);
  }

  private addOwn(text: string, glyph: UserGlyph | undefined): boolean {
    return this.face.segments
      ? this.addSegments(text, glyph?.segments)
      : this.addBitmap(text, glyph?.columns, glyph?.slot);
  }

  private addBuiltIn(text: string): boolean {
    const char = ROM_GLYPHS.has(text) ? text : LOOKALIKES.get(text);
    if (this.face.segments) {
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
    if (!columns || shortage.has(index)) return false;
    this.cells.push({
      text,
      glyph: bitmapGlyph(columns, slot),
      point: false,
      colors,
      giveWay: () => shortage.add(index),
    });
    return true;
  }

  private fold(mark: string): void {
    const last = this.cells.at(-1);
    if (last && !last.point) this.cells[this.cells.length - 1] = { ...last, text: last.text + mark, point: true };
    else this.cells.push({ text: mark, glyph: BLANK_GLYPH, point: true, colors: this.colors });
  }
}

/** Each grapheme becomes a user's glyph, a ROM character, a built-in glyph, a transliteration or `?`. */
export function typeset(text: string, face: Face, colors: Colors, shortage: Shortage = new Set()): Cell[] {
  const typesetter = new Typesetter(face, colors, shortage);
  typesetter.run(graphemes(text.normalize('NFC')));
  return typesetter.cells;
}
