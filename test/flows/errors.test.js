const assert = require('node:assert/strict');
const { IDLE_NODES } = require('../support/flow');
const { chipsWith, itOn } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');

const COLUMNS = [1, 2, 3, 4, 5];
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** By code: the chips' features, the node, its payload, what the message must say, and `msg.display`. */
const REFUSALS = {
  BAD_PAYLOAD: [
    ...['text', 'pages', 'notify'].flatMap((id) => [
      ['', id, null, /null/],
      ['', id, undefined, /undefined/],
      ['', id, { temp: 21 }, /temp: 21/],
    ]),
    ['', 'text', new Date(0), /payload is an object of type Date/],
    ['', 'text', 1, /msg.display is "left".*object/, 'left'],
    ['', 'text', 1, /start is 4.*0 to 3/, { start: 4 }],
    ['', 'text', 1, /width is 3.*1 to 2/, { start: 2, width: 3 }],
    ['', 'text', 1, /width is 0/, { width: 0 }],
    ['', 'text', 1, /row is 1/, { row: 1 }],
    ['', 'text', 1, /"middle".*center/, { align: 'middle' }],
    ['', 'text', 1, /radix is 8.*10 or 16/, { radix: 8 }],
    ['', 'bar', 'full', /"full".*number/],
    ['', 'bar', NaN, /NaN/],
    ['', 'bar', '', /"".*number/],
    ['', 'bar', 1, /max is 0.*min 0/, { max: 0 }],
    ['', 'pixels', 5, /is 5.*array/],
    ['', 'pixels', '[1,', /JSON/],
    ['segments', 'pixels', [0, 256], /\[1\] is 256/],
    ['segments', 'pixels', [0, 'abx'], /"abx"/],
    ['segments', 'pixels', [{ hex: 16 }], /16.*0 to 15/],
    ['segments', 'pixels', [1, 2, 3, 4, 5], /5 entries.*at most 4/],
    ['font', 'pixels', [COLUMNS, [1, 2, 3]], /\[1, 2, 3\]/],
    ['font', 'pixels', { rows: ['#'] }, /rows.*7/],
    ['', 'intensity', 16, /is 16.*0 to 15/],
    ['', 'intensity', 2.5, /2\.5.*whole/],
    ['', 'intensity', '101%', /101.*100/],
    ['', 'intensity', true, /true/],
    ['', 'intensity', 256, /256.*255/, { scale: 'byte' }],
    ['digitIntensity', 'intensity', [1, 2], /2 levels.*4 cells/],
    ['digitIntensity', 'intensity', [1, 2, 3, 16], /\[3\] is 16/],
    ['', 'blink', 'quick', /"quick".*"fast"/],
    ['', 'blink', { rate: 'fast', cells: [0, 4] }, /is 4.*0 to 3/],
    ['', 'font', { name: 'x' }, /columns|rows|segments/],
    ['', 'font', 'not a font', /not a font/],
    ['font', 'font', { slot: 24, columns: COLUMNS }, /24.*0 to 23/],
    ['font', 'font', [{ char: 'H', columns: COLUMNS }, { char: 'E' }], /\[1\]/],
    ['', 'control', 'reboot', /"reboot".*"refresh"/],
    ['', 'control', { write: 0x20 }, /value|0x20/],
    ['', 'control', 'clear', /unit is 1/, { unit: 1 }],
    ['i2c', 'control', { read: 6 }, /0x06.*reserved/],
    ['tube', 'cursor', 4, /is 4.*0 to 3/],
    ['tube', 'cursor', { cell: 0, row: 1 }, /row is 1/],
    ['tube', 'annunciator', [{ state: 1 }, { annunciator: 5, state: 1 }], /is 5.*1 to 4/],
    ['tube', 'annunciator', 'flash', /"flash".*"blink"/],
    ['tube', 'port', 440, /440.*625/],
    ['tube', 'port', [{ tone: 625, ms: 9 }, { tone: 625 }], /ms/],
    ['tube', 'port', 'clock', /"clock".*PORT0/],
  ],
  UNSUPPORTED: [
    ['!invert', 'text', 1, /MAX6952, MAX6953 or MAX7219 with a matrix/, { invert: true }],
    ['', 'text', 1, /"red".*bicolor/, { color: 'red' }],
    ['', 'text', 1, /"green".*bicolor/, { background: 'green' }],
    ['!digitIntensity', 'intensity', [1, 2, 3, 4], /MAX6952 or MAX6953/],
    ['!segments', 'pixels', [{ hex: 1 }], /MAX6950/],
    ['!segments', 'bar', 1, /MAX6950/, { segmentsPerDigit: 8 }],
    ['!font', 'pixels', { rows: Array(7).fill('#####') }, /MAX6952/],
    ['!font', 'font', { slot: 0, columns: COLUMNS }, /font RAM/],
    ['font !tube', 'pixels', [{ columns: COLUMNS, dp: true }], /MAX6852/],
    ...['cursor', 'annunciator', 'port'].map((id) => ['!tube', id, 1, /MAX6852/]),
    ['!read', 'control', { read: 2 }, /MAX6952/],
    ['read spi', 'control', { read: 2 }, /readback/],
    ['i2c', 'control', { read: 'map' }, /MAX6852/],
  ],
  TOO_LARGE: [
    ...['text', 'pages', 'notify'].map((id) => ['', id, 'A'.repeat(10001), /10,?000/]),
    ['', 'text', Buffer.alloc(10001, 'A'), /10,?000/],
    ['', 'text', ['A'.repeat(6000), 'b'.repeat(6000)], /10,?000/],
    ['', 'font', 'STARTFONT 2.1'.padEnd(4 * 2 ** 20 + 1), /4194304|4 MB/],
    ['', 'font', many(4097, (index) => ({ name: `g${index}`, columns: COLUMNS, segments: 1 })), /4,?096/],
  ],
};

