import { dotGlyph, type DotFont, type DotGlyph } from './dot-font';
import { ICONS } from './icons';
import { LETTER_GLYPHS, LOOKALIKES } from './letters';
import { ROM_GLYPHS } from './rom';

const SPACE = dotGlyph([0, 0]);

/** Digits keep their five columns, so that a number does not jump. */
function proportional(char: string): DotGlyph | undefined {
  const columns = ROM_GLYPHS.get(LOOKALIKES.get(char) ?? char) ?? LETTER_GLYPHS.get(char);
  if (char === ' ' || !columns) return char === ' ' ? SPACE : undefined;
  return dotGlyph(
    /\d/.test(char) ? columns : columns.slice(columns.findIndex(Boolean), columns.findLastIndex(Boolean) + 1),
  );
}

export const NORMAL_FONT: DotFont = { height: 8, ascent: 7, gap: 1, glyph: proportional };

/** By the value of the `font` option. */
export const MATRIX_FONTS: ReadonlyMap<string, DotFont> = new Map([['normal', NORMAL_FONT]]);

/** An icon as `NORMAL_FONT` has it. */
export function matrixIcon(name: string): DotGlyph | undefined {
  const columns = ICONS.get(name);
  return columns && dotGlyph(columns);
}
