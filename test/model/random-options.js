// Options stay simple enough for the reference: all times are whole ticks, and all pictures fit into font RAM at once.

const PICTURES = [
  [1, 2, 4, 8, 16],
  [127, 0, 127, 0, 127],
  [3, 3, 0, 96, 96],
  [85, 42, 85, 42, 85],
];
const LETTERS = ['A', 'b', 'E', 'H', 'L', 'P'];
/** While no node defines it, it shows as typed, so the reference must know its letters. */
const NAME = 'b1';

/** Narrower, wider and higher than a letter. */
const MATRIX_PICTURES = [[255], [129, 66, 36, 24, 24, 36, 66, 129, 255]];

function picture(random, build) {
  if (build.has('matrix')) return { columns: random.pick(...PICTURES, ...MATRIX_PICTURES) };
  return build.has('segments')
    ? { segments: random.pick(0x49, 0x36, 0x63, 0x1d) }
    : { columns: random.pick(...PICTURES) };
}

function word(random, build, length, dots = false) {
  const glyphs = [...LETTERS, `:${NAME}:`];
  if (!build.has('segments')) glyphs.push('é', 'Ж', ':heart:', ...(build.has('matrix') ? ['i', '!'] : [':ram5:']));
  return random.list(length, () => random.pick(...glyphs) + (dots && random.chance(0.15) ? '.' : '')).join('');
}

function region(random, build) {
  const start = random.pick(0, random.int(0, build.width - 1));
  const room = build.width - start;
  // The one key alone may not suit the other's value, which is how an edit comes to refuse a kept value.
  const width = random.pick(room, random.int(1, room));
  return random.pick({ start, width }, { start, width }, { start, width }, { start }, { width });
}

const row = (random, build) => build.rows > 1 && random.chance(0.6) && { row: random.int(0, build.rows - 1) };
const color = (random, build) => build.config.bicolor && { color: random.pick('green', 'red', 'yellow') };
const oneOf =
  (key, ...values) =>
  (random) => ({ [key]: random.pick(...values) });

/** One dot for each tick. */
const MATRIX_PACE = { scrollMs: 600 };

function pace(random, build) {
  if (build.has('matrix')) return { smooth: random.chance(0.2), ...MATRIX_PACE };
  const smooth = random.chance(0.2) && (build.has('segments') || Math.max(...build.config.digits) <= 5);
  return { smooth, scrollMs: smooth ? 600 : random.pick(100, 200, 300) };
}

function blinkPattern(random, build) {
  const cells = random.order(build.width).slice(0, random.int(0, 4) * build.cellsInLetter);
  return random.chance(0.5) ? { cells } : { cells, alternate: word(random, build, random.int(1, 3)) };
}

function glyphs(random, build) {
  const keys = [{ name: NAME }, { char: 'E' }, ...(build.has('font') ? [{ slot: 5 }] : [])];
  const chosen = keys.filter(() => random.chance(0.6));
  return { glyphs: chosen.map((key) => ({ ...key, ...picture(random, build) })) };
}

const CONTENT = [region, row, color];
const placeholder = oneOf('placeholder', '--', '-', 'EE');
const TEXT = [
  ...CONTENT,
  pace,
  placeholder,
  (random) => random.chance(0.5) && { label: random.pick('L', 'Ab', 'HELP') },
  oneOf('align', 'auto', 'left', 'right', 'center'),
  oneOf('overflow', 'scroll', 'scroll', 'clip'),
  oneOf('scroll', 'loop', 'bounce', 'once'),
  oneOf('suffix', 'H', 'L', 'PA'),
  (random, build) => build.has('invert') && { invert: random.chance(0.3) },
  (random, build) => build.config.bicolor && { background: random.pick('none', 'none', 'red', 'green') },
];

/** The reference does not scroll a timer, so its region holds `10:00`. */
const timerCells = (build) => 5 * build.cellsInLetter;
const timerStart = (random, build) => ({ start: random.int(0, build.width - timerCells(build)) });

/** For each type, makers of the options that must be chosen together. */
const OPTIONS = {
  text: TEXT,
  pages: [...TEXT, oneOf('seconds', 0.5, 1), oneOf('lifetime', 0, 0, 1, 3)],
  notify: [...TEXT, oneOf('seconds', 0, 0.5, 1, 2), oneOf('priority', 0, 1, 2), oneOf('blink', true, false, false)],
  bar: [...CONTENT, oneOf('min', 0, -20), oneOf('max', 100, 60, 200)],
  pixels: CONTENT,
  clock: [...CONTENT, oneOf('format', 'HH:mm', 'mm:ss'), oneOf('blinkColon', true, true, false)],
  timer: [timerStart, row, color, oneOf('align', 'auto', 'left', 'center')],
  intensity: [],
  blink: [oneOf('rate', 'slow', 'fast'), blinkPattern],
  font: [glyphs],
  cursor: [row, oneOf('blink', true, false)],
  annunciator: [(random, build) => ({ cell: random.int(0, build.width - 1) }), oneOf('annunciator', 1, 2, 3, 4)],
  port: [oneOf('port', 'PORT0', 'PORT1')],
  control: [(random, build) => ({ unit: random.int(0, build.config.digits.length - 1) })],
};

/** About that `share` of a type's options. */
function randomOptions(random, build, type, share) {
  return Object.assign({}, ...OPTIONS[type].map((make) => random.chance(share) && make(random, build)));
}

/** Some of the topics in any order, each with options of its own. Their region is the node's. */
function pageList(random, build) {
  const topics = random.order(3).slice(random.int(0, 2));
  const makers = OPTIONS.pages.filter((make) => make !== region);
  const own = () => Object.assign({}, ...makers.map((make) => random.chance(0.2) && make(random, build)));
  return topics.map((index) => ({ topic: 'abc'[index], ...own() }));
}

module.exports = {
  blinkPattern,
  MATRIX_PACE,
  NAME,
  pageList,
  picture,
  PICTURES,
  randomOptions,
  region,
  timerCells,
  word,
};
