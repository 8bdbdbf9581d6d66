import anyAscii from 'any-ascii';
import { graphemes } from '../glyphs/glyph';
import { at } from '../input/arrays';

/** Sets glyphs on one kind of display. Each method returns whether it had the glyph. */
export interface GlyphSetter {
  /** For `:name:`. `index` is the place in the text, in graphemes. */
  addNamed(name: string, index: number): boolean;
  add(grapheme: string, index: number): boolean;
}

const LONGEST_NAME = 32;
const DEGREES = new Map(Object.entries({ '℃': '°C', '℉': '°F' }));
const SPACE = /^[\t\p{Zs}]$/u;
/** Normalising takes time with the square of their number, and no glyph has so many. */
const ENDLESS_ACCENTS = /(\p{M}{30})\p{M}+/gu;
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

/** Each grapheme becomes a glyph that the setter has, a transliteration or `?`. An unknown name stays as typed. */
export function setText(text: string, setter: GlyphSetter): void {
  const parts = graphemes(text.replace(ENDLESS_ACCENTS, '$1').normalize('NFC'));
  for (let index = 0; index < parts.length; index++) {
    const name = nameAt(parts, index);
    if (name && setter.addNamed(name.join('').toLowerCase(), index)) index += name.length + 1;
    else addGrapheme(setter, at(parts, index), index);
  }
}
