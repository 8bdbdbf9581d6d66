// format-2.json was saved by the editor, with what format 1 lacks. Every release must load it unchanged, and show the same.
const assert = require('node:assert/strict');
const { isDeepStrictEqual } = require('node:util');
const RED = require('node-red');
const { hostOf } = require('../../dist/src/runtime/host');
const { CHIP_OPTIONS } = require('../../dist/src/settings/chip-options');
const OPTIONS = require('../../dist/src/settings/node-options');
const { until } = require('../support/flow');
const { chipsWith } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');
const FORMAT_1 = require('./format-1.json');
const FLOW = require('./format-2.json');

const TYPES = Object.keys(require('../../package.json')['node-red'].nodes);

const id = (name) => `f2-${name}`;
const chipsOf = (name) =>
  hostOf(RED)
    .chips.get(id(name))
    .outcome.connections.flatMap(({ emulated }) => emulated);
const schemaOf = (type) =>
  type === 'max-chip' ? CHIP_OPTIONS : OPTIONS[`${type.slice('max-'.length).replace('-', '_').toUpperCase()}_OPTIONS`];
const holders = (flow, type, name) => flow.filter((node) => node.type === type && name in node);

describe('format 2', () => {
  const added = TYPES.flatMap((type) =>
    Object.keys(schemaOf(type))
      .filter((name) => holders(FORMAT_1, type, name).length === 0)
      .map((name) => [type, name]),
  );

  it('has every node and property that format 1 lacks', () => {
    assert.deepEqual(
      added.filter(([type, name]) => holders(FLOW, type, name).length === 0),
      [],
    );
  });

  it('sets each of their options to something other than its default, in at least one node', () => {
    const isSet = (name) =>
      [...FORMAT_1, ...FLOW].some((node) => {
        const option = TYPES.includes(node.type) && schemaOf(node.type)[name];
        return (
          option && (node[name] ?? '') !== '' && !isDeepStrictEqual(option.parse(node[name], name), option.fallback)
        );
      });
    assert.deepEqual(
      added.filter(([, name]) => !isSet(name)),
      [],
    );
  });
});

describe('a flow of format 2', () => {
  const start = useEmulator();
  let flow;
  const send = (name, payload, more) => flow.send(id(name), payload, undefined, more);
  const textOf = async (name) => (await send(`${name}View`)).state.text;
  beforeEach(async () => {
    // Only the wires are changed, so that what a node sends can be seen.
    const nodes = FLOW.map((node) => [node.id, node.wires ? { ...node, wires: [['sink']] } : node]);
    flow = await start(chipsWith('font')[0], {}, Object.fromEntries(nodes));
  });

  it('formats values, and shows its timer, pages and notification', async () => {
    await send('price', '-1234,5', { topic: 'Due' });
    await send('when', '2026-01-05T11:34:00Z');
    await send('tea');
    await send('rooms', 21.46, { topic: 'hall' });
    await send('tank', 'unavailable');
    await send('load', 5, { unit: 'W' });
    await send('news', 'Tom &amp; Jerry');
    // The stopwatch runs on from ten minutes. A tube has a point in each cell, so a "." takes none.
    const shown = async () => (await textOf('board')).replace(/10:\d\d/, '10:ss').split('\n');
    await until(shown, ['Due    -$1.234,50 Mon 20:34Tom & ', 'Tea  10:ssIn   21.5°C?  5W Jerry ']);
  });

  it('names the month in German', async () => {
    const month = () => new Date().toLocaleString('de-DE', { month: 'long', timeZone: 'UTC' });
    await until(async () => (await textOf('calendar')).replace(/ +/g, ' ').trim() === `Im ${month()}`);
  });

  it('reads segments in the order gfedcba', async () => {
    await send('bytes', [0x06, 0x5b]);
    await send('named', ':seven:');
    // MAX7219 Table 6: dp a b c d e f g from bit 7 down.
    assert.deepEqual([...chipsOf('digits')[0].registers.slice(1, 4)], [0x30, 0x6d, 0x70]);
  });

  it('draws on a panel of two rows', async () => {
    const rowsOf = () => chipsOf('panel').map((chip) => [...chip.registers.slice(1, 9)]);
    const litDots = () =>
      rowsOf().map(
        (rows) =>
          rows
            .map((row) => row.toString(2))
            .join('')
            .replaceAll('0', '').length,
      );
    await send('trend', [3, 3, 3, 3, 3, 3, 3, 3]);
    await send('logo', '00000000000000ff');
    // Turned by 180° and mirrored, the lower row lies on the first four modules, from its left. The line has 8 dots.
    // The image ends at column 19, so each of two modules has half of its 56 inverted dots.
    assert.deepEqual(litDots(), [8, 28, 28, 0, 0, 0, 0, 0]);
    await send('headline', 'Hi');
    assert.match(await textOf('panel'), /^Hi/);
  });

  it('announces itself to Home Assistant under its own topics', async () => {
    const announced = () => flow.sentBy(id('assistant')).filter(({ topic }) => /^ha\/.*\/config$/.test(topic));
    await until(() => announced().length > 0);
    for (const { payload } of announced()) assert.match(JSON.stringify(payload), /displays\/hall/);
  });
});
