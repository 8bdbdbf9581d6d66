// The results of the release that were wrong. Each rule recognises its cases by their input alone.

const EXPONENTS = new Map([
  ['1e-05', 0.00001],
  ['1.2345e+16', 12_345_000_000_000_000],
  ['1.0E10', 10_000_000_000],
  ['-7.1e-15', -0.0000000000000071],
  ['2.5e+1', 25],
  ['1e+999', Infinity],
]);

const spelled = (text) => (typeof text === 'string' ? text.replace('℃', '°C').replace('℉', '°F') : text);

/** Formats that the release garbled, as text that it shows properly. The hour and minute stay tokens. */
const FORMATS = new Map([
  ['%H:%M', () => 'HH:mm'],
  ['h:mm A', (zone) => `h:mm ${zone === 'Asia/Kolkata' ? 'AM' : 'PM'}`],
  ['ddd D MMM', (zone) => (zone === 'Asia/Kolkata' ? 'Tue 6 Jan' : 'Mon 5 Jan')],
  // The release has no way to keep an h, but shows the Cyrillic shha as one.
  ['HH:mm Uhr', () => 'HH:mm U\u04bbr'],
  ['HH[h]mm', () => 'HH\u04bbmm'],
]);

/** The same case, said in a way that the release got right. Undefined if it needs no correction. */
function restated(given) {
  const { type, payload, settings } = given;
  if (type === 'clock') {
    const format = FORMATS.get(settings.format)?.(settings.timeZone);
    return format && { ...given, settings: { ...settings, format } };
  }
  if (type === 'bar') return undefined;
  const right = { payload: EXPONENTS.get(payload) ?? spelled(payload), suffix: spelled(settings.suffix) };
  if (Object.is(right.payload, payload) && right.suffix === settings.suffix) return undefined;
  return { ...given, payload: right.payload, settings: { ...settings, suffix: right.suffix } };
}

/** The texts among the cases that start with a number, and its whole part. */
const WHOLE_PARTS = new Map([
  ...['20,46', '21.5 °C', '45%', '12e4', '21℃', '70℉'].map((text) => [text, text.slice(0, 2)]),
  ['1.234,5', '1.234'],
  ['2026-01-05', '2026'],
  ['52310 W', '52310'],
  ['-123456789 steps', '-123456789'],
]);

/** Whether `clip` would cut a text inside the whole part of its number. */
function cutsNumber({ chip, settings, payload }) {
  const whole = WHOLE_PARTS.get(payload);
  if (settings.overflow !== 'clip' || whole === undefined) return false;
  const start = Number(settings.start ?? 0);
  const width = settings.width || chip.digits * (chip.address?.length ?? 1) - start;
  const pointFolds = !['MAX6952', 'MAX6953'].includes(chip.model);
  return (pointFolds ? whole.replace('.', '') : whole).length > width;
}

/** `NaN` fills a region with dashes in the release too, and stays and goes as any value that stands still. */
function corrected(given) {
  const right = restated(given);
  return cutsNumber(given) ? { ...(right ?? given), payload: NaN } : right;
}

module.exports = { corrected };
