// How long the largest fonts hold the event loop, when they come in a message.
const { setTimeout: sleep } = require('node:timers/promises');
const { median, printTable, short, threadMs } = require('./meter');
const { deploy, send } = require('./runtime');

const ROUNDS = 5;
const LARGEST = 4 * 1024 * 1024;
const MATRIX = { model: 'MAX7219', leds: 'matrix', chain: 4 };

/** As many pieces as the limits allow. */
function filled(head, piece, tail, most = 65_536) {
  let text = head;
  for (let index = 0; index < most && text.length + piece(index).length + tail.length <= LARGEST; index++) {
    text += piece(index);
  }
  return Buffer.from(text + tail);
}

function font(sizeOf, row) {
  const glyph = (index) => {
    const size = sizeOf(index);
    const rows = `${row}\n`.repeat(size);
    return `STARTCHAR a\nENCODING ${0x20000 + index}\nBBX ${size} ${size} 0 0\nBITMAP\n${rows}ENDCHAR\n`;
  };
  return filled('STARTFONT 2.1\n', glyph, 'ENDFONT\n');
}

const listed = (index) => `${index ? ',' : ''}{"name":"g${index}","columns":[${Array(32).fill(255)}]}`;
const array = (index) => `byte g${index}[] = {${Array(index < 4096 ? 8 : 9).fill('0x1f')}};\n`;

const CASES = [
  ['BDF, 16×16, named', () => font(() => 16, 'A5A5'), { fontName: 'big' }],
  ['BDF, 65,536 glyphs, named', () => font(() => 1, '80'), { fontName: 'big' }],
  ['BDF, all but 4,096 skipped', () => font((index) => (index < 4096 ? 8 : 9), 'FF80')],
  ['source, all but 4,096 skipped', () => filled('', array, '')],
  ['JSON, 4,096 glyphs of 32×8', () => filled('[', listed, ']', 4096)],
];

/** The most CPU time between two ticks of a 1 ms timer, and in all. */
async function holdOf(task) {
  const start = threadMs();
  let [last, longest] = [start, 0];
  const timer = setInterval(() => {
    const now = threadMs();
    [last, longest] = [now, Math.max(longest, now - last)];
  }, 1);
  await task();
  await sleep(5);
  clearInterval(timer);
  return { longest, ms: threadMs() - start };
}

async function fonts() {
  const rows = [];
  for (const [title, make, options] of CASES) {
    const file = make();
    const runs = [];
    while (runs.length < ROUNDS) {
      await deploy(MATRIX, { font: { type: 'max-font', oversize: 'skip', ...options } });
      runs.push(await holdOf(() => send('font', 1, () => file)));
    }
    const holds = runs.map(({ longest }) => longest);
    const times = [median(holds), Math.max(...holds), median(runs.map(({ ms }) => ms))];
    rows.push([title, `${short(file.length / 2 ** 20)} MB`, ...times.map((ms) => `${short(ms)} ms`)]);
  }
  printTable('CPU time for a font in a message', ['file', 'size', 'longest hold, median', 'worst', 'in all'], rows);
}

module.exports = { fonts };
