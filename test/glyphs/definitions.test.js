const assert = require('node:assert/strict');
const fc = require('fast-check');
const { parseGlyphs } = require('./parse');
const { DisplayError } = require('../../dist/src/input/errors');
const { HEART, HEART_COLUMNS: columns, HEART_ROWS: rows, assertRefused, bdf } = require('./samples');

const read = (raw) => parseGlyphs(raw, 'payload');

const FONT = bdf('5 7 0 0', [HEART, { ...HEART, name: 'cœur', code: -1 }], ['COPYRIGHT "© nobody"']);
const JSON_TEXT = `${JSON.stringify([{ char: '€', name: 'cœur', rows, segments: 'abfg' }], null, 2)}\n`;

describe('glyph definitions', () => {
  it('reads one glyph or an array, as objects or JSON', () => {
    const glyph = { char: '♥', name: 'pulse', slot: '3', rows, segments: 'abfg' };
    for (const raw of [glyph, [glyph], JSON.stringify(glyph), Buffer.from(JSON.stringify([glyph]))]) {
      assert.deepEqual(read(raw), [{ char: '♥', name: 'pulse', slot: 3, columns, segments: 0x63 }]);
    }
  });

  it('tidies characters and names', () => {
    assert.deepEqual(read({ char: 'e\u0301 ', name: ' :My_Tu\u0308r-2: ', columns }), [
      { char: '\u00e9', name: 'my_t\u00fcr-2', columns },
    ]);
    assert.equal(read({ char: '🇩🇪', columns })[0].char, '🇩🇪');
  });

  it('ignores empty keys, but not the space, slot 0 or dark segments', () => {
    assert.deepEqual(read({ char: ' ', name: '', slot: null, rows: '', segments: 0 }), [{ char: ' ', segments: 0 }]);
    assert.equal(read({ char: '\u00a0', columns })[0].char, '\u00a0');
    assert.deepEqual(read({ char: '', slot: 0, columns, segments: '' }), [{ slot: 0, columns }]);
  });

  for (const [raw, message] of [
    [null, /payload is null, which is not a glyph/],
    ['heart', /neither JSON nor a BDF font/],
    ['[{"name": "a",]', /broken JSON/],
    [Buffer.from('[{}]', 'utf16le'), /UTF-16/],
    [{ columns }, /no char, name or slot/],
    [[{ name: 'a', columns }, { name: 'b' }], /payload\[1\] \(glyph "b"\) lacks a picture/],
    [{ slot: 1, segments: 'a' }, /which a slot needs/],
    [{ slot: 24, columns }, /slot is 24.*0 to 23/],
    [{ char: 'ab', columns }, /not one character/],
    [{ char: '\u0007', columns }, /control character/],
    [{ name: 'two words', columns }, /not a name/],
    [{ name: 'x'.repeat(33), columns }, /up to 32/],
    [{ name: 'RAM23', columns }, /reserved/],
    [{ name: 'big', rows: [...rows, '#####'] }, /glyph "big".*8 rows/],
    [{ name: 'both', rows, columns: [1, 2, 3, 4, 5] }, /columns and rows that differ/],
  ]) {
    it(`refuses with ${message}`, () => assertRefused(() => read(raw), message));
  }

  it('holds the limits', () => {
    const fourMegabytes = 4 * 1024 * 1024;
    assert.equal(read(Array(4096).fill({ name: 'a', columns })).length, 4096);
    assertRefused(() => read(Array(4097)), /4096 glyphs/, 'TOO_LARGE');
    assert.equal(read(FONT.padEnd(fourMegabytes)).length, 2);
    assertRefused(() => read(FONT.padEnd(fourMegabytes + 1)), /4194304 bytes/, 'TOO_LARGE');
    assertRefused(() => read(new Uint8Array(fourMegabytes + 1)), /4194304 bytes/, 'TOO_LARGE');
  });
});

describe('font files as people save them', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const variants = {
    'UTF-8': (text) => Buffer.from(text),
    'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'a byte-order mark in a string': (text) => `\ufeff${text}`,
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80').replace('œ', '\x9c'), 'latin1'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'upper case': (text) => text.toUpperCase(),
    'lower case': (text) => text.toLowerCase(),
    'stray spaces': (text) => text.replaceAll(' ', ' \t').replace(/^|$/gm, ' '),
    'empty lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
    'no final line end': (text) => text.trimEnd(),
  };

  for (const [variant, save] of Object.entries(variants)) {
    it(`reads BDF and JSON with ${variant}`, () => {
      assert.deepEqual(read(save(FONT)), [
        { char: '♥', columns },
        { name: 'cœur', columns },
      ]);
      assert.deepEqual(read(save(JSON_TEXT)), [{ char: '€', name: 'cœur', columns, segments: 0x63 }]);
    });
  }

  it('reads BDF with a comment on every other line', () => {
    assert.deepEqual(read(FONT.replace(/^/gm, 'COMMENT ENDFONT\n')), read(FONT));
  });
});

describe('any glyph input', () => {
  function givesGlyphsOrCodedError(raw) {
    let glyphs;
    try {
      glyphs = read(raw);
    } catch (error) {
      assert.ok(error instanceof DisplayError, error);
      assert.match(error.code, /^(BAD_PAYLOAD|TOO_LARGE)$/);
      return;
    }
    // Whatever is accepted must be a valid definition in its own right.
    assert.deepEqual(read(glyphs), glyphs);
  }

  const check = (inputs) => fc.assert(fc.property(inputs, givesGlyphsOrCodedError), { seed: 1, numRuns: 1000 });

  function mutations(text) {
    const insert = fc.oneof(fc.constantFrom('', '\n', '-', 'F', '"', ' '), fc.nat(0x3100).map(String), fc.string());
    const edit = fc.tuple(fc.nat(text.length), fc.nat(6), insert);
    const apply = (edited, [index, cut, added]) => edited.slice(0, index) + added + edited.slice(index + cut);
    return fc.array(edit, { maxLength: 3 }).map((edits) => edits.reduce(apply, text));
  }

  it('survives any value', () => check(fc.oneof(fc.anything({ withBigInt: true }), fc.uint8Array(), fc.json())));

  it('survives any value in any key', () => {
    const good = { char: 'é', name: 'a', slot: 1, columns, rows, segments: 'ab' };
    const fields = Object.entries(good).map(([key, value]) => [key, fc.oneof(fc.constant(value), fc.anything())]);
    check(fc.record(Object.fromEntries(fields), { requiredKeys: [] }));
  });

  it('survives damaged BDF', () => check(mutations(FONT)));

  it('survives damaged JSON', () => check(mutations(JSON_TEXT)));

  it('reads any picture back from BDF, wherever the font puts its origin', () => {
    const bytes = fc.array(fc.nat(31), { minLength: 7, maxLength: 7 });
    const offset = fc.integer({ min: -9, max: 9 });
    const roundTrip = (picture, x, y) => {
      const box = `5 7 ${x} ${y}`;
      const hex = picture.map((row) => (row << 3).toString(16).padStart(2, '0')).join(' ');
      const drawn = picture.map((row) => row.toString(2).padStart(5, '0').replaceAll('0', '.').replaceAll('1', '#'));
      assert.deepEqual(read(bdf(box, [{ ...HEART, box, rows: hex }])), read({ char: '♥', rows: drawn }));
    };
    fc.assert(fc.property(bytes, offset, offset, roundTrip), { seed: 1 });
  });
});
