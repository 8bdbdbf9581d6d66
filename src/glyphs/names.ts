import { invalid, listed } from '../input/errors';
import { type Parser, text } from '../input/parsers';
import { graphemes } from './glyph';

const NAME = /^[\p{L}\p{N}_-]{1,32}$/u;
const SLOT_NAME = /^ram(1?\d|2[0-3])$/;
const BUILT_IN_FONTS = ['normal', 'small', 'large'];

const shortText = text(256);

function tidyName(typed: string): string {
  return typed.trim().replace(/^:|:$/g, '').toLowerCase().normalize('NFC');
}

/** The name as text will call it, if it is one that a glyph may have. */
export function toGlyphName(typed: string): string | undefined {
  const name = tidyName(typed);
  return NAME.test(name) && !SLOT_NAME.test(name) ? name : undefined;
}

export const parseGlyphName: Parser<string> = (raw, name) => {
  const word = tidyName(shortText(raw, name));
  if (!NAME.test(word)) throw invalid(name, raw, 'is not a name', 'up to 32 letters, digits, _ or -');
  if (SLOT_NAME.test(word)) throw invalid(name, raw, 'is reserved', 'another name, or slot to pin the glyph');
  return word;
};

export const parseFontName: Parser<string> = (raw, name) => {
  const word = text(32)(shortText(raw, name).trim(), name).toLowerCase();
  if (word === '') throw invalid(name, raw, 'is not a name', 'up to 32 characters');
  if (!BUILT_IN_FONTS.includes(word)) return word;
  throw invalid(name, raw, 'is a built-in font', `a name other than ${listed(BUILT_IN_FONTS)}`);
};

export function isControl(char: string): boolean {
  return /\p{Cc}/u.test(char);
}

export const parseChar: Parser<string> = (raw, name) => {
  const typed = shortText(raw, name);
  const char = (typed.trim() || typed).normalize('NFC');
  if (isControl(char)) throw invalid(name, raw, 'is a control character', 'a printable character');
  if (graphemes(char).length === 1) return char;
  throw invalid(name, raw, 'is not one character', 'the character itself, or name for a word');
};
