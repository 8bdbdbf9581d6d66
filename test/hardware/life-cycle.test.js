// After every test the flows are deleted, and no device and no timer may be left.
const assert = require('node:assert/strict');
const { REFRESHING, useBenchTop } = require('../support/bench-top');
const { until } = require('../support/flow');
const { chipsWith, itOn } = require('../support/flow-chips');

const isDark = (bench) => bench.duties().every((duty) => duty === 0);

describe('a redeploy', () => {
  const { wire, start } = useBenchTop();

  itOn('', 'of any type keeps the picture and its intensity, without a flash', async (chip) => {
    const bench = await start(chip, REFRESHING);
    await bench.send('text', chip.has('font') ? 'HäLP' : 'HELP');
    await bench.send('intensity', 2);
    const [emulated] = bench.chips;
    for (const type of ['full', 'flows', 'nodes']) {
      for (const changed of ['chip', 'text']) {
        const deploy = () => bench.deploy({ [changed]: { name: type } }, type);
        const pictures = await bench.picturesOf(deploy, () => [emulated.look(), emulated.gridBlanks]);
        assert.deepEqual([type, changed, pictures.length], [type, changed, 1]);
      }
    }
    await bench.shows('text', [[1, '   1']]);
  });

  itOn('', 'keeps a scroll going from where it was', async (chip) => {
    const nodes = { text: { scrollMs: 60_000, scroll: 'once' } };
    const bench = await start(chip, {}, nodes);
    await bench.send('text', 'AbCEFHLP');
    await until(async () => {
      await bench.skip(60);
      await bench.state();
      return bench.shown();
    }, 'CEFH');
    assert.deepEqual(await bench.picturesOf(() => bench.deploy(nodes)), ['CEFH']);
    await bench.skip(3600);
    await until(() => bench.shown(), 'FHLP');
  });

  itOn('', 'keeps a clock, pages and glyphs without a flash', async (chip) => {
    const glyphs = [{ char: 'A', segments: 'adg', columns: [1, 2, 3, 4, 5] }];
    const nodes = { clock: { format: 'YY', width: 2 }, pages: { start: 2 }, font: { glyphs } };
    const bench = await start(chip, {}, nodes);
    await bench.send('pages', 'Ab');
    assert.match(bench.shown(), /^\d\d[≡▒]b$/);
    assert.equal((await bench.picturesOf(() => bench.deploy(nodes))).length, 1);
  });

  itOn('', 'with another geometry starts blank and on', async (chip) => {
    const bench = await start(chip);
    await bench.send('text', 'HELP');
    await bench.deploy({ chip: { digits: 2 } }, 'nodes');
    assert.equal(bench.shown(), '    ');
    await bench.shows('text', [[1, ' 1  ']]);
  });

  itOn('', 'applies a lower maxIntensity to what is shown', async (chip) => {
    const bench = await start(chip);
    await bench.send('intensity', 12);
    await bench.deploy({ chip: { maxIntensity: 3 } }, 'nodes');
    assert.deepEqual(bench.duties(), [4, 4, 4, 4]);
  });

  itOn('', 'heals a chip that lost power', async (chip) => {
    const bench = await start(chip);
    await bench.send('text', 'HELP');
    bench.chips[0].powerCycle();
    await bench.deploy();
    assert.equal(bench.shown(), 'HELP');
  });

  itOn('tube', 'applies a new output map and filament setting safely', async (chip) => {
    const bench = await start(chip, { phaseOutputs: true });
    const [tube] = bench.chips;
    await bench.send('text', 'HELP');
    await bench.send('port', true, { port: 'PHASE2' });
    await bench.deploy({ chip: { outputMap: 'C5R7..C1R1 G3..G0', filamentDuty: 30 } }, 'nodes');
    assert.deepEqual([bench.shown(), tube.outputMap.data[0], tube.pin('PHASE2')], ['HELP', 82, 'filament']);
  });

  itOn('', 'that moves the chip darkens the old one, and shows the picture on the new', async (chip) => {
    for (const type of ['full', 'nodes']) {
      const bench = await wire(chip, chip.several(2));
      const at = (index) => ({ chip: { address: 0x50 + index, chipSelect: index } });
      await bench.deploy(at(0));
      await bench.send('text', 'HELP');
      await bench.deploy(at(1), type);
      await until(() => [bench.shown(), bench.board.handles.size], ['    HELP', 1]);
    }
  });

  itOn('', 'that swaps two chips leaves both running', async (chip) => {
    const bench = await wire(chip, chip.several(2));
    const place = (index) => ({ ...bench.config, address: 0x50 + index, chipSelect: index });
    const flow = (first) => ({
      chip: place(first),
      second: { type: 'max-chip', ...place(1 - first) },
      other: { type: 'max-text', chip: 'second' },
    });
    await bench.deploy(flow(0));
    await Promise.all([bench.send('text', 'AAAA'), bench.send('other', 'bbbb')]);
    await bench.deploy(flow(1), 'nodes');
    await until(() => bench.shown(), 'bbbbAAAA');
  });

  describe('of a node that leaves something on the display', () => {
    const [chip] = chipsWith('font');
    const LEAVERS = {
      clock: { settings: { format: 'YYYY' }, shown: /^\d{4}/, left: '    ' },
      pages: { message: 'pages', shown: /^A {3}/, left: '    ' },
      font: {
        settings: { glyphs: [{ char: 'A', columns: [1, 2, 3, 4, 5] }] },
        message: 'text',
        shown: /^▒/,
        left: 'A   ',
      },
    };
    const ENDINGS = { deleted: null, disabled: { d: true }, 'pointed at another chip': { chip: 'second' } };

    for (const [id, { settings, message, shown, left }] of Object.entries(LEAVERS)) {
      for (const [ending, change] of Object.entries(ENDINGS)) {
        it(`takes that away when a max-${id} is ${ending}`, async () => {
          for (const type of ['full', 'nodes']) {
            const second = { type: 'max-chip', model: chip.name, backend: 'emulator' };
            const bench = await start(chip, {}, { second, [id]: { ...settings } });
            if (message) await bench.send(message, 'A');
            assert.match(bench.shown(), shown);
            await bench.deploy({ second, [id]: change && { ...settings, ...change } }, type);
            assert.deepEqual([type, bench.shown()], [type, left]);
          }
        });
      }
    }
  });
});

