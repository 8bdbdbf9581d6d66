const { blinkPattern, NAME, picture, PICTURES, randomOptions, word } = require('./random-options');

const TONES = [625, 1250, 2500];

function text(random, build, options) {
  const width = Math.ceil(options.width / build.cellsInLetter);
  const dots = random.chance(0.4);
  if (random.chance(0.08)) return { payload: null };
  const line = () => {
    if (random.chance(0.15)) return word(random, build, random.int(1, width)) + 'L' + random.int(0, 999);
    if (random.chance(0.25)) return random.int(-99, 999);
    return word(random, build, random.pick(random.int(1, width), width + random.int(1, 3)), dots);
  };
  const payload = random.chance(build.rows > 1 ? 0.4 : 0.05) ? [line(), line()] : line();
  // The reference does not know where points go in a smooth scroll.
  return {
    payload,
    display: dots && !build.has('matrix') ? { smooth: false, scrollMs: random.pick(100, 300) } : undefined,
  };
}

function withTopic(random, build, options) {
  const message = random.chance(0.2) ? { payload: '' } : text(random, build, options);
  return { ...message, topic: random.pick(undefined, 'a', 'b', 'c') };
}

/** For each type, a message that suits the node's options. Its `display` holds what the payload needs. */
const MESSAGES = {
  text,
  pages: withTopic,
  notify: withTopic,
  bar: (random) => ({ payload: random.int(-10, 110) }),
  pixels(random, build, { width }) {
    const entry = () => {
      if (build.has('matrix')) return random.int(0, 255);
      if (build.has('font')) return random.pick(...PICTURES);
      // No text has these forms. A change of decoding takes two writes, which would count as a disturbance.
      return random.pick(random.int(0, 255), { hex: random.pick(12, 13, 15) });
    };
    return { payload: random.list(random.int(1, width * random.int(1, build.rows)), entry) };
  },
  clock: (random) => ({ payload: random.chance(0.6) }),
  timer: (random) => ({ payload: random.pick(0, 1, 3, 61, 600, 'pause', 'pause', 'start', 'start', 'stop') }),
  intensity(random, build) {
    const level = () => random.int(0, 15);
    const payload = random.chance(0.25) ? random.list(build.width, level) : level();
    return { payload, msForEachLevel: random.pick(0, 0, 100, 300) };
  },
  blink(random, build) {
    const pattern = { rate: random.pick('slow', 'fast'), ...blinkPattern(random, build) };
    return { payload: random.pick(true, true, false, false, 'slow', 'fast', 'sync', pattern, pattern) };
  },
  font(random, build) {
    const slot = build.has('font') ? random.pick(undefined, random.int(0, 2)) : undefined;
    return {
      payload: { ...random.pick({ char: 'E' }, { char: 'H' }, { name: NAME }), slot, ...picture(random, build) },
    };
  },
  cursor(random, build) {
    const place = { cell: random.int(0, build.width - 1), row: random.int(0, build.rows - 1) };
    return { payload: random.pick(true, false, place.cell, { ...place, blink: random.chance(0.5) }) };
  },
  annunciator: (random) => ({ payload: random.pick(true, false, 'blink', 'blink-alternate') }),
  port(random, build) {
    const port = random.pick('PORT0', 'PORT1', 'PUMP', 'PHASE1', 'PHASE2', 'BUZZER');
    const tune = random.list(random.int(1, 3), () => ({ tone: random.pick(0, ...TONES), ms: random.pick(100, 700) }));
    const sounds = [random.pick(...TONES), tune];
    const pin = [true, 'blink', 'shutdown', ...sounds];
    const payloads = { PORT0: pin, PORT1: pin, BUZZER: sounds, PUMP: [true, 'clock'] }[port] ?? [true, 'blink'];
    const display = { port, unit: random.int(0, build.config.digits.length - 1) };
    return { payload: random.pick(false, ...payloads), display };
  },
  control: (random) => ({
    payload: random.chance(0.3)
      ? random.pick('next', 'previous')
      : random.pick('on', 'on', 'on', 'off', 'clear', 'test', 'normal', 'normal', 'refresh', 'identify', {
          read: 2,
        }),
  }),
};

const staleOptions = (random) => ({ staleSeconds: random.pick(0.5, 1, 3) });

function randomMessage(random, build, node, settings) {
  const { type } = settings;
  // The manual does not say what becomes of a clock whose own message an edit refuses.
  const share = ['clock', 'timer', 'font'].includes(type) ? 0 : random.pick(0, 0.3, 0.9);
  const overrides = randomOptions(random, build, type, share);
  const { start = 0, width = Math.max(1, build.width - start) } = { ...settings, ...overrides };
  const message = MESSAGES[type](random, build, { width });
  const stale = ['text', 'pages'].includes(type) && random.chance(0.3) && staleOptions(random);
  const display = { ...overrides, ...message.display, ...stale };
  return { node, ...message, display: Object.keys(display).length ? display : undefined };
}

/** One of the nodes with these ids, by how much its type has to offer. */
function randomReceiver(random, build, nodes, ids = Object.keys(nodes)) {
  const tube = build.has('tube') ? 3 : 1;
  const weights = {
    ...{ text: 8, pages: 6, notify: 4, bar: 3, pixels: 4, clock: 2, intensity: 6, blink: 3, font: 3, control: 5 },
    ...{ timer: 4, cursor: tube, annunciator: tube, port: 2 * tube - 1 },
  };
  return random.weighted(Object.fromEntries(ids.map((id) => [id, weights[nodes[id].type]])));
}

/** As a sensor's next reading would be. It is as long, because the reference keeps a scroll's place by its time. */
function withOtherNumber(random, message, { type }) {
  const { payload } = message;
  if (!['text', 'pages', 'notify'].includes(type)) return message;
  const other = (text) => text.replace(/\d$/, random.int(1, 9));
  if (typeof payload === 'string') return { ...message, payload: other(payload) };
  return typeof payload === 'number' ? { ...message, payload: Number(other(String(payload))) } : message;
}

module.exports = { randomMessage, randomReceiver, withOtherNumber };
