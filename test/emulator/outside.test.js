const assert = require('node:assert/strict');
const { Max6852 } = require('../../dist/src/emulator/max6852');
const { Max6951 } = require('../../dist/src/emulator/max6950');
const { Max6952, Max6953 } = require('../../dist/src/emulator/max6952');
const { I2cTarget, SpiChain } = require('../../dist/src/emulator/wires');
const { readChip } = require('../support/sight');
const { bytes, duties, litOf, send } = require('./wire');

const FONT_EXAMPLE = '05 8A, 05 42, 05 61, 05 51, 05 49, 05 46';
const TWO = ['.###.', '#...#', '....#', '...#.', '..#..', '.#...', '#####'];

function rowsOf({ shape }) {
  return TWO.map((_, row) => shape.map((column) => ((column >> row) & 1 ? '#' : '.')).join(''));
}

/** The lit segments of each digit of a 7-segment chip, such as `'bc'` for a 1. */
function segmentsOf(chip, phase) {
  return chip.look().rows[0].map(({ phases }) => {
    const { shape, point } = phases[phase];
    return [...'abcdefg'].filter((_, index) => shape[0] & (0x40 >> index)).join('') + (point ? '.' : '');
  });
}

const inBothPhases = (chip) => [0, 1].map((phase) => readChip(chip, { phase }));

/** The screens of nsayer/GPS_clock and of John-Karatka/MAX6953, in their order: each builds on those before it. */
const GPS_CLOCK = [
  '04 2D, 03 07, 02 0F, 01 00, 60 15, 61 1D, 63 5F, 64 67, 65 5B',
  '01 00, 04 2D, 01 30, 60 0F, 61 17, 63 01, 64 00, 65 08',
  '01 00, 04 2D, 01 00, 60 4E, 61 1D, 62 0E, 63 1D, 64 15, 65 5B, 27 36',
];
const KARATKA = ['04 01, 05 F3 42 61 51 49 46, 20 41 17 1B 43', '04 0D, 20 54 49 43 4B, 40 54 4F 43 4B'];

const gpsClockAfter = (screens) => send(new Max6951(), GPS_CLOCK.slice(0, screens).join());

function karatkaAfter(screens) {
  const chip = new Max6953();
  const target = new I2cTarget(chip);
  for (const write of KARATKA.slice(0, screens).join().split(',')) target.write(bytes(write));
  return chip;
}

describe('emulator, given byte sequences from outside this project', () => {
  it('shows SLII at full brightness for the article on driving a MAX6952 from an MSP430', () => {
    const chip = send(new Max6952(), '04 01, 03 01, 01 FF, 02 FF, 20 53, 21 4C, 22 49, 23 49');
    assert.equal(readChip(chip), 'SLII');
    assert.deepEqual(duties(chip), [15, 15, 15, 15]);
    assert.deepEqual(chip.violations, []);
  });

  it("holds a 2 in RAM02 after the MAX6952 and MAX6852 datasheets' font example", () => {
    assert.deepEqual(rowsOf(litOf(send(new Max6952(), FONT_EXAMPLE + ', 20 02, 04 01'), 0)), TWO);
    assert.deepEqual(rowsOf(litOf(send(new Max6852(), FONT_EXAMPLE + ', 0E 79, 20 02, 04 01'), 0)), TWO);
  });

  it("holds a 2 in RAM02 after the MAX6953 datasheet's font example", () => {
    const chip = new Max6953();
    const target = new I2cTarget(chip);
    for (const write of (FONT_EXAMPLE + ', 20 02, 04 01').split(',')) target.write(bytes(write));
    assert.deepEqual(rowsOf(litOf(chip, 0)), TWO);
  });

  it('lights everything, then is blank with fast blink enabled, for nsayer/GPS_clock on a MAX6951', () => {
    const chip = send(new Max6951(), '04 2D, 03 07, 01 00, 02 0F, 07 01');
    assert.equal(readChip(chip), '8.'.repeat(8));
    assert.equal(readChip(send(chip, '07 00')), ' '.repeat(8));
    assert.equal(chip.look().phaseMs, 500);
    assert.equal(readChip(send(chip, '47 30'), { phase: 1 }), '       1');
    assert.deepEqual(chip.violations, []);
  });

  it('runs four digits at level 7 for John-Karatka/MAX6953', () => {
    const chip = new Max6953();
    const target = new I2cTarget(chip);
    target.write(bytes('04 01'));
    target.write(bytes('01 77 77 01'));
    assert.deepEqual(duties(chip), [8, 8, 8, 8]);
    assert.deepEqual(chip.violations, []);
  });

  it('shows "no GPS" for nsayer/GPS_clock, whose G has the form of a 6', () => {
    const chip = gpsClockAfter(1);
    for (const phase of [0, 1]) {
      assert.deepEqual(segmentsOf(chip, phase), ['ceg', 'cdeg', '', 'acdefg', 'abefg', 'acdfg', '', '']);
    }
    assert.deepEqual(chip.violations, []);
  });

  it('then shows "th -08", with two digits decoded', () => {
    const chip = gpsClockAfter(2);
    assert.deepEqual(inBothPhases(chip), ['th -08  ', 'th -08  ']);
    assert.deepEqual(chip.violations, []);
  });

  it('then shows "CoLonS", and digit 7 in the first phase only', () => {
    const chip = gpsClockAfter(3);
    const word = ['adef', 'cdeg', 'def', 'cdeg', 'ceg', 'acdfg', ''];
    assert.deepEqual(segmentsOf(chip, 0), [...word, 'bcef']);
    assert.deepEqual(segmentsOf(chip, 1), [...word, '']);
    assert.deepEqual(chip.violations, []);
  });

  it('shows MAX6952 on two chained chips for KaiKrause/MAX6952, with the nearest on the left', () => {
    const chips = [new Max6952(), new Max6952()];
    const chain = new SpiChain(chips);
    const frames = '03 01 03 01, 04 20 04 20, 04 15 04 15, 63 20 63 36, 62 32 62 58, 61 35 61 41, 60 39 60 4D';
    for (const frame of frames.split(',')) chain.transfer(bytes(frame));
    assert.deepEqual(chips.map(inBothPhases), [
      ['MAX6', 'MAX6'],
      ['952 ', '952 '],
    ]);
    for (const chip of chips) assert.deepEqual(chip.violations, []);
  });

  it('shows A2°C for John-Karatka/MAX6953, with the 2 from RAM23', () => {
    const chip = karatkaAfter(1);
    assert.deepEqual(rowsOf(litOf(chip, 1)), TWO);
    assert.deepEqual(inBothPhases(chip), ['A2°C', 'A2°C']);
    assert.deepEqual(chip.violations, []);
  });

  it('then shows TICK and TOCK in turn', () => {
    const chip = karatkaAfter(2);
    assert.deepEqual(inBothPhases(chip), ['TICK', 'TOCK']);
    assert.equal(chip.look().phaseMs, 500);
    assert.deepEqual(chip.violations, []);
  });
});
