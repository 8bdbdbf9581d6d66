// Scrolling on MAX7219 matrices, beside luma.led_matrix where that is installed.
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const RED = require('node-red');
const { hostOf } = require('../dist/src/runtime/host');
const { measure, median, printTable, ratio, us } = require('./meter');
const { deploy, send } = require('./runtime');

const [RATE, SECONDS, ROUNDS, SPEED_HZ] = [50, 4, 3, 8e6];
const WARM_UP_MS = 3000;
/** Debian installs its Python packages for this interpreter. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/** Each sentence has its number, so that no picture comes twice. */
const prose = (length) =>
  Array.from({ length }, (_, index) => `The quick brown fox jumps over ${index} lazy dogs.`)
    .join(' ')
    .slice(0, length);
const panel = (chain, more) => ({ model: 'MAX7219', leds: 'matrix', chain, speedHz: SPEED_HZ, ...more });

/** `scrollMs` is the time for six dots. A scroll runs for hours, so a quick one first lets Node compile its code. */
async function startScroll(chip, length) {
  await deploy(chip, { text: { type: 'max-text' } });
  for (const [scrollMs, ms] of [
    [6, WARM_UP_MS],
    [6000 / RATE, 1000],
  ]) {
    await send('text', 1, () => prose(length), { scrollMs });
    await sleep(ms);
  }
}

/** What any driver in Node pays that does not block: a timer, and one call of the addon on ready-made bytes. */
async function floorCost(modules) {
  await deploy(panel(modules), {});
  const device = require('spi-device').openSync(0, 1);
  const buffers = () => ({ sendBuffer: Buffer.alloc(2 * modules), receiveBuffer: Buffer.alloc(2 * modules) });
  const frames = Array.from({ length: 7 }, () => ({ byteLength: 2 * modules, speedHz: SPEED_HZ, ...buffers() }));
  const timer = setInterval(() => device.transfer(frames, () => undefined), 1000 / RATE);
  const { cpuMs, calls } = await measure(() => sleep(SECONDS * 1000));
  clearInterval(timer);
  await sleep(20);
  device.closeSync();
  return cpuMs / calls;
}

/** Without a refresh, each call is one frame. */
async function frameCost(modules, length) {
  await startScroll(panel(modules), length);
  const { cpuMs, calls, bytes } = await measure(() => sleep(SECONDS * 1000));
  return { ms: cpuMs / calls, bytes: bytes / calls };
}

async function lumaFrameCost(modules, length) {
  await deploy(panel(modules), {});
  const args = [path.join(__dirname, 'luma_scroll.py'), modules, SPEED_HZ, RATE, SECONDS, prose(length)];
  const { status, stdout } = spawnSync(PYTHON, args.map(String), { encoding: 'utf8' });
  if (status !== 0) return undefined;
  const { cpuMs, frames } = JSON.parse(stdout);
  return cpuMs / frames;
}

async function stepsShown() {
  await startScroll(panel(128, { refreshSeconds: 2 }), 10_000);
  const driver = hostOf(RED).chips.get('chip').outcome;
  const pictures = new Set();
  const unwatch = driver.watch(() => pictures.add(driver.rendering.cells.map(({ glyph }) => glyph.dots).join()));
  const { ms } = await measure(() => sleep(20_000));
  unwatch();
  return [pictures.size, Math.floor((ms * RATE) / 1000)];
}

async function matrix() {
  const rows = [];
  for (const modules of [32, 128]) {
    const runs = [];
    while (runs.length <= ROUNDS) {
      runs.push([(await frameCost(modules, 1000)).ms, await lumaFrameCost(modules, 1000), await floorCost(modules)]);
    }
    // The first round only warms up.
    const [ours, luma, floor] = [0, 1, 2].map((column) => median(runs.slice(1).map((run) => run[column])));
    rows.push([`${modules} modules`, us(ours), ...(luma ? [us(luma), ratio(ours, luma)] : ['', '']), us(floor)]);
  }
  printTable(
    'CPU time for a frame of a scroll',
    ['panel', 'this package', 'luma', 'ratio', 'timer and addon alone'],
    rows,
  );
  if (rows.some((row) => row.includes(''))) console.log('\nFor luma: sudo apt install python3-luma.led-matrix');

  const [short, long] = [await frameCost(32, 1000), await frameCost(32, 10_000)];
  printTable(
    'A frame on 32 modules',
    ['1,000 characters', '10,000 characters', 'ratio', 'bytes'],
    [[us(short.ms), us(long.ms), ratio(long.ms, short.ms), Math.round(long.bytes)]],
  );
  const [shown, due] = await stepsShown();
  printTable('Scroll steps on 128 modules, with refresh on', ['shown', 'due'], [[Math.min(shown, due), due]]);
}

module.exports = { matrix };
