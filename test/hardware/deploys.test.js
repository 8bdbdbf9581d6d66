// What edited, deleted and moved nodes leave on show, in a real Node-RED.
const assert = require('node:assert/strict');
const { useBenchTop } = require('../support/bench-top');
const { until } = require('../support/flow');
const { chipsWith } = require('../support/flow-chips');

const [DOTS] = chipsWith('font invert');
const [TUBE] = chipsWith('tube');
const HELD = { value: '#:(held)::level', valueType: 'global' };

describe('content and deploys', () => {
  const { start } = useBenchTop();
  const shows = (bench, text) => until(() => bench.shown(), text);

  for (const type of ['full', 'flows', 'nodes']) {
    it(`an edit applies to what is on show, in a deploy of type ${type}`, async () => {
      const bench = await start(DOTS, {}, { text: { width: 2 }, pages: { start: 2 } });
      await bench.send('text', 7.26);
      await bench.send('pages', 'ab');
      await bench.deploy({ text: { start: 2, suffix: 'V' }, pages: { width: 2 } }, type);
      await shows(bench, 'ab7V');
    });

    it(`what a node wrote goes with it, in a deploy of type ${type}`, async () => {
      const elsewhere = { type: 'max-chip', model: 'MAX6952', backend: 'emulator' };
      for (const notify of [null, { d: true }, { chip: 'elsewhere' }, { width: 'none' }]) {
        const bench = await start(DOTS, {}, { elsewhere });
        await bench.send('text', 'door');
        await bench.send('notify', 'FIRE', { seconds: 0 });
        await bench.send('intensity', 3);
        await bench.deploy({ elsewhere, notify, intensity: null }, type);
        await shows(bench, 'door');
        assert.equal((await bench.state()).intensity, 3);
      }
    });
  }

  it('a value is kept as it was sent, though a later node changes the message', async () => {
    const spoil = { type: 'function', func: 'msg.payload[0] = "no"; msg.display.align = "left";', wires: [] };
    const bench = await start(DOTS, {}, { spoil, text: { wires: [['spoil']] } });
    await bench.send('text', ['ok'], { align: 'right' });
    await bench.deploy({ spoil, text: { width: 3 } }, 'nodes');
    await shows(bench, ' ok ');
  });

  it('a value that the new settings refuse goes', async () => {
    const bench = await start(DOTS);
    await bench.send('text', 'ab', { width: 2 });
    await bench.deploy({ text: { start: 3 } }, 'nodes');
    await shows(bench, '    ');
  });

  it('a clock takes back its cells, and the text that it lay under is not lost', async () => {
    const bench = await start(DOTS, {}, { clock: { format: 'YY', width: 2 } });
    await bench.send('text', 'ab');
    await bench.deploy({ clock: { format: 'YY', width: 2 }, text: { start: 2 } });
    await until(() => /^\d\dab$/.test(bench.shown()));
  });

  it("a message's glyph outlasts a deploy, and goes with its node", async () => {
    const font = { glyphs: [{ char: 'x', columns: [1, 1, 1, 1, 1] }] };
    const bench = await start(DOTS, {}, { font });
    await bench.send('font', { char: 'x', columns: [1, 2, 4, 8, 16] });
    await bench.send('text', 'x');
    await bench.deploy({ font });
    assert.deepEqual(bench.lit('shape')[0], [1, 2, 4, 8, 16]);
    await bench.deploy({ font: null });
    await shows(bench, 'x   ');
  });

  it('a message on its way does not bring back a deleted buzzer', async () => {
    const loop = { type: 'change', rules: [], wires: [['loop', 'port']] };
    const bench = await start(TUBE, {}, { loop, port: { port: 'BUZZER', wires: [] } });
    const pins = () => [0x0c, 0x0d].map((register) => bench.chips[0].registers[register]);
    await bench.call('receive', 'loop', { payload: 2500 });
    await until(() => pins()[0] > 3);
    await bench.deploy({ port: null }, 'nodes');
    assert.deepEqual(pins(), [0, 0]);
  });

  it('values from a slow store are read side by side, and shown in the order of their messages', async () => {
    const bench = await start(DOTS, {}, { text: HELD });
    const sent = Promise.all([1, 2, 3].map(() => bench.send('text')));
    await until(() => bench.call('countQuestions'), 3);
    await bench.call('answerQuestions');
    await sent;
    assert.equal(bench.shown(), '   3');
  });

  it("a slow store's answer does not bring back a deleted node", async () => {
    const bench = await start(DOTS, {}, { text: HELD });
    await bench.call('receive', 'text', {});
    await until(() => bench.call('countQuestions'), 1);
    await bench.deploy({ text: null }, 'nodes');
    await bench.call('answerQuestions');
    assert.equal((await bench.state()).text, '    ');
  });

  it('a subflow that takes its chip as a property follows a partial deploy', async () => {
    const env = [{ name: 'CHIP', type: 'max-chip', value: '', ui: { type: 'conf-types' } }];
    const nodes = {
      sub: { type: 'subflow', name: 'Show', in: [{ wires: [{ id: 'inner' }] }], out: [], env },
      inner: { type: 'max-text', z: 'sub', chip: '${CHIP}', wires: [] },
      one: {
        type: 'subflow:sub',
        chip: undefined,
        wires: [],
        env: [{ name: 'CHIP', type: 'conf-type', value: 'chip' }],
      },
    };
    const bench = await start(DOTS, {}, nodes);
    await bench.deploy({ ...nodes, chip: { intensity: 99 } }, 'nodes');
    await bench.fail('one-inner', { payload: 'no' }, 'BAD_CONFIG', /intensity/);
    for (const name of ['Hall', 'Shed']) {
      await bench.deploy({ ...nodes, chip: { name } }, 'nodes');
      const { error } = await bench.deliver('one-inner', { payload: name });
      assert.deepEqual([error, bench.shown()], [undefined, name]);
    }
  });
});
