const assert = require('node:assert/strict');
const { UserGlyphs } = require('../../dist/src/display/user-glyphs');
const { readBdfFile } = require('../../dist/src/glyphs/bdf-file');
const { BdfFont } = require('../../dist/src/glyphs/bdf-font');
const { parseGlyphs } = require('./parse');
const { atOnce } = require('../../dist/src/glyphs/steps');
const { assertRefused, bdf, HEART } = require('./samples');

const read = (raw) => parseGlyphs(raw, 'payload', 'matrix');
const load = (...parts) => atOnce(BdfFont.read(atOnce(readBdfFile(bdf(...parts), 'payload'))));
const glyph = (char, box, rows, advance) => ({ name: char, code: char.codePointAt(0), box, rows, advance });
const metrics = (ascent, descent) => [`FONT_ASCENT ${ascent}`, `FONT_DESCENT ${descent}`];

describe('a user’s glyph on a matrix', () => {
  const dots = (picture) => read({ name: 'a', ...picture })[0].columns;

  it('keeps the width that it was drawn with', () => {
    assert.deepEqual(dots({ rows: ['.#..', '', '#'] }), [4, 1, 0, 0]);
    assert.deepEqual(dots({ rows: Array(8).fill('#'.repeat(32)) }), Array(32).fill(255));
    assert.deepEqual(dots({ columns: [128] }), [128]);
    assert.deepEqual(dots({ columns: Buffer.from([0, 255, 49]) }), [0, 255, 49]);
    assert.deepEqual(dots({ columns: Buffer.from('1, 0xff') }), [1, 255]);
  });

  it('is refused past 32×8, and without dots', () => {
    assertRefused(() => dots({ rows: Array(9).fill('#') }), /9 rows.*32×8/);
    assertRefused(() => dots({ rows: ['#', '#'.repeat(33)] }), /rows\[1\].*width of 33/);
    assertRefused(() => dots({ rows: [] }), /no dots/);
    assertRefused(() => dots({ columns: Array(33).fill(1) }), /33 columns.*32×8/);
    assertRefused(() => dots({ columns: [256] }), /0 to 255/);
    assertRefused(() => dots({ columns: [] }), /no columns/);
  });

  it('comes from a BDF font without its margins, on the baseline of normal, with digits of one width', () => {
    const glyphs = [
      glyph('j', '4 3 0 -1', '20 20 40'),
      glyph(' ', '0 0 0 0', '', 4),
      glyph('0', '3 1 0 0', 'E0'),
      glyph('1', '1 1 1 0', '80'),
    ];
    assert.deepEqual(read(bdf('4 6 0 -1', glyphs)), [
      { char: 'j', columns: [0x80, 0x60] },
      { char: ' ', columns: [0, 0, 0] },
      { char: '0', columns: [0x40, 0x40, 0x40] },
      { char: '1', columns: [0, 0x40, 0] },
    ]);
    assert.deepEqual(read(bdf('1 8 0 0', [glyph('|', '1 8 0 0', '80 '.repeat(8))]))[0].columns, [0xff]);
    assertRefused(() => read(bdf('1 9 0 0', [glyph('|', '1 9 0 0', '80 '.repeat(9))])), /1×9.*32×8.*fontName/);
  });
});

describe('a named font', () => {
  it('has the file’s ascent, descent, bearings and advances', () => {
    const font = load('9 9 0 0', [glyph('j', '2 3 -1 -1', '40 40 80', 3)], metrics(8, 2));
    assert.deepEqual([font.height, font.ascent, font.gap], [10, 8, 0]);
    assert.deepEqual(font.glyph('j'), { columns: [0x100, 0xc0], left: -1, advance: 3 });
    assert.equal(font.glyph('k'), undefined);
  });

  it('goes by the boxes where the file has no metrics', () => {
    const font = atOnce(
      BdfFont.read(atOnce(readBdfFile(bdf('5 7 0 -1', [HEART]).replace('DWIDTH 6 0\n', ''), 'payload'))),
    );
    assert.deepEqual([font.height, font.ascent, font.glyph('♥\ufe0f').advance], [7, 6, 5]);
  });

  it('keeps an accent above the ascent if its rows have room', () => {
    const font = load('1 6 0 0', [glyph('í', '1 1 0 5', '80')], metrics(5, 1));
    assert.deepEqual([font.height, font.ascent, font.glyph('í').columns], [8, 6, [1]]);
  });

  it('may be 32×32, and no larger', () => {
    const full = glyph('M', '32 32 0 0', 'FFFFFFFF '.repeat(32));
    assert.deepEqual(load('32 32 0 0', [full]).glyph('M').columns, Array(32).fill(0xffffffff));
    assertRefused(() => load('32 32 0 0', [full], metrics(32, 1)), /33 dots high/);
    assertRefused(() => load('33 1 0 0', [glyph('M', '33 1 0 0', 'FFFFFFFF80')]), /line 6.*33×1/);
  });

  it('is refused at once for a fault in any glyph', () => {
    assertRefused(() => load('5 7 0 0', [HEART, { ...HEART, code: 65, advance: -2 }]), /DWIDTH -2 0/);
    assertRefused(() => load('5 7 0 0', [HEART, { ...HEART, code: 65, rows: 'zz' }]), /"zz"/);
    assertRefused(() => load('5 7 0 0', [{ ...HEART, code: -1 }]), /no glyph that text can show/);
  });

  it('may have 65,536 glyphs', () => {
    const font = (count) =>
      load(
        '1 1 0 0',
        Array.from({ length: count }, (_, index) => ({ name: 'a', code: 0x30000 + index, box: '1 1 0 0', rows: '80' })),
      );
    assert.deepEqual(font(65536).glyph('\u{3ffff}').columns, [1]);
    assertRefused(() => font(65537), /65536 glyphs/, 'TOO_LARGE');
  });

  it('reads the codes of the Japanese, Chinese and Korean standards', () => {
    for (const [registry, char] of [
      ['JISX0208.1983', '亜'],
      ['GB2312.1980', '啊'],
      ['KSC5601.1987', '가'],
    ]) {
      const properties = [`CHARSET_REGISTRY "${registry}"`, 'CHARSET_ENCODING "0"'];
      assert.deepEqual(load('5 7 0 0', [{ ...HEART, code: 0x3021 }], properties).chars, [char]);
    }
  });

  it('is all that stays of a stream of messages, and a display has at most 32', () => {
    const font = load('5 7 0 0', [HEART]);
    const stream = (nameOf) =>
      Array.from({ length: 100 }).reduce(
        (glyphs, _, value) => glyphs.withMessage('node', { value }, [{ fontName: nameOf(value), font, bdf: '' }]),
        new UserGlyphs(),
      );
    const kept = [];
    stream((index) => `f${index % 2}`).revised('node', ({ value }) => void kept.push(value));
    assert.deepEqual(kept, [98, 99]);
    assertRefused(() => stream(String), /33 fonts/, 'TOO_LARGE');
  });
});