describe('a refused message', () => {
  const start = useEmulator();

  for (const [code, cases] of Object.entries(REFUSALS)) {
    itOn('', `ends in ${code}, says why, and changes nothing`, async (chip) => {
      const flow = await start(chip);
      await flow.send('text', 'HELP');
      for (const [features, ...refusal] of cases) {
        const [id, payload, pattern, display] = refusal;
        if (chipsWith(features).includes(chip)) await flow.refuse(id, payload, code, pattern, display);
      }
    });
  }

  itOn('', "ends in BAD_CONFIG if the node's own settings are invalid", async (chip) => {
    const nodes = {
      text: [{ start: 9 }, /start is 9/],
      bar: [{ min: 5, max: 5 }, /max is 5/],
      clock: [{ timeZone: 'Mars/Olympus' }, /Mars\/Olympus.*IANA/],
      pages: [{ seconds: '${NOT_SET_ANYWHERE}' }, /NOT_SET_ANYWHERE.*environment variable/],
      notify: [{ valueType: 'jsonata', value: '1 +' }, /"1 \+"/],
      intensity: [{ scale: 'lux' }, /"lux"/],
      blink: [{ cells: '1 7' }, /cells is 7/],
      font: [{ glyphs: '[{' }, /glyphs/],
      control: [{ unit: 1 }, /unit is 1/],
      preview: [{ type: 'max-view', maxFps: 0 }, /maxFps is 0/],
    };
    const entries = Object.entries(nodes);
    const flow = await start(chip, {}, Object.fromEntries(entries.map(([id, [settings]]) => [id, settings])));
    for (const [id, [, pattern]] of entries) {
      await flow.refuse(id, 1, 'BAD_CONFIG', pattern);
      assert.equal(flow.status(id).fill, 'red');
    }
  });

  itOn('', 'is the first one past a limit', async (chip) => {
    const flow = await start(chip, {}, { pages: { seconds: 600 }, notify: { seconds: 0 } });
    await flow.shows('text', [['A'.repeat(10000), 'AAAA', { overflow: 'clip' }]]);
    for (const [id, limit] of Object.entries({ pages: 64, notify: 32 })) {
      await Promise.all(many(limit, (index) => flow.send(id, index, undefined, { topic: `t${index}` })));
      await flow.refuse(id, 'b', 'TOO_LARGE', new RegExp(limit));
      await flow.send(id, 'C', undefined, { topic: 't0' });
      assert.equal(flow.shown(), 'C   ');
    }
    const glyph = (index) => ({ name: `g${index}`, columns: COLUMNS, segments: 1 });
    await flow.send('font', many(4096, glyph));
    await flow.refuse('font', glyph(4096), 'TOO_LARGE', /4,?096/);
    await flow.send('font', glyph(0));
  });

  itOn('font', 'has more different pixel cells than the chip has free slots', async (chip) => {
    const flow = await start(chip);
    const pinned = many(22, (slot) => ({ slot, columns: [slot, 0, 0, 0, 1] }));
    const cell = (first) => [first, 9, 9, 9, 9];
    await flow.send('font', pinned);
    await flow.send('pixels', [1, 2, 1, 2].map(cell));
    await flow.refuse('pixels', [1, 2, 3].map(cell), 'TOO_LARGE', /slots/);
    await flow.refuse('font', { slot: 22, columns: COLUMNS }, 'TOO_LARGE', /slots/);
  });
});

describe('a strange message', () => {
  const start = useEmulator();
  const circular = { cell: 0 };
  circular.rows = circular.cells = circular.read = circular.alternate = circular.state = circular;
  const nested = [];
  nested.push(nested);
  const STRANGE = [
    ...[circular, nested, Symbol('x'), 10n ** 30n, -1n, () => 1, new Date(0), /x/, new Map(), new Error('x')],
    ...[Object.create(null), JSON.parse('{"__proto__": {"start": 1}, "toString": 1}'), 'constructor', '\ud800', '{'],
    ...[Array(3), Array(100_000), [Symbol('x')], [null], [[]], {}, [], new Float64Array(3), Number.MAX_VALUE],
    ...['9'.repeat(1e6), '['.repeat(30_000) + ']'.repeat(30_000), Buffer.alloc(5e6, 0xff)],
  ];
  const KEYS = 'start cells alternate suffix format timeZone glyphs cell port read write tone rows columns char'.split(
    ' ',
  );

  itOn('', 'ends in success or a coded error, whichever node and property it reaches', async (chip) => {
    // No Catch node: its copies of the huge values would take most of the time.
    const flow = await start(chip, {}, { clock: {}, catch: null });
    const messages = STRANGE.flatMap((value, index) => {
      const keys = KEYS.filter((_, key) => (key + index) % 3 === 0);
      return [
        { payload: value },
        { payload: 1, display: value },
        { payload: 1, topic: value },
        ...keys.map((key) => ({ payload: { [key]: value }, display: { [key]: value } })),
      ];
    });
    for (const id of [...IDLE_NODES, 'clock'].filter((each) => each !== 'view')) {
      const results = await Promise.all(messages.map((msg) => flow.deliver(id, msg)));
      const wrong = results.filter(({ error }) => error && (!error.code || error.message.length > 400));
      assert.deepEqual([id, wrong.map(({ error }) => error.message.slice(0, 200))], [id, []]);
    }
    await flow.send('view', circular, Symbol('x'));
    for (const [id, payload] of Object.entries({ clock: false, blink: false, control: 'clear' })) {
      await flow.send(id, payload);
    }
    await flow.shows('text', [['HELP', 'HELP']]);
  });
});
