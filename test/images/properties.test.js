const assert = require('node:assert/strict');
const fc = require('fast-check');
const { anything, check, resultOrRefusal, typed } = require('../properties/seeded');
const { drawnPng, gif, rawPng, xbm } = require('./files');
const { see } = require('./see');

const CODES = ['BAD_PAYLOAD', 'TOO_LARGE'];
const outcome = (value) => resultOrRefusal(CODES, () => see(value, {}, { width: 64, height: 64 }));

const drawing = fc.tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 20 })).chain(([width, height]) => {
  const row = fc.string({ unit: fc.constantFrom('#', '.'), minLength: width, maxLength: width });
  return fc.array(row, { minLength: height, maxLength: height });
});
const writer = fc.constantFrom(
  drawnPng,
  (rows) => gif(rows[0].length, rows.length, [{ rows, disposal: 2 }, { rows }]),
  (rows) => Buffer.from(xbm(rows).replace(/;\n$/, '')),
);

describe('any image', () => {
  it('gives the dots that were written', () =>
    check(150, drawing, writer, (rows, write) => {
      for (const frame of see(write(rows))) assert.deepEqual(frame, rows);
    }));

  it('is refused when it is cut off', () =>
    check(300, drawing, writer, fc.nat(), (rows, write, place) => {
      const file = write(rows);
      assert.equal(outcome(file.subarray(0, place % file.length)).error?.code, 'BAD_PAYLOAD');
    }));

  it('gives a picture or a coded error when it is altered, and prints nothing', async () => {
    const [{ log }, printed] = [console, []];
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    console.log = (line) => printed.push(line);
    try {
      await check(800, drawing, writer, changes, (rows, write, bytes) => {
        const file = write(rows);
        for (const [place, byte] of bytes) file[place % file.length] = byte;
        const { result } = outcome(file);
        // Only PNG has checksums.
        if (result && write === drawnPng) assert.deepEqual(result, [rows]);
      });
    } finally {
      console.log = log;
    }
    assert.deepEqual(printed, []);
  });

  it('gives a picture or a coded error for any rows behind sound checksums', () => {
    const shape = fc.record({ type: fc.nat(6), depth: fc.constantFrom(1, 2, 4, 8, 16), interlaced: fc.boolean() });
    return check(500, shape, fc.uint8Array({ max: 5, maxLength: 9 }), (more, rows) =>
      outcome(rawPng({ width: 1, height: 1, ...more }, rows)),
    );
  });

  it('gives a picture or a coded error for any value', () => check(500, anything, outcome));

  it('reads XBM however it is typed and saved', () => {
    const file = typed(['0x01', '0x02', '0xff', '0x03']).chain((numbers) => {
      const head = '/* é { */\r\n#define  a_width\t10 // dots\r#define a_height 2\nconst uint8_t a_bits[] PROGMEM = {';
      const text = `${head}${typeof numbers === 'string' ? numbers : '1, 2, 255, 3,'}};`;
      const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
      return fc.constantFrom(text, Buffer.from(text), marked, Buffer.from(marked).swap16());
    });
    return check(100, file, (value) => assert.deepEqual(see(value), [['#........#', '##########']]));
  });

  it('reads hexadecimal however it is typed and saved', () => {
    const expected = see('00000000000000ab|cd00000000000000');
    return check(100, typed(['00000000000000ab', 'cd00000000000000']), (value) =>
      assert.deepEqual(see(value), expected),
    );
  });
});
