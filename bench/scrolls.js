// Scrolling on MAX7219 matrices, beside luma.led_matrix where that is installed, and smoothly on 5×7 chips.
const { setTimeout: sleep } = require('node:timers/promises');
const RED = require('node-red');
const { hostOf } = require('../dist/src/runtime/host');
const { backToBack } = require('./back-to-back');
const { measure, median, printTable, ratio, us } = require('./meter');
const { startBare, startLuma } = require('./rivals');
const { deploy, send } = require('./runtime');

const [RATE, SECONDS, ROUNDS, SPEED_HZ] = [50, 4, 9, 8e6];
/** Node takes thousands of frames to compile code that runs once in each. These are four minutes of a scroll. */
const WARM_UP_FRAMES = 12_000;
/** `scrollMs` is the time for six dots. */
const [SCROLL_MS, QUICKEST_MS] = [6000 / RATE, 6];

/** Each sentence has its number, so that no picture comes twice. */
const prose = (length) =>
  Array.from({ length }, (_, index) => `The quick brown fox jumps over ${index} lazy dogs.`)
    .join(' ')
    .slice(0, length);
const panel = (chain, more) => ({ model: 'MAX7219', leds: 'matrix', chain, speedHz: SPEED_HZ, ...more });

/** The wait lets the text's rest at its beginning pass. */
async function scroll(length, scrollMs) {
  await send('text', 1, () => prose(length), { scrollMs });
  await sleep(3 * scrollMs);
}

async function warmUp() {
  await scroll(1000, QUICKEST_MS);
  for (let frames = 0; frames < WARM_UP_FRAMES;) frames += (await measure(() => sleep(1000))).calls;
}

/** Without a refresh, each call is one frame. */
async function frameMs() {
  const { cpuMs, calls } = await measure(() => sleep(SECONDS * 1000));
  return cpuMs / calls;
}

/** The medians of this package and of each rival, all running at once. The first round only lets the rivals start. */
async function race(rivals) {
  await Promise.all(rivals.map((rival) => rival.next()));
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await Promise.all([frameMs(), ...rivals.map((rival) => rival.next())]));
  await Promise.all(rivals.map((rival) => rival.stop()));
  return rounds[0].map((_, column) => median(rounds.map((round) => round[column])));
}

async function raceLuma(name, modules) {
  await scroll(1000, SCROLL_MS);
  const pace = { speedHz: SPEED_HZ, rate: RATE, seconds: SECONDS };
  const [ours, luma, bare] = await race([
    startLuma({ modules, text: prose(1000), ...pace }),
    startBare({ chips: modules, frames: 7, ...pace }),
  ]);
  return [name, us(ours), ...(luma ? [us(luma), ratio(ours, luma)] : ['', '']), us(bare)];
}

async function textLengths() {
  const [short, long] = [[], []];
  while (short.length < ROUNDS) {
    await scroll(1000, SCROLL_MS);
    short.push(await frameMs());
    await scroll(10_000, SCROLL_MS);
    long.push(await frameMs());
  }
  return [us(median(short)), us(median(long)), ratio(median(long), median(short))];
}

async function stepsShown() {
  await deploy(panel(128, { refreshSeconds: 2 }), { text: { type: 'max-text' } });
  await scroll(10_000, SCROLL_MS);
  const driver = hostOf(RED).chips.get('chip').outcome;
  const pictures = new Set();
  const unwatch = driver.watch(() => pictures.add(driver.rendering.cells.map(({ glyph }) => glyph.dots).join()));
  const { ms } = await measure(() => sleep(20_000));
  unwatch();
  const due = Math.floor((ms * RATE) / 1000);
  return [Math.min(pictures.size, due), due];
}

async function matrix() {
  await deploy(panel(32), { text: { type: 'max-text' } });
  const rows = [await raceLuma('32 modules, first 40 s', 32)];
  await warmUp();
  rows.push(await raceLuma('32 modules', 32));
  const lengths = await textLengths();
  await deploy(panel(128), { text: { type: 'max-text' } });
  await warmUp();
  rows.push(await raceLuma('128 modules', 128));
  const head = ['panel', 'this package', 'luma', 'ratio', 'timer and addon alone'];
  printTable('CPU time for a frame of a scroll', head, rows);
  if (rows.some((row) => row.includes(''))) console.log('\nFor luma: sudo apt install python3-luma.led-matrix');
  printTable('A frame on 32 modules', ['1,000 characters', '10,000 characters', 'ratio'], [lengths]);
  printTable('Scroll steps on 128 modules, with refresh on', ['shown', 'due'], [await stepsShown()]);
}

/** A smooth step of 5×7 cells takes 12 frames on the wire, 20 times a second. */
async function smooth() {
  const rate = 20;
  const share = (ms) => `${((ms * rate) / 10).toFixed(2)} %`;
  const raceBare = async (name) => {
    await scroll(1000, 6000 / rate);
    const [ours, bare] = await race([startBare({ chips: 32, frames: 12, speedHz: 1e6, rate, seconds: SECONDS })]);
    return [name, share(ours), share(bare)];
  };
  await deploy({ model: 'MAX6952', chain: 32 }, { text: { type: 'max-text', smooth: true } });
  const rows = [await raceBare('first 40 s')];
  await warmUp();
  rows.push(await raceBare('later'));
  printTable(
    'Share of one core for a smooth scroll on 32 MAX6952',
    ['when', 'this package', 'timer and addon alone'],
    rows,
  );
}

async function ownWork() {
  const cases = [
    ['32 modules', panel(32), {}],
    ['128 modules', panel(128), {}],
    ['32 MAX6952, smoothly', { model: 'MAX6952', chain: 32 }, { smooth: true }],
  ];
  const rows = [];
  for (const [name, chip, options] of cases) rows.push([name, us(await backToBack(chip, options, prose(1000)))]);
  printTable('Own work for a frame, back to back', ['display', 'time'], rows);
}

module.exports = { matrix, ownWork, smooth };
