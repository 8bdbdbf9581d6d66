import { DisplayError, quote } from '../input/errors';
import { type Charset, UNASSIGNED } from './bdf-charset';
import { type BdfFile, type BdfGlyph, labelOf, nameOf } from './bdf-file';
import type { UserGlyph } from './glyph';
import { isControl, toGlyphName } from './names';
import { isPause, type Steps } from './steps';

type Key = Pick<UserGlyph, 'char' | 'name'>;

export interface Reachable {
  readonly key: Key;
  readonly glyph: BdfGlyph;
}

/** The glyphs that text can reach, each with its character or name. */
export function* reachable(file: BdfFile, toChar: Charset): Steps<Reachable[]> {
  const found: Reachable[] = [];
  /** Text is in NFC, where the ångström sign is Å. The letter's own glyph must win. */
  const aliases = new Map<Reachable, string>();
  let count = 0;
  for (const glyph of file.glyphs) {
    if (isPause(count++)) yield;
    if (glyph.code < 0) {
      const name = toGlyphName(nameOf(file, glyph));
      if (name !== undefined) found.push({ key: { name }, glyph });
      continue;
    }
    const coded = toChar(glyph.code);
    if (coded === undefined) {
      const cause = `has the code ${glyph.code}, which is no known character in ${quote(file.charset || 'Unicode')}`;
      const remedy = 'Use Unicode codes, with CHARSET_REGISTRY "ISO10646"';
      throw new DisplayError('BAD_PAYLOAD', `${labelOf(file, glyph)} ${cause}. ${remedy}.`);
    }
    const char = coded.normalize('NFC');
    if (isControl(char) || char === UNASSIGNED) continue;
    const each = { key: { char }, glyph };
    found.push(each);
    if (char !== coded) aliases.set(each, char);
  }
  if (aliases.size === 0) return found;
  yield;
  const alone = new Set<string | undefined>(aliases.values());
  for (const each of found) if (alone.has(each.key.char) && !aliases.has(each)) alone.delete(each.key.char);
  return found.filter((each) => !aliases.has(each) || alone.has(each.key.char));
}

export function nothingReachable(name: string, remedy: string): DisplayError {
  return new DisplayError('BAD_PAYLOAD', `${name} is a BDF font with no glyph that text can show. ${remedy}.`);
}
