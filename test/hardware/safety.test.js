const assert = require('node:assert/strict');
const { REFRESHING, useBenchTop } = require('../support/bench-top');
const { Eeprom } = require('../support/board');
const { until } = require('../support/flow');
const { itOn } = require('../support/flow-chips');

const loggedBy = (bench, node) => bench.complaints.filter(({ id }) => id === node).map(({ text }) => text);

describe('a foreign device', () => {
  const { wire, start } = useBenchTop();

  itOn('i2c', 'with two address bytes is not written by messages, retries, deploys or a close', async (chip) => {
    const bench = await wire(chip, { onStop: 'blank' });
    const eeprom = bench.board.i2c(bench.bus, 0x50, new Eeprom(Buffer.alloc(4096, 'settings').fill(0, 8, 200)));
    for (let deploys = 0; deploys < 4; deploys++) {
      await bench.deploy();
      for (const payload of [1, 2, 3]) await bench.fail('text', { payload }, 'BUS', /EEPROM.*Nothing was written/);
      await bench.fail('control', { payload: 'refresh' }, 'BUS', /EEPROM/);
      await bench.skip(2);
    }
    await bench.deploy({ chip: { backend: 'emulator' } });
    assert.equal(eeprom.writes, 0);
  });

  itOn('i2c', 'stays refused until "refresh", or a deploy that need not touch the chip', async (chip) => {
    for (const retry of [(b) => b.send('control', 'refresh'), (b) => b.deploy({ bar: { name: 'edited' } }, 'nodes')]) {
      const bench = await wire(chip);
      bench.board.i2c(bench.bus, 0x50, new Eeprom());
      await bench.deploy();
      await bench.fail('text', { payload: 1 }, 'BUS', /EEPROM.*"refresh"/);
      bench.board.i2c(bench.bus, 0x50, bench.chips[0]);
      await bench.fail('text', { payload: 2 }, 'BUS', /EEPROM/);
      await retry(bench);
      await bench.shows('text', [['HELP', 'HELP']]);
    }
  });

  itOn('i2c', 'is logged once although its registers change', async (chip) => {
    const bench = await start(chip, {}, { catch: null });
    const eeprom = bench.board.i2c(bench.bus, 0x50, new Eeprom());
    await bench.deploy({ catch: null });
    for (const value of [1, 2, 0, 3]) {
      eeprom.bytes.fill(value);
      assert.equal((await bench.deliver('control', { payload: 'refresh' })).error?.code, 'BUS');
    }
    assert.deepEqual([loggedBy(bench, 'chip').length, loggedBy(bench, 'control').length], [1, 1]);
  });
});

describe('a chip that keeps nothing', () => {
  const { wire, start } = useBenchTop();

  itOn('i2c', 'is one fault while SDA is held low, and heals', async (chip) => {
    for (const verifyChip of [true, false]) {
      const bench = await start(chip, { ...REFRESHING, verifyChip });
      const bus = bench.board.i2cBus(bench.bus);
      bus.sdaLow = true;
      await bench.refresh();
      for (const payload of [1, 2, 'HELP']) await bench.fail('text', { payload }, 'BUS', /reads back wrong.*SDA/);
      assert.equal(loggedBy(bench, 'chip').length, 1);
      bus.sdaLow = false;
      await bench.skip(2);
      await until(() => [bench.shown(), bench.status('text').fill], ['HELP', 'green']);
    }
  });

  itOn('i2c', 'heals by itself if SDA was low from the start', async (chip) => {
    const bench = await wire(chip);
    bench.board.i2cBus(bench.bus).sdaLow = true;
    await bench.deploy();
    await bench.fail('text', { payload: 1 }, 'BUS', /SDA held low/);
    bench.board.i2cBus(bench.bus).sdaLow = false;
    await bench.shows('text', [['HELP', 'HELP']]);
  });

  itOn('read', 'in one register is a fault from the set-up on, without any refresh', async (chip) => {
    const bench = await wire(chip, chip.has('spi') ? { readback: true } : {});
    bench.onWrite = () => (bench.chips[0].registers[chip.intensity] = 0);
    await bench.deploy();
    for (const payload of [1, 2]) await bench.fail('text', { payload }, 'BUS', /reads back wrong/);
    bench.onWrite = undefined;
    await bench.shows('text', [['HELP', 'HELP']]);
  });
});

