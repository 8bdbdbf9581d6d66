// The worst files within the limits, from the message to the chips.
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setTimeout: sleep } = require('node:timers/promises');
const { chunk, gif, range, rawPng, xbm } = require('../test/images/files');
const { median, printTable, short, threadMs } = require('./meter');
const { deploy, send } = require('./runtime');

const ROUNDS = 5;
const DISPLAYS = {
  '128 modules': { model: 'MAX7219', leds: 'matrix', chain: 128, moduleRows: 8 },
  'a tube': { model: 'MAX6852', digits: 48 },
};

function animation(side, count) {
  const stripes = (shift) => Uint8Array.from({ length: side * side }, (_, dot) => ((dot / side + shift) >> 5) & 1);
  return gif(
    side,
    side,
    range(count).map((shift) => ({ width: side, height: side, indexes: stripes(shift), disposal: 3 })),
  );
}

function files() {
  const deep = { width: 1024, height: 1024, type: 6, depth: 16, interlaced: true };
  // Each of the 1,920 rows of its passes starts with its filter, and 4 is the slowest.
  const rows = Buffer.alloc(1024 * 1024 * 8 + 1920, 4);
  const padded = rawPng(deep, rows, Array(85_000).fill(chunk('IDAT')));
  return {
    'PNG, 1,024², 16 bits, interlaced': rawPng(deep, rows),
    'the same in 85,000 chunks, as base64': padded.toString('base64'),
    'GIF, 16 frames of 1,000²': animation(1000, 16),
    'GIF, 256 frames of 250²': animation(250, 256),
    'GIF, 256 frames of 90²': animation(90, 256),
    'XBM, 1,024²': xbm(Array(1024).fill('#'.repeat(1024))),
  };
}

async function cost(payload) {
  await send('image', 1, () => '');
  globalThis.gc();
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await sleep(100);
  const before = process.memoryUsage.rss();
  let [peak, last, cpuMs] = [before, threadMs(), 0];
  const timer = setInterval(() => {
    const now = threadMs();
    [peak, last, cpuMs] = [Math.max(peak, process.memoryUsage.rss()), now, Math.max(cpuMs, now - last)];
  }, 1);
  const start = performance.now();
  await send('image', 1, () => payload);
  const ms = performance.now() - start;
  await sleep(250);
  clearInterval(timer);
  delay.disable();
  return { ms, cpuMs, holdMs: delay.max / 1e6, mb: (peak - before) / 1e6 };
}

async function images() {
  const [rows, payloads] = [[], files()];
  for (const [display, chip] of Object.entries(DISPLAYS)) {
    await deploy(chip, { image: { type: 'max-image' } });
    for (const [name, payload] of Object.entries(payloads)) {
      const costs = [];
      for (let round = 0; round < ROUNDS; round++) costs.push(await cost(payload));
      const [ms, holds, cpu, mb] = ['ms', 'holdMs', 'cpuMs', 'mb'].map((key) => costs.map((each) => each[key]));
      const times = [median(ms), median(holds), Math.max(...holds), Math.max(...cpu)].map(
        (each) => `${short(each)} ms`,
      );
      rows.push([name, display, ...times, `${Math.round(Math.max(...mb))} MB`]);
    }
  }
  printTable(
    'Images',
    ['file', 'display', 'until done', 'longest hold, median', 'at worst', 'in CPU time', 'peak memory added'],
    rows,
  );
}

module.exports = { images };
