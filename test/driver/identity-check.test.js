const assert = require('node:assert/strict');
const { I2cChannel } = require('../../dist/src/bus/i2c-channel');
const { Queue } = require('../../dist/src/bus/queue');
const { max6953 } = require('../../dist/src/chips/max6952');
const { Max6953 } = require('../../dist/src/emulator/max6952');
const { I2cTarget } = require('../../dist/src/emulator/wires');
const { IdentityCheck } = require('../../dist/src/sync/identity-check');
const { Eeprom } = require('../support/board');

/** `wire.target` answers, and the read with the number `wire.failAt` fails. */
function connect(target) {
  const wire = { target, reads: 0, failAt: 0 };
  const device = {
    async read(command, length) {
      if (++wire.reads === wire.failAt) throw new Error('lost arbitration');
      wire.target.write(Buffer.of(command));
      return wire.target.readOn(length);
    },
    write: () => assert.fail('The check wrote'),
    close: async () => undefined,
  };
  const channel = new I2cChannel('chip', 'bus', device, new Queue(), max6953.bus.autoIncrement);
  const check = new IdentityCheck(channel, max6953.bus.signature, max6953.readMasks);
  const run = () =>
    check.run().then(
      () => 'passed',
      ({ summary }) => summary,
    );
  return { wire, check, run };
}

const REFUSED = 'probably an EEPROM';
const chip = () => new I2cTarget(new Max6953());
const large = (byteAt) => new Eeprom(Buffer.from(Array.from({ length: 4096 }, (_, index) => byteAt(index))));

describe('telling a MAX6953 from an EEPROM', () => {
  it('passes a chip whose blink phase bit changes between reads', async () => {
    const target = chip();
    const readOn = target.readOn.bind(target);
    const { wire, run } = connect(target);
    // The second read of each round is 0x01 to 0x04.
    target.readOn = (length) =>
      readOn(length).map((byte, index) => (wire.reads === 2 && index === 3 ? byte ^ 0x80 : byte));
    assert.equal(await run(), 'passed');
  });

  it('refuses records of any length up to 64 with one byte set, wherever it is', async () => {
    for (let length = 1; length <= 64; length++) {
      for (let offset = 0; offset < length; offset++) {
        const bytes = Buffer.alloc(length);
        bytes[offset] = 1;
        const { run } = connect(new Eeprom(Buffer.alloc(512, bytes)));
        assert.deepEqual([length, offset, await run(), await run()], [length, offset, REFUSED, REFUSED]);
      }
    }
  });

  it('stops reading a device that gave foreign data, also after a run of zeros, until it is told to retry', async () => {
    for (const zeros of [0, 4, 17, 55, 200]) {
      const { wire, check, run } = connect(large((index) => (index < zeros ? 0 : index % 251)));
      for (let tries = 0; tries < 5; tries++) assert.equal(await run(), REFUSED);
      wire.target = chip();
      assert.equal(await run(), REFUSED);
      check.allowRetry();
      assert.equal(await run(), 'passed');
    }
  });

  it('keeps foreign data in mind whichever read a bus error hits', async () => {
    for (let failAt = 1; failAt <= 16; failAt++) {
      const { wire, run } = connect(large((index) => (index < 4 ? 0xff : 0)));
      wire.failAt = failAt;
      await run();
      await run();
      wire.target = chip();
      assert.deepEqual([failAt, await run()], [failAt, REFUSED]);
    }
  });

  it('refuses nothing but zeros, without holding that against the device', async () => {
    const { wire, run } = connect(large(() => 0));
    assert.equal(await run(), REFUSED);
    wire.target = chip();
    assert.equal(await run(), 'passed');
  });

  it('tries again by itself where the chip has passed before', async () => {
    const { wire, run } = connect(chip());
    assert.equal(await run(), 'passed');
    wire.target = new Eeprom();
    assert.equal(await run(), REFUSED);
    wire.target = chip();
    assert.equal(await run(), 'passed');
  });
});
