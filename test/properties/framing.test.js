const assert = require('node:assert/strict');
const fc = require('fast-check');
const { I2cChannel } = require('../../dist/src/bus/i2c-channel');
const { Queue } = require('../../dist/src/bus/queue');
const { SpiChannel } = require('../../dist/src/bus/spi-channel');
const { MODELS } = require('../../dist/src/models/models');
const { check } = require('./seeded');

const READ = 0x8000;
const isRead = (word) => word >= READ;
const wordFor = (register, reads, value) => (reads ? READ | (register << 8) : (register << 8) | value);

/** Tells apart the chips, and each chip's reads. */
const answerOf = (chip, nth) => (chip * 37 + nth * 11) & 0xff;

/** Bare 16-bit shift registers in a row, which note what they latch. Other users of the bus come between calls. */
function shiftRegisters(count) {
  const latched = Array.from({ length: count }, () => []);
  const reads = Array(count).fill(0);
  const calls = [];
  async function transfer(bytes, frameLength, listen) {
    calls.push(bytes.length / frameLength);
    assert.equal(frameLength, 2 * count);
    let held = Array(count).fill(0x7fff);
    const received = Buffer.alloc(bytes.length);
    for (let offset = 0; offset < bytes.length; offset += 2) {
      received.writeUInt16BE(held.pop(), offset);
      held.unshift(bytes.readUInt16BE(offset));
      if ((offset + 2) % frameLength) continue;
      held = held.map((word, position) => {
        if (word) latched[position].push(word);
        return isRead(word) ? (word & 0x7f00) | answerOf(position, reads[position]++) : word;
      });
    }
    return listen ? received : undefined;
  }
  return { latched, calls, transfer, close: async () => undefined };
}

describe('Chain framing', () => {
  const word = fc.tuple(fc.integer({ min: 1, max: 0x7e }), fc.boolean(), fc.nat(255)).map((parts) => wordFor(...parts));
  const script = fc.array(word, { maxLength: 100, size: 'max' });
  const foreigners = fc.oneof(fc.nat(2), fc.nat(32));
  const scripts = fc.oneof(...[3, 32].map((maxLength) => fc.array(script, { minLength: 1, maxLength, size: 'max' })));

  it("gives each chip its words in order and its own answers, others only no-ops, within spidev's limit", async () => {
    await check(150, scripts, foreigners, foreigners, async (words, before, after) => {
      const count = before + words.length + after;
      const device = shiftRegisters(count);
      const chain = { before, chips: words.length, after, wakeFrame: () => Array(count).fill(0) };
      const answers = await new SpiChannel('test', device, new Queue(), chain).exchange(words, true);

      assert.deepEqual(device.latched, [...Array(before).fill([]), ...words, ...Array(after).fill([])]);
      assert.deepEqual(
        answers,
        words.map((each, chip) => each.filter(isRead).map((_, nth) => answerOf(before + chip, nth))),
      );
      // On arm64, spidev pads each transfer to 128 bytes, within a buffer of 4096.
      const most = Math.floor(4096 / (128 * Math.ceil(count / 64)));
      assert.ok(device.calls.every((frames) => frames >= 1 && frames <= most));
      assert.ok(device.calls.length <= Math.ceil(Math.max(...words.map(({ length }) => length)) / (most - 1)));
    });
  });
});

for (const { name, chip } of MODELS.filter((model) => model.chip.bus.kind === 'i2c')) {
  describe(`I2C bursts to a ${name}`, () => {
    /** Table 4: the command address moves on after each byte, but stays at the font register and at the last one. */
    const following = (register) => (register === 0x05 || register === 0x7f ? register : register + 1);
    const run = fc
      .tuple(fc.oneof(fc.nat(0x7f), fc.nat(6)), fc.boolean(), fc.array(fc.nat(255), { maxLength: 70, size: 'max' }))
      .map(([first, reads, values]) => {
        const registers = [first];
        while (registers.length < values.length) registers.push(following(registers.at(-1)));
        return values.map((value, index) => wordFor(registers[index], reads, value));
      });

    it('reach the same registers in the same order, in the fewest messages', async () => {
      await check(200, fc.array(run, { maxLength: 6 }), async (runs) => {
        const script = runs.flat();
        const messages = [];
        let reads = 0;
        const receive = (register, isReading, values) => {
          messages.push([]);
          for (const value of values) {
            messages.at(-1).push(wordFor(register, isReading, value));
            register = following(register);
          }
        };
        const device = {
          write: async ([command, ...values]) => receive(command, false, values),
          read: async (command, length) => {
            assert.ok(length <= 32, 'longer than an SMBus block');
            receive(command, true, Array(length).fill(0));
            return Uint8Array.from({ length }, () => answerOf(0, reads++));
          },
          close: async () => undefined,
        };
        const answers = await new I2cChannel('test', 'bus', device, new Queue(), chip.bus.autoIncrement).exchange(
          [script],
          false,
        );

        assert.deepEqual(messages.flat(), script);
        assert.deepEqual(answers, [script.filter(isRead).map((_, nth) => answerOf(0, nth))]);
        messages.slice(1).forEach(([next], index) => {
          const last = messages[index].at(-1);
          const isFull = isRead(last) && messages[index].length === 32;
          assert.ok(
            isFull || next >> 8 !== wordFor(following((last >> 8) & 0x7f), isRead(last), 0) >> 8,
            'could be joined',
          );
        });
      });
    });
  });
}
