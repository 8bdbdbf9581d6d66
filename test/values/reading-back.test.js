const assert = require('node:assert/strict');
const fc = require('fast-check');
const { anything, check, resultOrRefusal } = require('../properties/seeded');
const { readDigit } = require('../support/sight');
const { all, describeModels, has, rowOf } = require('../support/stage-models');

const WIDTH = 12;
/** Each locale's decimal sign and thousands separator, as far as a display has them. */
const SIGNS = { '': '.,', 'de-DE': ',.', fr: ', ', 'de-CH': ".'", 'en-IN': '.,', hi: '.,', ar: '.,', fa: '.,' };
const POWERS = { k: 3n, M: 6n, G: 9n };
const escaped = (text) => text.replace(/[$.]/g, '\\$&');

const common = {
  width: fc.integer({ min: 1, max: WIDTH }),
  overflow: fc.constantFrom('scroll', 'clip', 'shrink'),
  align: fc.constantFrom('auto', 'left', 'right', 'center'),
  label: fc.constantFrom('', '', 'P', 'Hot'),
  locale: fc.constantFrom(...Object.keys(SIGNS)),
};
const numberStyle = fc.record({
  ...common,
  prefix: fc.constantFrom('', '', 'E'),
  suffix: fc.constantFrom('', '', 'H', '°C', ' A'),
  decimals: fc.option(fc.nat(4), { nil: undefined, freq: 2 }),
  grouping: fc.boolean(),
  zeroPad: fc.constantFrom(false, false, true),
});

const digits = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'012345678905999'), minLength, maxLength, size: 'max' });
/** A number by its parts, of at most 15 digits, so that a JavaScript number holds it. */
const parts = fc.record({
  sign: fc.constantFrom('', '-'),
  whole: digits(1, 11).map((text) => String(BigInt(text))),
  fraction: digits(0, 4),
});

function written({ sign, whole, fraction }, point = '.', separator = '') {
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, separator) + (fraction && point + fraction);
}

/** Every way to send that number, with the kind that reads it. */
const SENDERS = [
  (number) => ['auto', Number(written(number))],
  (number) => ['auto', written(number)],
  (number) => ['auto', Buffer.from(Number(written(number)).toExponential())],
  (number) => ['number', Number(written(number))],
  (number) => ['number', written(number, '.', "'")],
  (number) => ['number', written({ ...number, fraction: number.fraction.padEnd(4, '0') }, ',', '.')],
];

function assertNumber(shown, number, style, hasSegments) {
  const [point, separator] = hasSegments ? ['.', 'never'] : SIGNS[style.locale];
  const units = [style.suffix];
  if (style.overflow === 'shrink') units.push('', ...Object.keys(POWERS), ...(style.suffix === '°C' ? '°' : ''));
  const mark = escaped(separator);
  const groups = ['en-IN', 'hi'].includes(style.locale) ? `\\d\\d?(?:${mark}\\d\\d)*` : `\\d{1,3}(?:${mark}\\d{3})*`;
  const grouped = style.grouping ? `|${groups}${mark}\\d{3}` : '';
  const form = `^(-?)${style.prefix}(\\d+${grouped})(?:${escaped(point)}(\\d+))?(${units.join('|')})$`;
  const [, sign, whole, fraction = '', unit] = new RegExp(form).exec(shown) ?? assert.fail(`"${shown}" is no number`);
  const read = BigInt(whole.replace(/\D/g, '') + fraction);
  const top = BigInt(number.whole + number.fraction) * 10n ** BigInt(fraction.length);
  const bottom = 10n ** (BigInt(number.fraction.length) + (POWERS[unit] ?? 0n));
  assert.equal(read, (2n * top + bottom) / (2n * bottom), `"${shown}" is a wrong value`);
  assert.equal(sign, read > 0n ? number.sign : '', `"${shown}" has a wrong sign`);
  assert.ok(read > 0n || !POWERS[unit], `"${shown}" says nothing`);
}

/** Each form of a duration, with the seconds in each of its fields. */
const DURATIONS = [
  [/^([1-5]?\d):([0-5]\d)$/, 60, 1],
  [/^(\d\d?):([0-5]\d):([0-5]\d)$/, 3600, 60, 1],
  [/^(\d\d?)m$/, 60],
  [/^(\d\d?)h([0-5]\d)$/, 3600, 60],
  [/^(\d\d?)h$/, 3600],
  [/^(\d+)d ?(\d\d?)h$/, 86_400, 3600],
  [/^(\d+)d$/, 86_400],
];

