import { dotGlyph, type DotFont, type DotGlyph } from './dot-font';
import { enlarge, withAccent, withMarkBelow } from './enlarge';
import { ICON_ALIASES } from './icons';
import { LETTER_GLYPHS, LOOKALIKES } from './letters';
import { ROM_GLYPHS } from './rom';
import { readDotSheet } from './sheet';
import { LARGE_ACCENTS_SHEET, LARGE_SHEET } from './sheets/large';
import { MATRIX_ICONS_SHEET } from './sheets/matrix-icons';
import { SMALL_SHEET } from './sheets/small';

type Drawings = (label: string) => readonly number[] | undefined;

/** Their caron is written like an apostrophe. */
const CARON_BESIDE = 'ďľĽť';
const MARKS_BELOW = /[\u0326-\u0328]/;

/** The sheet is read at first use, since most flows and forms never show a matrix. */
function drawings(sheet: string): Drawings {
  let pictures: ReadonlyMap<string, readonly number[]> | undefined;
  return (label) => (pictures ??= readDotSheet(sheet)).get(label);
}

const small = drawings(SMALL_SHEET);
const drawnLarge = drawings(LARGE_SHEET);
const accents = drawings(LARGE_ACCENTS_SHEET);
const icons = drawings(MATRIX_ICONS_SHEET);

const plain = (char: string): string => LOOKALIKES.get(char) ?? char;
const fiveBySeven: Drawings = (char) => ROM_GLYPHS.get(char) ?? LETTER_GLYPHS.get(char);

function trimmed(columns: readonly number[]): readonly number[] {
  return columns.slice(columns.findIndex(Boolean), columns.findLastIndex(Boolean) + 1);
}

/** Digits keep their five columns, so that a number does not jump. */
function normal(char: string): readonly number[] | undefined {
  const columns = fiveBySeven(char);
  return columns && (/\d/.test(char) ? columns : trimmed(columns));
}

/** A large letter with its mark. An accent takes the place of the dot of an i. */
function accented(char: string): readonly number[] | undefined {
  const [base = '', mark, ...more] = char.normalize('NFD');
  if (mark === undefined || more.length > 0 || CARON_BESIDE.includes(char)) return undefined;
  const below = MARKS_BELOW.test(mark);
  const accent = accents(mark.charCodeAt(0).toString(16));
  const letter = large(below ? base : plain(base).replace('i', 'ı'));
  return letter && accent && (below ? withMarkBelow : withAccent)(letter, accent);
}

function large(char: string): readonly number[] | undefined {
  const columns = fiveBySeven(char);
  return columns && (drawnLarge(char) ?? accented(char) ?? trimmed(enlarge(columns)));
}

/** Only glyphs that exist are cached, so no text can make the cache grow without end. */
function builtIn(height: number, ascent: number, space: readonly number[], draw: Drawings): DotFont {
  const cache = new Map([[' ', dotGlyph(space)]]);
  const glyph = (char: string): DotGlyph | undefined => {
    if (!cache.has(char)) {
      const columns = draw(plain(char));
      if (columns) cache.set(char, dotGlyph(columns));
    }
    return cache.get(char);
  };
  return { height, ascent, gap: 1, glyph };
}

export const NORMAL_FONT: DotFont = builtIn(8, 7, [0, 0], normal);

/** By the value of the `font` option. */
export const MATRIX_FONTS: ReadonlyMap<string, DotFont> = new Map([
  ['normal', NORMAL_FONT],
  ['small', builtIn(5, 5, [0], small)],
  ['large', builtIn(16, 14, [0, 0, 0], large)],
]);

/** An icon of 8×8 dots. All are equally wide, so the text beside a changing icon stays put. */
export function matrixIcon(name: string): DotGlyph | undefined {
  const columns = icons(ICON_ALIASES.get(name) ?? name);
  return columns && dotGlyph(columns);
}
