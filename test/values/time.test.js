const assert = require('node:assert/strict');
const vm = require('node:vm');
const fc = require('fast-check');
const { readDateTime, readTime } = require('../../dist/src/values/time');
const { TimeFormat } = require('../../dist/src/values/time-format');
const { anything, check } = require('../properties/seeded');

const EVENING = Date.UTC(2026, 0, 5, 20, 34);
const zones = fc.constantFrom('UTC', undefined, ...Intl.supportedValuesOf('timeZone'));
const moments = fc.integer({ min: Date.UTC(1900, 0) / 1000, max: Date.UTC(2100, 0) / 1000 }).map((s) => s * 1000);

describe('times', () => {
  it('reads Dates and ISO text with a time, by both functions', () => {
    const same = [
      new Date(EVENING),
      vm.runInNewContext(`new Date(${EVENING})`),
      '2026-01-05T20:34Z',
      '20260105T203400Z',
      '2026-01-05 21:34:00+01:00',
      '2026-01-05T15:04:00.000000-0530',
      '2026-01-05 22:34:00 +02',
      ' 2026-01-06t05:34\n',
      '2026-01-05 20:34:00 UTC',
    ];
    for (const read of [readTime, readDateTime]) {
      for (const raw of same) assert.equal(read(raw, 'Asia/Tokyo'), EVENING, String(raw));
      assert.equal(read('2026-01-05T20:34:00,9999Z', undefined), EVENING + 999);
      assert.equal(read('2026-01-05T24:00', 'UTC'), Date.UTC(2026, 0, 6));
      assert.equal(read('0099-01-01T00:00', 'UTC'), Date.parse('0099-01-01T00:00Z'));
    }
  });

  it('reads counts and bare dates, but not as a date and time', () => {
    const cases = [
      [EVENING, EVENING],
      [EVENING / 1000, EVENING],
      [`${EVENING}`, EVENING],
      ['1767645240.123', EVENING + 123],
      [0, 0],
      [-0, 0],
      [1e11, 1e11],
      [1e11 - 1, 1e14 - 1000],
      [-1e12, -1e12],
      ['2024-02-29', Date.UTC(2024, 1, 29, 7)],
    ];
    for (const [raw, epochMs] of cases) {
      assert.equal(readTime(raw, 'America/Denver'), epochMs, String(raw));
      assert.equal(readDateTime(raw, 'America/Denver'), undefined, String(raw));
    }
  });

  it('refuses what is no time, or could be another', () => {
    const wrong = [
      '',
      'today',
      '20:34',
      '1/5/26',
      '2026-02-29',
      '2026-13-01',
      '2026-04-31T10:00',
      '2026-01-00',
      '20260105',
      '20260105203400',
      '2026-01-05T24:01',
      '2026-01-05T20:60',
      '2026-01-05T20:34+25:00',
      '2026-01-05T20:34 CET',
      '1'.repeat(10_000),
      `2026-01-05T20:34:00.${'1'.repeat(9900)}!`,
      EVENING * 1000,
      NaN,
      Infinity,
      new Date(NaN),
      null,
      undefined,
      true,
      [EVENING],
      { getTime: () => 0, [Symbol.toStringTag]: 'Date' },
    ];
    wrong.forEach((raw, index) => assert.equal(readTime(raw, 'UTC'), undefined, `case ${index}`));
  });

  it('is right on both sides of a change of the clocks', () => {
    const cases = [
      ['Europe/Berlin', '2026-03-29T01:59', '+01:00'],
      ['Europe/Berlin', '2026-03-29T02:30', '+01:00'],
      ['Europe/Berlin', '2026-03-29T03:00', '+02:00'],
      ['Europe/Berlin', '2026-10-25T02:30', '+02:00'],
      ['Europe/Berlin', '2026-10-25T03:00', '+01:00'],
      ['America/New_York', '2026-11-01T01:30', '-04:00'],
      ['America/New_York', '2026-11-01T02:00', '-05:00'],
      ['Pacific/Apia', '2011-12-31T00:00', '+14:00'],
    ];
    for (const [zone, text, offset] of cases) assert.equal(readTime(text, zone), Date.parse(text + offset), text);
  });

  it("takes the system's zone if there is none", () =>
    assert.equal(readTime('2026-07-05T06:30', undefined), new Date(2026, 6, 5, 6, 30).getTime()));

  it('writes what Intl writes in every zone, and reads it back', () =>
    check(600, moments, zones, (epochMs, timeZone) => {
      // The system's offset is known to the minute only, which is enough from 1972 on.
      fc.pre(timeZone !== undefined || epochMs > Date.UTC(1973, 0));
      const wallTime = (moment) => new Date(moment).toLocaleString('sv', { timeZone });
      const text = new TimeFormat('YYYY-MM-DD HH:mm:ss', timeZone).text(epochMs);
      assert.equal(text, wallTime(epochMs));
      const read = readTime(text, timeZone);
      assert.ok(read === epochMs || (read < epochMs && wallTime(read) === text), `${text} is read as ${read}`);
      assert.equal(readTime(new Date(epochMs).toISOString(), timeZone), epochMs);
    }));

  it('gives whole milliseconds or nothing, for anything', () =>
    check(500, anything, (raw) => assert.ok(Number.isInteger(readTime(raw, 'Europe/Paris') ?? 0))));
});