function assertDuration(shown, seconds) {
  const text = shown.replace(/^-/, '').replaceAll('.', ':');
  const [form, ...sizes] = DURATIONS.find(([each]) => each.test(text)) ?? assert.fail(`"${shown}" is no duration`);
  const read = sizes.reduce((sum, size, index) => sum + size * form.exec(text)[index + 1], 0);
  assert.equal(read, Math.abs(seconds) - (Math.abs(seconds) % sizes.at(-1)), `"${shown}" is a wrong duration`);
  assert.equal(shown.startsWith('-'), seconds < 0);
}

/** Each format, with its fields from the ISO form of the zone's time. */
const FORMATS = {
  'HH:mm': (iso) => [iso.slice(11, 13), iso.slice(14, 16)],
  'HH:mm:ss': (iso) => iso.slice(11, 19).split(':'),
  'DD.MM.YYYY': (iso) => iso.slice(0, 10).split('-').reverse(),
  '%Y-%m-%d %H:%M': (iso) => iso.slice(0, 16).split(/\D/),
};
const ZONE_MINUTES = { UTC: 0, 'Asia/Kolkata': 330, 'Pacific/Honolulu': -600 };

describeModels('What stands still', all, (start, model) => {
  const hasSegments = has(model, 'segments');

  /** Gives `show(payload, style)`: what stands beside the label, or undefined where it moves or is no value. */
  async function watch() {
    const stage = await start({ ...rowOf(model, WIDTH, 3), refreshSeconds: 0 });
    // Seven segments only hint at these letters. They must not look like anything else that is read here.
    const hints = new Map();
    for (const letter of hasSegments ? 'kMm' : '') {
      await stage.send('text', letter);
      assert.doesNotMatch(stage.read()[0], /[\d dhEHAC°G-]/);
      hints.set(stage.digits()[0].phases[0].shape.join(), letter);
    }
    const readCell = (digit) => hints.get(digit.phases[0].shape.join()) ?? readDigit(digit);
    return async (payload, style) => {
      stage.post('text', '');
      await stage.send('text', payload, style);
      if (stage.clock.pending.length > 0) return void assert.notEqual(style.overflow, 'clip');
      const cells = stage.digits().map(readCell);
      assert.equal(cells.slice(style.width).join('').trim(), '');
      const head = (style.label ? `${style.label} ` : '').slice(0, style.width);
      assert.equal(cells.slice(0, head.length).join(''), head);
      const shown = cells.slice(head.length).join('').trim();
      assert.ok(shown !== '' || style.width === head.length, 'The value is left out');
      return /^-*$/.test(shown) ? undefined : shown;
    };
  }

  /** A property that skips what is no value must still have had something to read. */
  async function checkReadings(runs, ...parts) {
    const [test, show] = [parts.pop(), await watch()];
    let readings = 0;
    await check(runs, ...parts, async (...values) => {
      const { payload, style, verify } = test(...values);
      const shown = await show(payload, style);
      if (shown === undefined) return;
      readings++;
      verify(shown);
    });
    assert.ok(readings > runs / 5, `only ${readings} readings`);
  }

  it('reads as the number', () =>
    checkReadings(400, parts, fc.constantFrom(...SENDERS), numberStyle, (number, send, style) => {
      const [kind, payload] = send(number);
      return { payload, style: { ...style, kind }, verify: (shown) => assertNumber(shown, number, style, hasSegments) };
    }));

  it('reads as the duration', () => {
    const length = fc.oneof(...[100, 4000, 100_000, 99_000_000].map((max) => fc.integer({ min: -max / 4, max })));
    const senders = fc.constantFrom(
      (size) => [size + 0.9, 's'],
      (size) => [size * 1000 + 999, 'ms'],
      (size) => [`PT${Math.floor(size / 60)}M${size % 60}S`, 'h'],
      (size) => [`${Math.floor(size / 3600)}h ${Math.floor(size / 60) % 60}m ${size % 60}s`, 'min'],
      (size) => [`${Math.floor(size / 60)}:${String(size % 60).padStart(2, '0')}`, 'ms'],
    );
    return checkReadings(200, length, senders, fc.record(common), (seconds, send, style) => {
      const [size, durationUnit] = send(Math.abs(seconds));
      const [payload, verify] = [seconds < 0 ? `-${size}` : size, (shown) => assertDuration(shown, seconds)];
      return { payload, style: { ...style, kind: 'duration', durationUnit }, verify };
    });
  });

  it('reads as the first fields of the time, each of them whole', () => {
    const [format, timeZone] = [FORMATS, ZONE_MINUTES].map((table) => fc.constantFrom(...Object.keys(table)));
    const [seconds, styles] = [fc.integer({ min: 1e9, max: 2e9 }), fc.record({ ...common, format, timeZone })];
    return checkReadings(200, seconds, fc.nat(4), styles, (since, way, style) => {
      const date = new Date(since * 1000);
      const wall = new Date(date.getTime() + ZONE_MINUTES[style.timeZone] * 60_000).toISOString();
      const fields = FORMATS[style.format](wall);
      const rights = fields.map((_, index) => fields.slice(0, index + 1).join(''));
      const verify = (shown) => assert.ok(rights.includes(shown.replace(/\D/g, '')), `"${shown}" for ${wall}`);
      const payload = [since, date.getTime(), date, date.toISOString(), wall.slice(0, 19)][way];
      return { payload, style: { ...style, kind: 'time' }, verify };
    });
  });

  it('has the whole part of the number that a text starts with', () =>
    checkReadings(100, parts, fc.record(common), (number, style) => ({
      payload: `${written(number)} Hr`,
      style,
      verify: (shown) => assert.equal(/^-?\d*/.exec(shown)[0], number.sign + number.whole),
    })));

  it('is the text as it came, under the kind text', () =>
    checkReadings(100, digits(1, 8), numberStyle, (payload, style) => ({
      payload,
      style: { ...style, kind: 'text' },
      verify: (shown) => assert.equal(shown, payload.slice(0, style.width - (style.label && style.label.length + 1))),
    })));

  it('has no digit where the value is missing', () => {
    const missing = fc.constantFrom(null, undefined, NaN, 'unavailable', 'Unknown', 'None', 'nan', 'null');
    const kinds = fc.constantFrom('auto', 'text', 'number', 'duration', 'time');
    return checkReadings(100, missing, kinds, numberStyle, (payload, kind, style) => ({
      payload,
      style: { ...style, kind, placeholder: 'nn' },
      verify: (shown) => assert.match(shown, /^E?nn(H|°C?| A)?$/),
    }));
  });

  it('is a picture, or comes with a coded error, whatever is sent', async () => {
    const stage = await start({ ...rowOf(model, WIDTH, 3), refreshSeconds: 0 });
    const nearly = fc.string({ unit: fc.constantFrom(..."0019.,:-+eE 'hmdPTZ°\n&;", '℃', '&#10;', '\u202f', '٣') });
    const more = fc.record({
      kind: fc.constantFrom('auto', 'text', 'number', 'duration', 'time'),
      placeholder: fc.constantFrom('', '--'),
      radix: fc.constantFrom(10, 16),
      wrap: fc.boolean(),
      entities: fc.boolean(),
    });
    await check(300, fc.oneof(anything, nearly, nearly), numberStyle, more, async (payload, style, others) => {
      const before = stage.read();
      const post = () => stage.post('text', payload, { ...style, ...others });
      const { result, error } = resultOrRefusal(['BAD_PAYLOAD', 'TOO_LARGE'], post);
      await stage.idle();
      if (error) assert.equal(stage.read(), before);
      else assert.deepEqual(result, { done: true, error: undefined });
    });
  });
});

describeModels(
  'A number as people write it',
  ({ name }) => name === 'MAX6953',
  (start, model) => {
    it('is read as it was meant, with its unit', async () => {
      const stage = await start(rowOf(model, 24, 6));
      const locale = fc.constantFrom('en-US', 'en-IN', 'de-DE', 'de-CH', 'fr', 'sv', 'pt-BR', 'hi', 'es', 'ru');
      const unit = fc.constantFrom('', '%', ' °C', 'kWh', ' m3');
      await check(400, parts, locale, fc.boolean(), unit, async (number, locale, useGrouping, unit) => {
        const places = number.fraction.length;
        const format = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: places });
        const text = format.format(Number(written(number)));
        await stage.send('text', text + unit, { kind: 'number', locale });
        const isZero = !/[1-9]/.test(text);
        // `1.234` is the plain decimal in every locale.
        const right = /^-?\d+\.\d{3}$/.test(text) ? text : written(number);
        assert.equal(stage.read().trim().replace(',', '.'), (isZero ? right.replace('-', '') : right) + unit.trim());
      });
    });
  },
);
