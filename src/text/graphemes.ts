import anyAscii from 'any-ascii';
import { graphemes } from '../glyphs/glyph';
import { at } from '../input/arrays';
import { hasRightToLeft, visualOrder } from './direction';

/** What a face can show without spelling it in other letters. */
export interface Repertoire {
  hasName(name: string): boolean;
  hasGlyph(grapheme: string): boolean;
}

/** Sets the glyphs of one line from the left. `index` is the place in the text. */
export interface GlyphSetter {
  /** For a `:name:` that the face has. */
  addNamed(name: string, index: number): void;
  /** Returns whether it had the glyph. */
  add(grapheme: string, index: number): boolean;
}

const LONGEST_NAME = 32;
const DEGREES = new Map(Object.entries({ '℃': '°C', '℉': '°F' }));
const SPACE = /^[\t\p{Zs}]$/u;
/** Normalising takes time with the square of their number, and no glyph has so many. */
const ENDLESS_ACCENTS = /(\p{M}{30})\p{M}+/gu;
/** Hebrew is mostly written without its vowel points, and seven dots have no room for them. */
const HEBREW_POINTS = /(?=\p{M})[\u0591-\u05c7]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** any-ascii spells an emoji as `:its_name:`, which is no use on a few cells. */
function transliterate(grapheme: string): string {
  const ascii = DEGREES.get(grapheme) ?? anyAscii(grapheme);
  return /^[ -~°]+$/.test(ascii) && !/^:\w+:/.test(ascii) ? ascii : '?';
}

function addGrapheme(setter: GlyphSetter, grapheme: string, index: number): void {
  if (setter.add(grapheme, index)) return;
  const visible = grapheme.replace(INVISIBLE, '');
  if (visible === '' || (visible !== grapheme && setter.add(visible, index))) return;
  for (const char of SPACE.test(visible) ? ' ' : transliterate(visible)) {
    if (!setter.add(char, index)) setter.add('?', index);
  }
}

/** The name in a `:name:` that starts here, as its graphemes. */
function nameAt(parts: readonly string[], index: number): string[] | undefined {
  if (parts[index] !== ':') return undefined;
  const ahead = parts.slice(index + 1, index + LONGEST_NAME + 2);
  const length = ahead.indexOf(':');
  return length < 1 ? undefined : ahead.slice(0, length);
}

/** Graphemes, and each known `:name:` as one part. An unknown name stays as typed. */
function partsOf(text: string, face: Repertoire): string[] {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text.replace(ENDLESS_ACCENTS, '$1').normalize('NFC').replace(HEBREW_POINTS, '');
  const all = graphemes(plain);
  if (!plain.includes(':')) return all;
  const parts: string[] = [];
  for (let index = 0; index < all.length; index++) {
    const letters = nameAt(all, index);
    const name = letters?.join('').toLowerCase();
    if (letters && name !== undefined && face.hasName(name)) {
      parts.push(`:${name}:`);
      index += letters.length + 1;
    } else parts.push(at(all, index));
  }
  return parts;
}

/** Each grapheme becomes a glyph that the face has, a transliteration or `?`. */
export function setText(text: string, face: Repertoire, setter: GlyphSetter): void {
  const parts = partsOf(text, face);
  const add = (part: string, index: number): void => {
    if (part.length > 2 && part.endsWith(':')) setter.addNamed(part.slice(1, -1), index);
    else addGrapheme(setter, part, index);
  };
  if (!hasRightToLeft(text)) return parts.forEach(add);
  for (const { index, mirrored } of visualOrder(parts, (part) => face.hasGlyph(part)).parts) {
    add(mirrored ?? at(parts, index), index);
  }
}

export function beginsAtRight(text: string, face: Repertoire): boolean {
  return hasRightToLeft(text) && visualOrder(partsOf(text, face), (part) => face.hasGlyph(part)).isRightToLeft;
}
