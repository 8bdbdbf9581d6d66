const assert = require('node:assert/strict');
const { parseGlyphs } = require('./parse');
const { toRows } = require('../../dist/src/glyphs/pictures');
const { times } = require('../../dist/src/input/arrays');
const { HEART, HEART_COLUMNS, assertRefused, bdf } = require('./samples');

const read = (font) => parseGlyphs(font, 'payload');
const pictures = (font) => read(font).map(({ columns }) => toRows(columns).join(' '));
const keys = (font) => read(font).map(({ char, name }) => char ?? `:${name}:`);
const hearts = (codes, properties) =>
  bdf(
    '5 7 0 0',
    codes.map((code) => ({ ...HEART, code })),
    properties,
  );

const FONT = bdf('5 7 0 0', [HEART]);
const TALL_L = { name: 'L', code: 76, box: '5 7 0 0', rows: '80 80 80 80 80 80 F8' };

describe('BDF placement', () => {
  it('places a glyph by its offsets', () => {
    assert.deepEqual(read(FONT), [{ char: '♥', columns: HEART_COLUMNS }]);
    assert.deepEqual(pictures(bdf('5 7 0 0', [{ ...HEART, box: '2 1 3 5', rows: 'C0' }])), [
      '..... ...## ..... ..... ..... ..... .....',
    ]);
  });

  it('keeps the bottom row for descenders, if the box does', () => {
    const period = { name: 'period', code: 46, box: '1 1 1 0', rows: '80' };
    const comma = { name: 'comma', code: 44, box: '5 7 0 -1', rows: '00 00 00 00 00 40 80' };
    assert.deepEqual(pictures(bdf('5 7 0 -1', [period, comma])), [
      '..... ..... ..... ..... ..... .#... .....',
      '..... ..... ..... ..... ..... .#... #....',
    ]);
  });

  it('puts a smaller font at the bottom left', () => {
    const small = { name: 'T', code: 84, box: '4 6 0 -1', rows: 'E0 40 40 40 40 00' };
    assert.deepEqual(pictures(bdf('4 6 0 -1', [small])), ['..... ###.. .#... .#... .#... .#... .....']);
  });

  it('takes a larger box whose ink fits, wherever the margin is', () => {
    const expected = ['#.... #.... #.... #.... #.... #.... #####'];
    const padded = (box, rows) => pictures(bdf(box, [{ ...TALL_L, box, rows }]));
    assert.deepEqual(padded('6 8 0 -1', '80 80 80 80 80 80 F8 00'), expected);
    assert.deepEqual(padded('6 8 0 -1', '00 40 40 40 40 40 40 7C'), expected);
    assert.deepEqual(padded('12 8 0 0', '0200 0200 0200 0200 0200 0200 03E0 0000'), expected);
  });

  it('takes blank glyphs, and ignores the bits that pad a row', () => {
    const blank = { name: 'space', code: 32, box: '0 0 0 0', rows: '' };
    assert.deepEqual(read(bdf('5 7 0 0', [blank, { ...HEART, rows: '57 FF FF 77 27' }])), [
      { char: ' ', columns: [0, 0, 0, 0, 0] },
      { char: '♥', columns: HEART_COLUMNS },
    ]);
  });

  it('refuses a glyph that is too big, by name and line', () => {
    const wide = { name: 'wide', code: 87, box: '6 1 0 0', rows: 'FC' };
    const high = { name: 'high', code: 73, box: '1 8 0 0', rows: '80 80 80 80 80 80 80 80' };
    assertRefused(() => read(bdf('8 8 0 0', [HEART, wide])), /line 18: glyph "wide" is 6×1 dots/);
    assertRefused(() => read(bdf('8 8 0 0', [high])), /line 6: glyph "high" is 1×8 dots/);
  });

  it('names the odd one out when the glyphs do not fit one cell', () => {
    const low = { name: 'low', code: 95, box: '5 1 0 -1', rows: 'F8' };
    assertRefused(() => read(bdf('5 8 0 -1', [low, TALL_L, { ...TALL_L, code: 108 }])), /line 6: glyph "low" reaches/);
  });
});

