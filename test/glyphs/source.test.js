const assert = require('node:assert/strict');
const fc = require('fast-check');
const { readSource } = require('../../dist/src/glyphs/definitions');
const { parseGlyphs } = require('./parse');
const { parseGlyphSource } = require('../../dist/src/glyphs/glyph-source');
const { atOnce } = require('../../dist/src/glyphs/steps');
const { times } = require('../../dist/src/input/arrays');
const { DisplayError } = require('../../dist/src/input/errors');
const { HEART, HEART_COLUMNS, assertRefused, bdf } = require('./samples');

const read = (raw, shape) => parseGlyphs(raw, 'payload', shape);
const dots = (raw, shape) => read(raw, shape)[0].columns;
const names = (raw) => read(raw).map(({ name }) => name);
const skipping = (raw, reading) =>
  atOnce(readSource(parseGlyphSource(raw, 'payload'), { shape: 'cell', oversize: 'skip', ...reading }));

const ROWS = [0, 10, 31, 31, 14, 4, 0, 0];
const BITS = ROWS.map((row) => row.toString(2).padStart(5, '0'));
const SKETCH = `#include <LiquidCrystal.h>
// Zoë's heart = {1, 2}, €1
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
const char *days[] = {"Mo", "Tu"};
int wait = (5 * 100);
byte heart[8] = { /* top; } */
${BITS.map((row) => `  B${row}, // ${row}`).join('\n')}
};
byte *all[] = {heart};
void setup() {
  if (wait == (1)) { lcd.print("x = {1, 2, 3}"); }
  wait = all[0][1];
}
`;

describe('pasted source', () => {
  for (const source of [
    SKETCH,
    `static const uint8_t PROGMEM heart[] = {${ROWS.map((row) => `0x${row.toString(16)}u`)},};`,
    `const unsigned char heart[ROWS] PROGMEM =\n{${ROWS}};`,
    `uint8_t heart[8] __attribute__((aligned(4))) = {${ROWS}};`,
    `uint8_t heart[8] {${ROWS}};`,
    `std::array<uint8_t, 8> heart = {${ROWS}};`,
    `heart = (${BITS.map((row) => `0b${row}`)})  # it's red`,
    `"""x = [1]"""\nimport lcd\nheart: list[int] = [${ROWS.slice(0, 7)}]`,
    `heart = bytearray([${ROWS}])`,
    `heart = array('B', [${ROWS}])`,
    `heart = bytearray(b'${ROWS.map((row) => `\\x${row.toString(16).padStart(2, '0')}`).join('')}')`,
    `icons = {"heart": [${ROWS}], "size": 8}`,
    `export const heart: number[] = [${BITS.map((row) => `'${row}'`)}];`,
    `const heart = new Uint8Array([${HEART_COLUMNS}]);`,
  ]) {
    it(`reads ${JSON.stringify(source.slice(0, 50))}`, () =>
      assert.deepEqual(read(source), [{ name: 'heart', columns: HEART_COLUMNS }]));
  }

  it('numbers the parts of a larger array', () => {
    assert.deepEqual(names(`byte walk[][8] = {{${ROWS}}, {${ROWS}},}, comment[] = {${ROWS}};`), [
      'walk0',
      'walk1',
      'comment',
    ]);
    assert.deepEqual(names(`comment = ((${ROWS}), bytes([${ROWS}]))`), ['comment0', 'comment1']);
    assert.deepEqual(names(`a = [[[${ROWS}], [${ROWS}]]]`), ['a0_0', 'a0_1']);
  });

  it('has bit 7 at the left if a row needs it, or is written with eight digits', () => {
    assert.deepEqual(dots('a = [16, 0, 0, 0, 0, 0, 0, 1]', 'matrix'), [1, 0, 0, 0, 128]);
    assert.deepEqual(dots('a = [32, 0, 0, 0, 0, 0, 0, 1]', 'matrix'), [0, 0, 1, 0, 0, 0, 0, 128]);
    assert.deepEqual(dots('a = [B00010000, 0, 0, 0, 0, 0, 1]', 'matrix'), [0, 0, 0, 1, 0, 0, 0, 64]);
  });

  it('fits 5×7 by dropping what is blank: the last row before the first', () => {
    assert.deepEqual(dots('a = [0, 16, 0, 0, 0, 0, 0, 0]'), [2, 0, 0, 0, 0]);
    assert.deepEqual(dots('a = [0, 16, 0, 0, 0, 0, 0, 1]'), [1, 0, 0, 0, 64]);
    assert.deepEqual(dots('a = [B00000100, 0, 0, 0, 0, 0, 0]'), [0, 0, 1, 0, 0]);
    assert.deepEqual(dots('a = [0x88, 0, 0, 0, 0, 0, 0]'), [1, 0, 0, 0, 1]);
  });

  it('takes the same forms in rows', () => {
    for (const rows of [ROWS, ROWS.map(String), BITS, BITS.map((row) => `B${row}`), `{${ROWS}}`, BITS.join('\n')]) {
      assert.deepEqual(dots({ name: 'a', rows }), HEART_COLUMNS);
    }
  });

  for (const [source, message] of [
    ['a = [1, 0, 0, 0, 0, 0, 0, 1]', /line 1: "a" has dots in the first and the last.*oversize to "skip"/],
    ['\r\n\ra = [0x84, 0, 0, 0, 0, 0, 0]', /line 3: "a" is 6 dots wide/],
    [`a = [${ROWS}, 0]`, /has 9 numbers, which is too big/],
    ['int pins[] = {2, 3};', /"pins".*has 2 numbers/],
    ['a = [1, 2, 3, 4, 256]', /"a"\[4\] is "256".*out of range/],
    ['a = [1, 2, 3, 4, 010]', /octal/],
    ['a = [1, 2, 3, 4, 1 << 2]', /"<", which is not a plain number/],
    ['a = [1, 2, 3, 4, -5]', /"-"/],
    ['a = [1, 2, 3, 4 5, 6]', /"5"/],
    ['a = [1, 2, 3, 4, process.exit(1)]', /"process"/],
    ['a = [1, 2, 3, 4, 5', /ends before the \] that closes "a" of line 1/],
    ['a = [1, 2, 3, 4, 5}', /out of place/],
    ['/* a = [1, 2, 3, 4, 5]', /closes the comment/],
    ['{0x01, 2, 3, 4, 5}', /without a name/],
    ['A = [1, 2, 3, 4, 5]\na = [5, 4, 3, 2, 1]', /line 2.*second picture for :a:/],
    [`a = ${'['.repeat(100_000)}`, /nested too deeply/],
    ['\x1b[31ma = [1, 2, 3, 4, 5]', /line 1.*colour codes/],
    ['x = 1', /defines no array/],
  ]) {
    it(`refuses with ${message}`, () => assertRefused(() => read(source), message));
  }

  it('is the same however it is saved', () => {
    const utf16 = Buffer.from(`\ufeff${SKETCH}`, 'utf16le');
    for (const saved of [
      ...[Buffer.from(SKETCH), Buffer.from(`\ufeff${SKETCH}`), `\ufeff${SKETCH}`, utf16, Buffer.from(utf16).swap16()],
      Buffer.from(SKETCH.replace('€', '\x80'), 'latin1'),
      ...['\r\n', '\r', ' \n\n'].map((end) => SKETCH.replaceAll('\n', end)),
      ...['\t', '\u00a0'].map((space) => SKETCH.replaceAll(' ', space)),
      ...[SKETCH.toUpperCase(), SKETCH.toLowerCase(), SKETCH.trimEnd()],
    ]) {
      assert.deepEqual(read(saved), [{ name: 'heart', columns: HEART_COLUMNS }]);
    }
  });

  it('reads any rows back, in any notation', () => {
    const notation = fc.constantFrom([2, 'B'], [2, '0b'], [16, '0x'], [10, '']);
    const rows = fc.array(fc.tuple(fc.nat(31), notation), { minLength: 8, maxLength: 8 });
    const roundTrip = (written) => {
      const source = `byte a[] = {${written.map(([row, [radix, prefix]]) => prefix + row.toString(radix))}};`;
      const columns = dots(source, 'matrix');
      written.forEach(([row], y) =>
        assert.equal(parseInt(columns.map((column) => (column >> y) & 1).join(''), 2), row),
      );
    };
    fc.assert(fc.property(rows, roundTrip), { seed: 1 });
  });

  it('gives pictures or a coded error for source that is cut off or altered', () => {
    const added = fc.oneof(fc.constantFrom(...'{}[](),="\'#:\n\\', '/*', '//', 'b'), fc.string());
    const edits = fc.array(fc.tuple(fc.nat(SKETCH.length), fc.nat(4), added), { maxLength: 3 });
    const apply = (text, [at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut);
    const check = (changes, length, shape) => {
      let glyphs;
      try {
        glyphs = read(changes.reduce(apply, SKETCH).slice(0, length), shape);
      } catch (error) {
        return assert.ok(error instanceof DisplayError && error.code === 'BAD_PAYLOAD', error);
      }
      assert.deepEqual(read(glyphs, shape), glyphs);
    };
    const property = fc.property(edits, fc.nat(2 * SKETCH.length), fc.constantFrom('cell', 'matrix'), check);
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('glyphs that are too big', () => {
  const wide = (code) => ({ name: 'wide', code, box: '6 1 0 0', rows: 'FC' });

  it('are left out of source and lists, and named', () => {
    const list = [
      { name: 'a', rows: Array(7).fill('######') },
      { name: 'b', columns: HEART_COLUMNS },
      { char: 'c', columns: [128, 0, 0, 0, 1] },
    ];
    for (const raw of [list, `a = [${Array(8).fill(255)}]; b = [${ROWS}]; c = [${ROWS}, ${ROWS}]`]) {
      assert.deepEqual(skipping(raw), {
        glyphs: [{ name: 'b', columns: HEART_COLUMNS }],
        warning: 'Left out 2 glyphs that are too big for the display: "a" and "c".',
      });
    }
  });

  it('do not excuse a broken one', () => assertRefused(() => skipping({ name: 'a', rows: ['#?'] }), /1 row/));

  it('leave a font on the baseline that keeps the most', () => {
    const bar = (code, bottom) => ({ name: 'bar', code, box: `1 7 0 ${bottom}`, rows: '80 '.repeat(7) });
    const { glyphs, warning } = skipping(bdf('5 9 0 -2', [bar(65, -2), bar(66, 0), bar(67, 0), wide(68)]));
    assert.deepEqual(
      glyphs,
      [...'BC'].map((char) => ({ char, columns: [127, 0, 0, 0, 0] })),
    );
    assert.match(warning, /2 glyphs.*"D" and "A"/);
  });

  it('do not count towards the 4,096, but towards the 65,536 of a file', () => {
    const font = bdf('5 7 0 0', [HEART, ...times(5000, (index) => wide(0x4e00 + index))]);
    assert.equal(skipping(font).glyphs.length, 1);
    assert.match(skipping(font).warning, /5000 glyphs.*"一", .* and 4995 more\.$/);
    assertRefused(() => skipping(font.replace('CHARS 5001', 'CHARS 65537')), /65536 glyphs/, 'TOO_LARGE');
  });

  it('are left out of a named font', () => {
    const huge = { name: 'huge', code: 65, box: '33 1 0 0', rows: 'FFFFFFFF80' };
    const { font, warning } = skipping(bdf('5 7 0 0', [HEART, huge]), { shape: 'matrix', whole: true });
    assert.deepEqual(font.font.chars, ['♥']);
    assert.match(warning, /1 glyph that is.*"A"/);
  });
});

describe('segmentOrder', () => {
  it('turns bytes round, and leaves letters alone', () => {
    const list = [0x06, '0xDB', 'bc'].map((segments) => ({ name: 'a', segments }));
    const { glyphs } = skipping(list, { segmentOrder: 'gfedcba' });
    assert.deepEqual(
      glyphs.map(({ segments }) => segments),
      [0x30, 0xed, 0x30],
    );
  });
});
