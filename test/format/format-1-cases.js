const assert = require('node:assert/strict');
const RED = require('node-red');
const { hostOf } = require('../../dist/src/runtime/host');
const { until } = require('../support/flow');
const { chipsWith } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');
const { readDigit } = require('../support/sight');

const id = (name) => `f1-${name}`;
const chipsOf = (name) =>
  hostOf(RED)
    .chips.get(id(name))
    .outcome.connections.flatMap(({ emulated }) => emulated);
const digitsOf = (name, count, row = 0) => chipsOf(name).flatMap((chip) => chip.look().rows[row].slice(0, count));
const read = (digits, phase = 0) => digits.map((digit) => readDigit(digit, phase)).join('');

/** Call it in a `describe`. `nodesOf()` gives the flow, as it is in the file or as the editor saved it again. */
function showsFormat1(nodesOf) {
  const start = useEmulator();
  let flow;
  const send = (name, payload, more) => flow.send(id(name), payload, undefined, more);
  beforeEach(async () => {
    // Only the wires are changed, so that what a node sends can be seen.
    const nodes = nodesOf().map((node) => [node.id, node.wires ? { ...node, wires: [['sink']] } : node]);
    flow = await start(chipsWith('font')[0], {}, Object.fromEntries(nodes));
  });

  it('drives reversed 7-segment digits on two chip selects', async () => {
    await send('reading', null, { reading: { celsius: -3.25 } });
    await send('level', 2);
    await send('flash', true);
    const digits = () => digitsOf('segments', 4).reverse();
    assert.deepEqual([read(digits().slice(0, 7)), read(digits().slice(0, 6), 1)], ['-003.3°8.', '-003.--']);
    assert.deepEqual(digits()[7].phases[0].shape, [0x60]);
    for (const chip of chipsOf('segments')) assert.deepEqual([...chip.registers.slice(2, 5)], [5, 5, 0x0d]);
    await send('dimmer', 100);
    await until(() => chipsOf('segments').map((chip) => chip.registers[2]), [12, 12]);
  });

  it('drives bicolour digits on four addresses', async () => {
    await send('code', 255);
    await send('picture', [[1, 2, 3, 4, 5]]);
    await send('ticker');
    const [first, second] = chipsOf('dots').map((chip) => [...chip.registers.slice(0x20, 0x24)]);
    assert.deepEqual([...first, ...second], [0x20, 0xa0, 0x46, 0xc6, 0x46, 0xc6, 0x20, 0xa0]);
    await until(() => read(digitsOf('dots', 4).slice(8, 12)), 'o n ');
    const [green, red] = digitsOf('dots', 4).slice(12);
    for (const { phases } of [green, red]) assert.deepEqual(phases[0].shape, [1, 2, 3, 4, 5]);
  });

  it('keeps its glyphs, output map and tube settings', async () => {
    await send('caption', ':love:é and more');
    await send('mark', 'on');
    await send('relay', true);
    const digits = digitsOf('tube', 8);
    assert.deepEqual(
      digits.slice(0, 2).map(({ phases }) => phases[0].shape),
      [
        [0x0c, 0x1e, 0x3c, 0x1e, 0x0c],
        [0, 0, 8, 0, 0],
      ],
    );
    assert.deepEqual([read(digits.slice(2)), digits[9].phases[0].annunciators], [' and more     ', 0b0100]);

    const down = (from, to) => Array.from({ length: from - to + 1 }, (_, step) => from - step);
    const map = [...down(7, 0), ...down(82, 48), 83, 120, 121, 122, 123, 124, 127];
    assert.deepEqual((await send('registers', { read: 'map' })).payload.slice(0, map.length), map);
    const [first, second] = chipsOf('tube');
    assert.deepEqual(
      [0x01, 0x03, 0x09, 0x0e, 0x21].map((register) => first.registers[register]),
      [2, 7, 40, 49, 3],
    );
    assert.deepEqual(
      ['PORT0', 'PORT1', 'PHASE1', 'PUMP'].map((pin) => second.pin(pin)),
      ['high', 'dout', 'filament', 80_000],
    );
  });

  it('shows its clock, pages, notification and cursor on two rows', async () => {
    await send('sensors', 45);
    await send('alert', 'Door');
    await send('caret', 3);
    await send('rowBlink', true);
    await send('phase', true);
    const time = () => {
      const options = { timeZone: 'Asia/Kathmandu', year: 'numeric', hour: 'numeric', minute: '2-digit' };
      const [year, clock] = new Date().toLocaleString('en-US', options).split(/,?\s/);
      return `  ${year} ${clock.padStart(5)}`;
    };
    await until(async () => (await send('screen')).state.text === `${time()}\n   45%Door  `);
    const [chip] = chipsOf('board');
    assert.deepEqual([chip.registers[0x0f], chip.pin('PHASE2')], [0x80 | (48 + 3), 'high']);
    await until(() => read(digitsOf('board', 12, 1)), '   45%      ');
  });
}

module.exports = { showsFormat1 };
