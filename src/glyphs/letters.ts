import type { Columns } from './glyph';
import { readSheet } from './sheet';
import { CYRILLIC_SHEET } from './sheets/cyrillic';
import { GREEK_SHEET } from './sheets/greek';
import { HEBREW_SHEET } from './sheets/hebrew';
import { LATIN_1_SHEET } from './sheets/latin-1';
import { LATIN_EXTENDED_SHEET } from './sheets/latin-extended';
import { SYMBOLS_SHEET } from './sheets/symbols';

/** Built-in glyphs, which are loaded into font RAM on demand. */
export const LETTER_GLYPHS: ReadonlyMap<string, Columns> = new Map(
  [LATIN_1_SHEET, LATIN_EXTENDED_SHEET, GREEK_SHEET, CYRILLIC_SHEET, HEBREW_SHEET, SYMBOLS_SHEET].flatMap(readSheet),
);

/** Characters, and the ROM characters that they look like, in the same order. */
const ALIKE: readonly (readonly [characters: string, inRom: string])[] = [
  ['ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνομ', 'ABEZHIKMNOPTYXvo\u00b5'], // Greek
  ['АВЕКМНОРСТХЅІЈаеорсухѕіј', 'ABEKMHOPCTXSIJaeopcyxsij'], // Cyrillic
  ['‘’‛′´ʼ΄', "'''''''"],
  ['“”„‟″', '"""""'],
  ['\u2010\u2011\u2012\u2013\u2014\u2015\u2212', '-------'], // hyphens, dashes and the minus sign
  ['‚‹›⁄∕˚', "'<>//°"],
];

/** Characters that look like a ROM character, and so take no slot. */
export const LOOKALIKES: ReadonlyMap<string, string> = new Map(
  ALIKE.flatMap(([characters, inRom]) =>
    Array.from(characters, (character, index) => [character, inRom.charAt(index)] as const),
  ),
);
