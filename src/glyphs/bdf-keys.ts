import { DisplayError, quote } from '../input/errors';
import { type Charset, UNASSIGNED } from './bdf-charset';
import type { BdfFile, BdfGlyph } from './bdf-file';
import type { UserGlyph } from './glyph';
import { isControl, toGlyphName } from './names';

type Key = Pick<UserGlyph, 'char' | 'name'>;

/** The glyphs that text can reach, each with its character or name. */
export function reachable({ glyphs, charset }: BdfFile, toChar: Charset): { key: Key; glyph: BdfGlyph }[] {
  const chars = new Set(glyphs.filter(({ code }) => code >= 0).map(({ code }) => toChar(code)));
  const keyOf = ({ code, name, label }: BdfGlyph): Key => {
    if (code < 0) return { name: toGlyphName(name) };
    const coded = toChar(code);
    if (coded === undefined) {
      const cause = `${label} has the code ${code}, which is no known character in ${quote(charset || 'Unicode')}`;
      throw new DisplayError('BAD_PAYLOAD', `${cause}. Use Unicode codes, with CHARSET_REGISTRY "ISO10646".`);
    }
    const char = coded.normalize('NFC');
    // Text is in NFC, where the ångström sign is Å. The letter's own glyph must win.
    const shadowed = char !== coded && chars.has(char);
    return isControl(char) || char === UNASSIGNED || shadowed ? {} : { char };
  };
  return glyphs.map((glyph) => ({ key: keyOf(glyph), glyph })).filter(({ key }) => key.char ?? key.name);
}

export function nothingReachable(name: string, remedy: string): DisplayError {
  return new DisplayError('BAD_PAYLOAD', `${name} is a BDF font with no glyph that text can show. ${remedy}.`);
}