describe('closing', () => {
  const { start } = useBenchTop();

  /** Runs `check` while the flows are stopped, as when Node-RED ends. */
  async function whileStopped(bench, check) {
    await bench.call('stopFlows');
    try {
      await until(async () => [bench.board.handles.size, await bench.call('countTimers')], [0, 0]);
      check();
    } finally {
      await bench.call('startFlows');
    }
  }

  itOn('', 'sends what is waiting, keeps it lit, and releases the device and the timers', async (chip) => {
    const bench = await start(chip, REFRESHING);
    assert.deepEqual([bench.board.handles.size, (await bench.call('countTimers')) > 0], [1, true]);
    bench.board.delayMs = 20;
    const busy = new Promise((resolve) => (bench.board.onCall = resolve));
    const sending = [bench.deliver('text', { payload: 1 })];
    await busy;
    sending.push(bench.deliver('text', { payload: 'HELP' }));
    await whileStopped(bench, () => assert.equal(bench.shown(), 'HELP'));
    assert.deepEqual(
      (await Promise.all(sending)).map(({ error }) => error),
      [undefined, undefined],
    );
  });

  itOn('', 'shuts the chip down with onStop "blank", even in the test', async (chip) => {
    const bench = await start(chip, { onStop: 'blank' });
    await bench.send('text', 'HELP');
    await bench.send('control', 'test');
    await whileStopped(bench, () => assert.ok(isDark(bench)));
    await bench.shows('control', [['normal', 'HELP']]);
  });

  itOn('', 'does not wait for a bus that fails', async (chip) => {
    const bench = await start(chip, { onStop: 'blank' });
    bench.board.failTransfers(bench.device, 'EIO');
    await whileStopped(bench, () => assert.equal(bench.transfers.at(-1).error, 'EIO'));
  });

  itOn('tube', 'ends a tone at logic 0, when the flows stop or only its node goes', async (chip) => {
    const bench = await start(chip);
    const bridge = () => ['PORT0', 'PORT1'].map((pin) => bench.chips[0].pin(pin)).join();
    await bench.send('port', 625, { port: 'BUZZER' });
    assert.equal(bridge(), '625,625');
    await whileStopped(bench, () => assert.equal(bridge(), 'low,low'));
    await bench.send('port', { tone: 1250, ms: 600_000 }, { port: 'BUZZER' });
    await bench.deploy({ port: null }, 'nodes');
    assert.equal(bridge(), 'low,low');
  });

  for (const [ending, nodes] of Object.entries({
    'is deleted': { chip: null },
    'is disabled': { chip: { d: true } },
    'is on a tab that is disabled': { tab: { type: 'tab', disabled: true } },
    'gets invalid settings': { chip: { digits: 99 } },
    'changes to the emulator': { chip: { backend: 'emulator' } },
  })) {
    itOn('', `shuts the chip down when its node ${ending}`, async (chip) => {
      for (const type of ['full', 'nodes']) {
        const bench = await start(chip, { z: 'tab' });
        await bench.send('text', 'HELP');
        await bench.deploy(nodes, type);
        await until(() => [type, isDark(bench), bench.board.handles.size], [type, true, 0]);
      }
    });
  }

  itOn('', "takes a disabled tab's clock off a display that other tabs share", async (chip) => {
    const nodes = (disabled) => ({ extra: { type: 'tab', disabled }, clock: { z: 'extra', format: 'YY', start: 2 } });
    const bench = await start(chip, {}, nodes(false));
    await bench.send('text', 'Ab', { width: 2 });
    assert.match(bench.shown(), /^Ab\d\d$/);
    await bench.deploy(nodes(true), 'flows');
    assert.equal(bench.shown(), 'Ab  ');
  });
});
