import { LIMITS, tooLarge } from '../input/limits';
import type { DotFont } from './dot-font';
import { type Columns, type Definition, isFont, type UserGlyph } from './glyph';

/** Messages can name fonts, and each may take megabytes. */
const MOST_FONTS = 32;

/** An emoji is the same with or without its variation selector. */
const charKey = (char: string): string => `char ${char.replaceAll('\ufe0f', '')}`;

/** The ways in which text can reach a glyph or a font. */
export function keysOf(definition: Definition): string[] {
  if (isFont(definition)) return [`font ${definition.fontName}`];
  const { char, name, slot } = definition;
  const keys = [char && charKey(char), name && `name ${name}`, slot === undefined ? '' : `name ram${slot}`];
  return keys.filter((key): key is string => Boolean(key));
}

/** The glyphs and fonts that users gave a display, for looking up. The last definition wins. */
export class GlyphTable {
  private readonly index = new Map<string, UserGlyph>();
  private readonly fonts = new Map<string, DotFont>();
  /** By slot. */
  readonly pinned: readonly (Columns | undefined)[];

  /** Throws `TOO_LARGE`. */
  constructor(definitions: readonly Definition[] = []) {
    const pinned: (Columns | undefined)[] = [];
    for (const { fontName, font } of definitions.filter(isFont)) this.fonts.set(fontName, font);
    if (this.fonts.size > MOST_FONTS) {
      throw tooLarge(`A total of ${this.fonts.size} fonts`, MOST_FONTS, 'for a display', 'Use a fontName again');
    }
    for (const glyph of definitions) {
      if (isFont(glyph)) continue;
      for (const key of keysOf(glyph)) this.index.set(key, glyph);
      if (glyph.slot !== undefined) pinned[glyph.slot] = glyph.columns;
    }
    this.pinned = pinned;
    const count = new Set(this.index.values()).size;
    if (count > LIMITS.glyphs) {
      throw tooLarge(`A total of ${count} glyphs`, LIMITS.glyphs, 'for a display', 'Send only the glyphs that you use');
    }
  }

  byChar(char: string): UserGlyph | undefined {
    return this.index.size ? this.index.get(charKey(char)) : undefined;
  }

  /** A matrix's named font. */
  font(name: string): DotFont | undefined {
    return this.fonts.get(name);
  }

  /** A pinned slot goes by the name `ram3`. */
  byName(name: string): UserGlyph | undefined {
    return this.index.get(`name ${name}`);
  }
}
