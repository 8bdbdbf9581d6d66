const assert = require('node:assert/strict');
const { listOf, whole } = require('../../dist/src/input/parsers');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');

const MATRIX = { model: 'MAX7219', leds: 'matrix' };

describe('the settings of a panel', () => {
  it('give its size, with width and height changing places at a quarter turn', () => {
    const size = (more) => {
      const { width, rows } = readChipSettings({ ...MATRIX, chain: 6, moduleRows: 2, ...more }).geometry;
      return [width, rows];
    };
    assert.deepEqual(
      [size(), size({ rotate: '90' }), size({ chipSelect: '0-1' })],
      [
        [24, 2],
        [16, 3],
        [48, 2],
      ],
    );
  });

  it('take a wiring as sketches and shops write it', () => {
    for (const module of ['FC16', 'fc16_hw', ' FC-16 ', 'DR1CR0RR0_HW']) {
      assert.equal(readChipSettings({ ...MATRIX, module }).matrix.module, 'DR1CR0RR0');
    }
  });

  for (const [settings, message] of [
    [{ ...MATRIX, chain: 4, moduleRows: 3 }, /does not divide the 4 modules\. Use 1, 2 or 4/],
    [{ ...MATRIX, chain: 65, chipSelect: [0, 1] }, /130 chips\. Use at most 128/],
    [{ ...MATRIX, module: 'FC17' }, /Use FC16, PAROLA/],
    [{ model: 'MAX7219', chain: 33 }, /at most 32/],
    [{ model: 'MAX7219', rotate: 90 }, /set leds to matrix/],
    [{ model: 'MAX6951', leds: 'matrix' }, /or a MAX7219/],
    [{ model: 'MAX6952', rotate: 180 }, /not possible with a MAX6952/],
  ]) {
    it(`refuse ${JSON.stringify(settings)}`, () => {
      assert.throws(() => readChipSettings(settings), { code: 'BAD_CONFIG', message });
    });
  }
});

describe('a list of numbers', () => {
  const read = (raw) => listOf(whole(0, 255), 8)(raw, 'list');

  it('may hold ranges, up or down', () => {
    assert.deepEqual(read('0x50-0x53'), [0x50, 0x51, 0x52, 0x53]);
    assert.deepEqual(read('3..1, 7 .. 8 5 - 4'), [3, 2, 1, 7, 8, 5, 4]);
    assert.deepEqual(read([9, '1-2', '4-4']), [9, 1, 2, 4]);
  });

  it('is refused if its ranges are too long, or half written', () => {
    for (const raw of ['0-8', '0-99999999999999', '0-4 0-4', '3-', '1..2..3']) {
      assert.throws(() => read(raw), { code: 'BAD_PAYLOAD' });
    }
  });
});
