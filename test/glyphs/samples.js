const assert = require('node:assert/strict');
const { DisplayError } = require('../../dist/src/input/errors');

const HEART = { name: 'heart', code: 0x2665, box: '5 5 0 1', rows: '50 F8 F8 70 20' };
const HEART_COLUMNS = [0x0c, 0x1e, 0x3c, 0x1e, 0x0c];
const HEART_ROWS = ['.....', '.#.#.', '#####', '#####', '.###.', '..#..', '.....'];

/** A BDF font. Without `properties`, the first glyph starts on line 6 and its rows on line 12. */
function bdf(box, glyphs, properties = []) {
  return [
    ...['STARTFONT 2.1', 'FONT sample', 'SIZE 7 75 75', `FONTBOUNDINGBOX ${box}`],
    ...(properties.length > 0 ? [`STARTPROPERTIES ${properties.length}`, ...properties, 'ENDPROPERTIES'] : []),
    `CHARS ${glyphs.length}`,
    ...glyphs.flatMap((glyph) => [
      ...[
        `STARTCHAR ${glyph.name}`,
        `ENCODING ${glyph.code}`,
        'SWIDTH 685 0',
        `DWIDTH ${glyph.advance ?? 6} 0`,
        `BBX ${glyph.box}`,
      ],
      ...['BITMAP', ...glyph.rows.split(' ').filter(Boolean), 'ENDCHAR'],
    ]),
    'ENDFONT\n',
  ].join('\n');
}

function assertRefused(read, message, code = 'BAD_PAYLOAD') {
  assert.throws(read, DisplayError);
  assert.throws(read, { code, message });
}

module.exports = { HEART, HEART_COLUMNS, HEART_ROWS, assertRefused, bdf };
