const { setTimeout: sleep } = require('node:timers/promises');
const { addonAlone } = require('./addon-alone');
const { fonts } = require('./fonts');
const { images } = require('./images');
const { matrix, ownWork, smooth } = require('./scrolls');
const { measure, printTable, ratio, short, sideBySide, us } = require('./meter');
const { deploy, send } = require('./runtime');

const text = { type: 'max-text' };
const change = { type: 'change', rules: [{ t: 'set', p: 'topic', pt: 'msg', to: 'x', tot: 'str' }] };
const baseline = (model, speedHz = 1e6) => ({ type: 'baseline', model, speedHz });
const one = (id, payload) => send(id, 1, () => payload);
const flood = (id, count) => () => send(id, count, (index) => index);
const percent = (part, all) => `${((100 * part) / all).toFixed(2)} %`;

/** Text of which every character differs from one turn to the next. */
const letters = (length, turn) => (turn % 2 ? 'AB' : 'BA').repeat(length / 2);
const tubeRows = (turn) => [letters(48, turn), letters(48, turn)];
const TUBE = { model: 'MAX6852', digits: 48 };

async function traffic() {
  const cases = [
    ['MAX6951, 8 new digits', { model: 'MAX6951' }, 87654321, 12345678, '1 / 16'],
    ['MAX6951, 1 new digit', { model: 'MAX6951' }, 12345678, 12345679, '1 / 2'],
    ['MAX6951, the same value', { model: 'MAX6951' }, 12345678, 12345678, '0 / 0'],
    ['MAX6953, 4 new characters', { model: 'MAX6953' }, 'ABCD', 'WXYZ', '1 / 6'],
    ['MAX6852, 96 new characters', TUBE, tubeRows(0), tubeRows(1), '3 / 192'],
  ];
  const cost = ({ calls, bytes }) => `${calls} / ${bytes}`;
  const rows = [];
  for (const [name, chip, before, after, least] of cases) {
    await deploy(chip, { text, baseline: baseline(chip.model) });
    await one('text', before);
    rows.push([
      name,
      least,
      cost(await measure(() => one('text', after))),
      cost(await measure(() => one('baseline', after))),
    ]);
  }
  await deploy({ model: 'MAX6953' }, { text, blink: { type: 'max-blink' } });
  await one('text', 'ABCD');
  await one('blink', 'fast');
  rows.push(['MAX6953, blinking for 2 s', '0 / 0', cost(await measure(() => sleep(2000))), '']);
  printTable('Calls / bytes', ['update', 'least possible', 'this package', 'baseline'], rows);
}

async function floods() {
  const count = 20_000;
  await deploy({ model: 'MAX6951' }, { text, change, baseline: baseline('MAX6951') });
  const [ours, changes] = await sideBySide([flood('text', count), flood('change', count)], { rounds: 61 });
  const [again, usual] = await sideBySide([flood('text', count), flood('baseline', count)], { rounds: 3 });
  await deploy({ model: 'MAX6951' }, { text: { ...text, label: 'P', suffix: 'W', locale: 'de-DE' }, change });
  const [dressed, plain] = await sideBySide([flood('text', count), flood('change', count)], { rounds: 61 });
  printTable(
    `A flood of ${count} numbers to a MAX6951`,
    ['against', 'this package', 'the other', 'ratio'],
    [
      ['the change node', `${short(ours.ms)} ms`, `${short(changes.ms)} ms`, `${ratio(ours.ms, changes.ms)} its time`],
      [
        'the same, with label, unit and locale',
        `${short(dressed.ms)} ms`,
        `${short(plain.ms)} ms`,
        `${ratio(dressed.ms, plain.ms)} its time`,
      ],
      ['the baseline', `${short(again.ms)} ms`, `${short(usual.ms)} ms`, `${ratio(usual.ms, again.ms)} faster`],
    ],
  );
}

