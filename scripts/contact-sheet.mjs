// Draws the built glyphs as the contact sheets of docs/glyphs.md. Run `npm run build` first.
import { mkdirSync, writeFileSync } from 'node:fs';
import { DRAWN_ICONS } from '../dist/src/glyphs/icons.js';
import { LETTER_GLYPHS } from '../dist/src/glyphs/letters.js';
import { MATRIX_FONTS, matrixIcon } from '../dist/src/glyphs/matrix-fonts.js';
import { toSegmentLetters } from '../dist/src/glyphs/pictures.js';
import { ROM_GLYPHS } from '../dist/src/glyphs/rom.js';
import { SEGMENT_GLYPHS } from '../dist/src/glyphs/segments.js';

const FOLDER = new URL('../docs/images/', import.meta.url);
const [WIDTH, MARGIN, CAPTION_HEIGHT] = [880, 8, 29];
const [BACKGROUND, UNLIT, LIT, LABEL] = ['#14110f', '#2b2420', '#ffb43c', '#c9c2ba'];

const SEGMENT_PATHS = {
  a: 'M6 1.5h11',
  b: 'M20 4.5v10',
  c: 'M20 20.5v10',
  d: 'M6 33.5h11',
  e: 'M3 20.5v10',
  f: 'M3 4.5v10',
  g: 'M6 17.5h11',
  '.': 'M25 33.5h0',
};

/** Glyphs on a field of dots. A run of dots is one dashed line, which keeps the files small. */
function dots(across, down, pitch = 5) {
  const rows = (columns) => Array.from({ length: down }, (_, y) => columns.map((column) => (column >> y) & 1).join(''));
  return {
    width: across * pitch,
    height: down * pitch,
    stroke: `stroke-width="${pitch - 0.6}" stroke-dasharray="0 ${pitch}"`,
    all: Array(across).fill(2 ** down - 1),
    path: (columns) =>
      rows(columns)
        .flatMap((row, y) => [...row.matchAll(/1+/g)].map((run) => [run.index, y, run[0].length]))
        .map(([x, y, length]) => [x + ((across - columns.length) >> 1), y, length])
        .map(([x, y, length]) => `M${x * pitch + 2} ${y * pitch + 2}h${(length - 1) * pitch + 1}`)
        .join(''),
  };
}

const DOTS = dots(5, 7);

const SEGMENTS = {
  width: 25,
  height: 35,
  stroke: 'stroke-width="3.4"',
  all: 0xff,
  path: (segments) => Array.from(toSegmentLetters(segments), (letter) => SEGMENT_PATHS[letter]).join(''),
};

const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function drawSheet(glyphs, style, perRow, fontSize) {
  const cellWidth = (WIDTH - 2 * MARGIN) / perRow;
  const rowHeight = style.height + CAPTION_HEIGHT;
  const height = Math.ceil(glyphs.size / perRow) * rowHeight + MARGIN;
  const cells = [...glyphs].map(([label, picture], index) => {
    const x = MARGIN + (index % perRow) * cellWidth + (cellWidth - style.width) / 2;
    const y = MARGIN + Math.floor(index / perRow) * rowHeight;
    const shapes = `<use href="#u"/><path d="${style.path(picture)}"/>`;
    const caption = `<text x="${style.width / 2}" y="${style.height + 16}">${escaped(label)}</text>`;
    return `<g transform="translate(${x} ${y})">${shapes}${caption}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
<style>text{font:${fontSize}px sans-serif;text-anchor:middle;fill:${LABEL};stroke:none}</style>
<defs><path id="u" stroke="${UNLIT}" d="${style.path(style.all)}"/></defs>
<rect width="${WIDTH}" height="${height}" fill="${BACKGROUND}"/>
<g stroke="${LIT}" stroke-linecap="round" ${style.stroke}>
${cells.join('\n')}
</g>
</svg>
`;
}

/** Those of the characters that a matrix font has. */
function inFont(name, characters) {
  const font = MATRIX_FONTS.get(name);
  return new Map(characters.filter((char) => font.glyph(char)).map((char) => [char, font.glyph(char).columns]));
}

const characters = [...ROM_GLYPHS.keys()].filter((char) => char !== ' ');
const matrixIcons = new Map([...DRAWN_ICONS.keys()].map((name) => [name, matrixIcon(name).columns]));

const sheets = {
  rom: drawSheet(ROM_GLYPHS, DOTS, 24, 13),
  letters: drawSheet(LETTER_GLYPHS, DOTS, 24, 13),
  icons: drawSheet(DRAWN_ICONS, DOTS, 12, 11),
  segments: drawSheet(new Map([...SEGMENT_GLYPHS].sort(([a], [b]) => (a < b ? -1 : 1))), SEGMENTS, 24, 13),
  small: drawSheet(inFont('small', characters), dots(5, 5), 25, 13),
  large: drawSheet(
    inFont('large', [...characters, ...'ÄÉÑÖŠÅßäçéïłñøüžΔΣΩαβλπБДЖЙЯбджйяאבלםקש']),
    dots(8, 16, 4),
    23,
    13,
  ),
  'matrix-icons': drawSheet(matrixIcons, dots(8, 8), 12, 11),
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, svg] of Object.entries(sheets)) writeFileSync(new URL(`glyphs-${name}.svg`, FOLDER), svg);
