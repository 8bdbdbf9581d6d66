const assert = require('node:assert/strict');
const fc = require('fast-check');
const { durationForms, readDuration } = require('../../dist/src/values/duration');
const { check } = require('../properties/seeded');

describe('durations', () => {
  it('reads a number in its unit, without binary noise', () => {
    const cases = [
      [110, 's', 110],
      [59.9, 's', 59.9],
      [4.35, 'min', 261],
      ['4.35', 'min', 261],
      [1.1, 'h', 3960],
      [90_000, 'ms', 90],
      [1 / 3, 'h', 1200],
      [-65, 's', -65],
      [-0, 's', 0],
      ['1e3', 'ms', 1],
      [' 1,5 ', 'h', 5400],
    ];
    for (const [raw, unit, seconds] of cases) assert.equal(readDuration(raw, unit), seconds, `${raw} ${unit}`);
  });

  it('reads text that has its own units, whatever the unit of numbers', () => {
    const cases = {
      ...{
        '1:50': 110,
        '90:00': 5400,
        '0:01:50.5': 110.5,
        '-1:05': -65,
        '−0:30': -30,
        '-0:00': 0,
        '100:00:00': 360_000,
      },
      ...{ PT1M50S: 110, P2DT3H: 183_600, 'PT0,5S': 0.5, P1W: 604_800, '-PT5M': -300, P0Y0M1D: 86_400 },
      ...{ '1h 30m': 5400, '1H30M': 5400, '90 min': 5400, '1h30': 5400, '1m30': 90, '1.5 hours': 5400, '250ms': 0.25 },
      ...{ '1 hour and 5 seconds': 3605, '-2d 3h': -183_600, '4.35 min': 261, '2 Minutes': 120 },
      ...{
        '1 day, 2:03:04': 93_784,
        '3 days, 2:03': 266_580,
        '-1 day, 23:59:59.900000': -0.1,
        '-1d 01:00:00': -90_000,
      },
    };
    for (const [text, seconds] of Object.entries(cases)) assert.equal(readDuration(text, 'h'), seconds, text);
  });

  it('refuses what is not surely a duration', () => {
    const texts = [
      '',
      ' ',
      '-',
      'soon',
      '1:5',
      '1:75',
      '1:60:00',
      '1:02:03:04',
      '1,234',
      '1,234 s',
      '0x10',
      '1 2',
      '--1',
      'P',
      'PT',
      'P1DT',
      'P1M',
      'P1Y',
      '1 month',
      '5M',
      '30m 1h',
      '1h 1h',
      '1h5',
      '1h75',
      '1d12',
      '1h -5m',
      '5 km',
      '8:34 PM',
      '2026-01-05',
      '1e999',
      '5 constructor',
    ];
    for (const raw of [...texts, NaN, Infinity, 1_767_645_240_000])
      assert.equal(readDuration(raw, 's'), undefined, raw);
  });

  it('refuses the longest texts', () => {
    for (const start of ['', 'P', 'PT', '1:', '1h', '1 day, '])
      for (const piece of ['1', '0', '1 ', '1:', '1,', '1h', ' '])
        assert.equal(readDuration(`${start}${piece.repeat(9990 / piece.length)}!`, 's'), undefined);
  });

  it('lists the forms from longest to shortest', () => {
    const cases = [
      [0, '0:00'],
      [-0, '0:00'],
      [59, '0:59'],
      [-1, '-0:01'],
      [60, '1:00', '1m'],
      [3599, '59:59', '59m'],
      [-65, '-1:05', '-1m'],
      [3723, '1:02:03', '1h02', '1h'],
      [86_399, '23:59:59', '23h59', '23h'],
      [86_400, '1d 0h', '1d0h', '1d'],
      [183_600, '2d 3h', '2d3h', '2d'],
    ];
    for (const [seconds, ...forms] of cases) assert.deepEqual(durationForms(seconds), forms);
  });

  it('reads every form back, to the precision that it shows', () => {
    const within = (most) => fc.integer({ min: -most, max: most });
    return check(2000, fc.oneof(within(4000), within(100_000), within(1e9)), (seconds) => {
      for (const form of durationForms(seconds)) {
        const step = form.includes(':') ? 1 : ({ d: 86_400, h: 3600 }[form.at(-1)] ?? 60);
        assert.equal(readDuration(form, 'ms'), seconds - (seconds % step), form);
      }
    });
  });

  it('reads hundredths of an hour as whole seconds', () =>
    check(1000, fc.nat(1e7), (hundredths) => assert.equal(readDuration(hundredths / 100, 'h'), hundredths * 36)));
});