describe('BDF characters', () => {
  const charset = (registry, encoding) => [`CHARSET_REGISTRY "${registry}"`, `CHARSET_ENCODING "${encoding}"`];

  it('calls a glyph without a code by its name, and skips what text cannot reach', () => {
    const unnamed = ['a.b', 'ram3'].map((name) => ({ ...HEART, name, code: -1 }));
    assert.deepEqual(keys(bdf('5 7 0 0', [{ ...HEART, name: 'Pulse', code: '-1 7' }, ...unnamed])), [':pulse:']);
    assert.deepEqual(keys(hearts([0, 10, 65, 127, 0x85])), ['A']);
    assertRefused(() => read(hearts([0])), /no glyph that text can show/);
  });

  it('files a character under its NFC form, unless the font has that too', () => {
    assert.deepEqual(keys(hearts([0xc5, 0x212b, 0x2126, 0x1f514])), ['\u00c5', '\u03a9', '🔔']);
  });

  for (const [registry, encoding, code, char] of [
    ['ISO10646', '1', 0x416, 'Ж'],
    ['ISO8859', '1', 0xa3, '£'],
    ['ISO8859', '2', 0xa3, 'Ł'],
    ['iso8859', '7', 0xd9, 'Ω'],
    ['ISO8859', '15', 0xa4, '€'],
    ['KOI8', 'R', 0xf6, 'Ж'],
    ['Microsoft', 'CP1251', 0xc6, 'Ж'],
    ['Microsoft', 'CP1252', 0x80, '€'],
    ['Misc', 'FontSpecific', 0x41, 'A'],
  ]) {
    it(`reads ${registry}-${encoding}`, () =>
      assert.deepEqual(keys(hearts([code], charset(registry, encoding))), [char]));
  }

  it('finds the character set in an X11 font name', () => {
    const name = '-Misc-Fixed-Medium-R-Normal--7-70-75-75-C-50-ISO8859-2';
    assert.deepEqual(keys(hearts([0xa3]).replace('sample', name)), ['Ł']);
  });

  it('refuses a code that it cannot know', () => {
    assertRefused(() => read(hearts([200], charset('Misc', 'FontSpecific'))), /code 200.*"Misc-FontSpecific"/);
    assertRefused(() => read(hearts([200], charset('ISO8859', '99'))), /code 200.*"ISO8859-99"/);
    for (const code of [0xd800, 0x110000]) assertRefused(() => read(hearts([code])), /line 6.*"Unicode"/);
  });
});

describe('broken BDF', () => {
  for (const [from, to, message] of [
    ['70\n', '7G\n', /line 15 is "7G".*row 4 of 5 of glyph "heart"/],
    ['70\n', '7\n', /line 15 is "7"/],
    ['70\n', '', /line 16 is "ENDCHAR".*row 5 of 5/],
    ['70\n', '70\n70\n', /line 17 is "20".*follows the last row/],
    ['ENDCHAR\n', '', /line 17 is "ENDFONT"/],
    ['BBX 5 5 0 1', 'BBX 5 5 0', /line 10.*4 whole numbers after BBX/],
    ['BBX 5 5 0 1', 'BBX 5 999999999 0 1', /line 10.*out of range/],
    ['BBX 5 5 0 1\n', '', /line 6: glyph "heart" has no BBX/],
    ['ENCODING 9829', 'ENCODING heart', /line 7.*a whole number after ENCODING/],
    ['ENCODING 9829\n', '', /line 6.*no ENCODING/],
    ['BITMAP\n', '', /line 6.*no BITMAP/],
    ['STARTCHAR heart\n', '', /line 6.*outside any glyph/],
  ]) {
    it(`names the line when ${JSON.stringify(from)} becomes ${JSON.stringify(to)}`, () => {
      for (const end of ['\n', '\r\n', '\r'])
        assertRefused(() => read(FONT.replace(from, to).replaceAll('\n', end)), message);
    });
  }

  it('names the last line of a file that is cut short', () => {
    const lines = FONT.trim().split('\n');
    for (let count = 1; count < lines.length; count++) {
      assertRefused(() => read(`${lines.slice(0, count).join('\n')}\n`), new RegExp(`ends at line ${count},`));
    }
  });

  it('takes 4,096 glyphs and no more, whatever CHARS says', () => {
    const font = (count) => hearts(times(count, (index) => 0x4e00 + index));
    assert.equal(read(font(4096)).length, 4096);
    assertRefused(() => read(font(4097)), /with 4097 that fit.*4096 glyphs/, 'TOO_LARGE');
    assertRefused(() => read(font(4097).replace('CHARS 4097', 'CHARS 1')), /4096 glyphs/, 'TOO_LARGE');
  });
});
