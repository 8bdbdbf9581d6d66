const { createHash } = require('node:crypto');
const { Random } = require('../model/random');
const { readDigit } = require('../support/sight');

const COUNT = 1500;
/** Monday 5 January 2026, 20:34:56 UTC. */
const DATE = Date.UTC(2026, 0, 5, 20, 34, 56);
/** The waits between looks: into a scroll, then past a page's turn and a notification's end. */
const WAITS_MS = [0, 1700, 3900];

const CHIPS = [
  { model: 'MAX6951', digits: 4 },
  { model: 'MAX7219', digits: 8 },
  { model: 'MAX6952', digits: 4 },
  { model: 'MAX6953', digits: 4, address: [0x50, 0x51] },
  { model: 'MAX6852', digits: 6, rows: 1 },
  { model: 'MAX6852', digits: 10, rows: 2 },
];

const TEXTS = [
  ...['', ' ', 'Hi', 'Hello world', 'a.b,c:d', '...', 'Grüße', 'Привет', ':heart: you', ':nothing:', '\ufeffAb\r\n'],
  ...['a\nb', '1\n234', 'a\n\nb\nc', 'a\tb', '&amp;', '{"a":1}', 'unavailable', 'None', 'NaN', 'null', 'Infinity'],
  ...['20,46', '1,234', '1.234,5', '1 234', '21.5 °C', '45%', '12e4', '0x1F', '1:50', 'PT1M50S', '2026-01-05'],
  ...['52310 W', '-123456789 steps', '1.23456789 V', 'T 123456789', '007', '+5', '-0', '.5', '5.', ' 12 ', '1.2.3'],
  ...['1e-05', '1.2345e+16', '1.0E10', '-7.1e-15', '2.5e+1', '1e+999', '21℃', '70℉'],
];
const OTHERS = [
  true,
  false,
  null,
  undefined,
  NaN,
  Infinity,
  -0,
  1e21,
  1e-7,
  {},
  [],
  ['a', 'b'],
  [1.5, 2],
  [null],
  new Date(DATE),
];
const FORMATS = [
  ...['HH:mm', 'H:mm', 'hh:mm:ss', 'h:mm', 'HHmm', 'HH.mm', 'mm:ss', 'DD.MM.', 'DD/MM/YY', 'YYYY', 'HH mm'],
  ...['Time HH:mm', 'A HH:mm', '[HH:mm]', 'YYYY-MM-DDTHH:mm', 'DD-MM HH:mm'],
  ...['ddd D MMM', 'h:mm A', '%H:%M', 'HH:mm Uhr', 'HH[h]mm'],
];

function payloadOf(random) {
  const digits = (most) => random.list(random.int(1, most), () => random.pick(...'012345678999')).join('');
  const numeral = () => random.pick('', '', '-') + digits(7) + (random.chance(0.7) ? `.${digits(5)}` : '');
  return random.pick(
    numeral,
    () => Number(numeral()),
    () => random.pick(...TEXTS),
    () => random.pick(...TEXTS),
    () => (random.chance(0.3) ? Buffer.from(random.pick(numeral(), 'Grüße')) : random.pick(...OTHERS)),
  )();
}

/** Each option is left out more often than not. */
function some(random, choices) {
  const chosen = Object.entries(choices).filter(() => random.chance(0.3));
  return Object.fromEntries(chosen.map(([name, values]) => [name, random.pick(...values)]));
}

const REGION = { start: [0, 1, '1'], width: [1, 2, 3, 3, ''] };
const ALIGN = { align: ['auto', 'left', 'right', 'center'] };
const TEXT = {
  ...{ ...REGION, ...ALIGN, decimals: [0, 1, 2, '3', ''], zeroPad: [true, 'false'], radix: [10, 16] },
  ...{ suffix: ['°C', 'W', ' V', '%', '℃'], scroll: ['loop', 'bounce', 'once'], scrollMs: [100, 450] },
};
const OPTIONS = {
  text: TEXT,
  pages: { ...TEXT, seconds: [1, 3], lifetime: [4] },
  notify: { ...TEXT, seconds: [0, 1] },
  bar: { ...REGION, min: [-50, 10], max: [1000, '50'] },
  clock: { ...REGION, ...ALIGN, blinkColon: [false] },
};
const BAD_OVERRIDES = [{ width: 99 }, { decimals: -1 }, { align: 'up' }, { radix: 7 }, { row: 2 }];

function caseOf(random) {
  const type = random.weighted({ text: 6, pages: 2, notify: 2, bar: 1, clock: 2 });
  const [chip, settings] = [random.pick(...CHIPS), some(random, OPTIONS[type])];
  if (type === 'clock') {
    const timeZone = random.pick('UTC', 'Asia/Kolkata', 'America/New_York');
    return { type, chip, settings: { ...settings, timeZone, format: random.pick(...FORMATS) }, payload: true };
  }
  if (type !== 'bar' && random.chance(0.4)) settings.overflow = 'clip';
  const display = random.chance(0.03) ? random.pick(...BAD_OVERRIDES) : undefined;
  return { type, chip, settings, payload: payloadOf(random), display };
}

const random = new Random(3108);
const CASES = random.list(COUNT, () => caseOf(random));
/** Ties the recording to the cases that it was made from. */
const FINGERPRINT = createHash('sha256').update(JSON.stringify(CASES)).digest('hex').slice(0, 16);

/** A shape that is no character, such as a part of a bar, is given in hexadecimal. */
function readCell(digit) {
  return readDigit(digit).replace('▒', () => `<${Buffer.from(digit.phases[0].shape).toString('hex')}>`);
}

/** An error code, or the pictures that follow each other, with `|` between them and `\n` between their rows. */
async function play(Stage, { type, chip, settings, payload, display }) {
  const stage = await new Stage({ ...chip, refreshSeconds: 0 }, { [type]: settings }, DATE).deploy();
  try {
    stage.deliver(type, { payload, topic: 'first', display });
    if (type === 'pages') stage.deliver(type, { payload: 'P', topic: 'second' });
    await stage.idle();
    const pictures = [];
    for (const ms of WAITS_MS) {
      await stage.pass(ms);
      const rows = chip.rows === 2 ? [0, 1] : [0];
      const picture = rows.map((row) => stage.digits(row).map(readCell).join('').trimEnd()).join('\n');
      pictures.push(picture === pictures.findLast((each) => each !== '=') ? '=' : picture);
    }
    return pictures.join('|');
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  } finally {
    await stage.stop();
  }
}

module.exports = { CASES, FINGERPRINT, play };