async function updates() {
  const cases = [
    ['MAX6852, 96 characters', TUBE, 96, tubeRows],
    ['the same at 16 MHz', { ...TUBE, speedHz: 16e6 }, 96, tubeRows],
    ['MAX6953, 4 characters', { model: 'MAX6953' }, 4, (turn) => letters(4, turn)],
    ['MAX6951, 8 digits', { model: 'MAX6951' }, 8, (turn) => (turn % 2 ? 12345678 : 87654321)],
  ];
  const [times, holds] = [[], []];
  for (const [name, chip, digits, payloadOf] of cases) {
    await deploy(chip, { text, baseline: baseline(chip.model, chip.speedHz) });
    const tasks = ['text', 'baseline'].map((id) => (turn) => one(id, payloadOf(turn)));
    const addon = addonAlone(chip, digits);
    const [ours, usual, least] = await sideBySide([...tasks, addon.send], { times: 300 });
    addon.close();
    times.push([
      name,
      us(ours.ms),
      us(usual.ms),
      ratio(usual.ms, ours.ms),
      us(ours.wireMs),
      ratio(usual.ms, ours.wireMs),
    ]);
    holds.push([
      name,
      us(ours.loopMs),
      us(usual.loopMs),
      short(ours.loopMs / usual.loopMs),
      us(least.loopMs),
      short(least.loopMs / usual.loopMs),
    ]);
  }
  printTable(
    'One update, from message to done',
    ['update', 'this package', 'baseline', 'speed-up', 'wire alone', 'most that the wire allows'],
    times,
  );
  printTable(
    'Event-loop time of one update',
    ['update', 'this package', 'baseline', 'share', 'addon alone', 'its share'],
    holds,
  );
}

async function scaling() {
  const row = (name, [small, large]) => [name, us(small.ms), us(large.ms), ratio(large.ms, small.ms)];
  await deploy({ model: 'MAX6951' }, { text });
  const messages = await sideBySide([flood('text', 10_000), flood('text', 100_000)]);
  await deploy({ model: 'MAX6952' }, { text: { ...text, scrollMs: 60_000 } });
  const long = (length) => (turn) => one('text', `${turn % 2}öl, `.repeat(length / 5));
  const texts = await sideBySide([long(1000), long(10_000)], { times: 20 });
  const chips = [];
  for (const chain of [3, 30]) {
    await deploy({ model: 'MAX6952', chain }, { text });
    chips.push(...(await sideBySide([(turn) => one('text', letters(4 * chain, turn))], { times: 100 })));
  }
  printTable(
    'Ten times as much',
    ['what', 'small', 'large', 'ratio'],
    [
      row('10,000 and 100,000 messages', messages),
      row('1,000 and 10,000 characters', texts),
      row('3 and 30 chained MAX6952', chips),
    ],
  );
}

async function heap() {
  const usedMb = async () => {
    await sleep(100);
    globalThis.gc();
    return process.memoryUsage().heapUsed / 1e6;
  };
  await deploy({ model: 'MAX6951' }, { text });
  const before = await usedMb();
  await flood('text', 100_000)();
  const after = await usedMb();
  printTable('Heap', ['before', 'after 100,000 messages'], [[`${before.toFixed(1)} MB`, `${after.toFixed(1)} MB`]]);
}

async function background() {
  const chain = { model: 'MAX6952', chain: 32 };
  const story = 'The quick brown fox jumps over the lazy dog. '.repeat(6);
  const cases = [
    ['32 MAX6952, scrolling', chain, text, story],
    ['32 MAX6952, scrolling smoothly', chain, { ...text, smooth: true }, story],
    ['32 MAX6952, idle', chain, text, 'Hello'],
    ['MAX6951, idle', { model: 'MAX6951' }, text, 21.5],
    ['MAX6953, idle', { model: 'MAX6953' }, text, 21.5],
    ['MAX6852, idle', { model: 'MAX6852' }, text, 21.5],
    ['MAX6951, refresh off', { model: 'MAX6951', refreshSeconds: 0 }, text, 21.5],
  ];
  const rows = [];
  for (const [name, chip, node, payload] of cases) {
    await deploy({ refreshSeconds: 2, ...chip }, { text: node });
    await one('text', payload);
    const [{ ms, cpuMs, wireMs }] = await sideBySide([() => sleep(6000)], { rounds: 5 });
    rows.push([name, percent(cpuMs, ms), percent(wireMs, ms)]);
  }
  printTable('Left alone', ['display', 'share of one core', 'share of the bus'], rows);
}

module.exports = { traffic, floods, updates, scaling, heap, background, matrix, smooth, ownWork, images, fonts };