describe('a fault of the bus', () => {
  const { wire } = useBenchTop();

  itOn('', 'is logged once for all its chips, and names no address', async (chip) => {
    for (const errno of ['ENOENT', 'EACCES']) {
      const bench = await wire(chip, chip.several(3));
      const paths = chip.has('i2c') ? [bench.device] : [0, 1, 2].map((each) => `/dev/spidev${bench.bus}.${each}`);
      for (const path of paths) bench.board.failOpen(path, errno);
      await bench.deploy();
      const message = await bench.fail('text', { payload: 1 }, 'BUS', errno === 'ENOENT' ? /no such bus/ : /group/);
      assert.equal(message.split(':')[0], paths.join(', '));
      assert.deepEqual(loggedBy(bench, 'chip'), [message]);
    }
  });

  itOn('chain', 'names a mode that the controller refuses, and leaves nothing open', async (chip) => {
    const bench = await wire(chip, { spiMode: 3 });
    bench.ports[0].modes = [0];
    await bench.deploy();
    for (const payload of [1, 2, 3]) await bench.fail('text', { payload }, 'BUS', /SPI mode 3 refused.*spiMode to 0/);
    await until(() => bench.board.handles.size, 0);
    assert.deepEqual(bench.transfers, []);
  });
});

describe('a tube', () => {
  const { wire, start } = useBenchTop();
  /** PUMP, PORT0 and PORT1. 0 is low and 1 high (Tables 36, 39 and 40); they power up as 0, 0 and 1. */
  const pinsOf = ({ registers }) => [registers[0x08], registers[0x0c], registers[0x0d]];
  const isRunning = ({ registers }) => Boolean(registers[0x04] & 1);
  const PORTS = { port: { port: 'BUZZER' }, relay: { type: 'max-port', port: 'PUMP' } };

  for (const [how, chip] of Object.entries({
    'switched to the emulator': { backend: 'emulator' },
    moved: { chipSelect: 1 },
    'made invalid': { digits: 99 },
    disabled: { d: true },
    deleted: null,
  })) {
    itOn('tube', `keeps its port levels and ends its tone when it is ${how}`, async (model) => {
      for (const type of ['full', 'nodes']) {
        const bench = await start(model, { chipSelect: [0] }, PORTS);
        bench.wire(model, { chipSelect: [1] });
        await bench.send('relay', true);
        await bench.send('port', 1250);
        await bench.deploy({ ...PORTS, chip, view: null }, type);
        await until(() => isRunning(bench.chips[0]), false);
        assert.deepEqual(pinsOf(bench.chips[0]), [1, 0, 0]);
      }
    });
  }

  itOn('tube', 'keeps its port levels when its subflow instance is deleted', async (chip) => {
    const bench = await wire(chip);
    const nodes = {
      chip: null,
      sub: { type: 'subflow', name: 'Tube', in: [{ x: 0, y: 0, wires: [{ id: 'inner' }] }], out: [] },
      own: { type: 'max-chip', z: 'sub', ...bench.config },
      inner: { type: 'max-port', z: 'sub', chip: 'own', port: 'PORT1', wires: [] },
    };
    await bench.deploy({ ...nodes, instance: { type: 'subflow:sub', chip: undefined, wires: [] } });
    await bench.call('receive', 'instance', { payload: false });
    await until(() => [isRunning(bench.chips[0]), pinsOf(bench.chips[0])], [true, [0, 0, 0]]);
    await bench.deploy(nodes, 'nodes');
    await until(() => isRunning(bench.chips[0]), false);
    assert.deepEqual(pinsOf(bench.chips[0]), [0, 0, 0]);
  });

  itOn('tube', 'that was locked with a bit error is mended by a new clock or mode, and stays on', async (chip) => {
    for (const settings of [{ speedHz: 100000 }, { spiMode: 3 }]) {
      const bench = await start(chip);
      const [tube] = bench.chips;
      const lockable = () => [[...tube.outputMap.data], tube.registers[0x03], tube.registers[0x0e], tube.locked];
      const right = lockable();
      tube.outputMap.data[9] ^= 1;
      tube.registers[0x03] ^= 1;
      tube.registers[0x0e] ^= 1;
      const running = await bench.picturesOf(
        () => bench.deploy({ chip: settings }),
        () => isRunning(tube),
      );
      assert.deepEqual([lockable(), running], [right, [true]]);
    }
  });

  itOn('tube', 'with readback is shut down when it moves to another chip select of its bus', async (chip) => {
    const bench = await start(chip, { readback: true });
    bench.wire(chip, { chipSelect: [1] });
    await bench.deploy({ chip: { chipSelect: 1 } });
    await until(() => isRunning(bench.chips[0]), false);
  });
});
