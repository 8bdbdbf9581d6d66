const { SpiChain } = require('../../dist/src/emulator/wires');

/** On arm64, spidev pads each transfer within a buffer of one page. */
const PADDING = 128;
const BUFFER_SIZE = 4096;
const DEFAULT_SPEED_HZ = 125_000_000;
const CS_GAP_US = 10;

/** Stands where a chip is unplugged: nothing passes it. */
const gap = () => ({ shiftRegister: 0, dout: () => 'low', latch() {} });

function parseTransfer(field) {
  const [speedHz, bits, csChange, buffers, hex] = field.split(':');
  return {
    speedHz: +speedHz,
    bits: +bits,
    csChange: csChange !== '0',
    buffers: +buffers,
    bytes: Buffer.from(hex, 'hex'),
  };
}

function paddedSize(transfers, buffer) {
  const using = transfers.filter(({ buffers }) => buffers & buffer);
  return using.reduce((size, { bytes }) => size + Math.ceil(bytes.length / PADDING) * PADDING, 0);
}

/** One /dev/spidevB.C and the chain on its chip select. */
class SpiPort {
  maxSpeedHz = 26_000_000;
  /** Without the wire, MISO reads zeros. */
  misoWired = true;
  /** SPI1 and SPI2 of a Raspberry Pi 4 lack mode 3. */
  modes = [0, 3];
  #before = 0;
  #after = 0;
  #chain;
  /** Bytes sent since CS fell. */
  #pending = Buffer.alloc(0);

  constructor(board, chips) {
    this.board = board;
    this.chips = chips;
    this.rewire();
  }

  /** Adds other 16-bit devices, nearer to and farther from the host. */
  withForeign(before, after) {
    this.#before = before;
    this.#after = after;
    this.rewire();
    return this;
  }

  /** Words other than no-ops that the foreign devices have latched since the wiring last changed. */
  get foreignCommands() {
    return this.#chain.foreignCommands;
  }

  rewire() {
    const devices = this.chips.map((chip) => (this.board.isPlugged(chip) ? chip : gap()));
    this.#chain = new SpiChain(devices, this.#before, this.#after);
  }

  /** SPI_IOC_WR_MODE. */
  mode(_handle, [mode]) {
    return { error: this.modes.includes(+mode) ? undefined : 'EINVAL' };
  }

  /** One SPI_IOC_MESSAGE. An injected `fault` lets `fault.after` transfers through. */
  spi(handle, [mode, ...fields], fault) {
    const transfers = fields.map(parseTransfer);
    const violate = (rule) => this.board.violate(`${handle.path}: ${rule}`);
    if (Math.max(paddedSize(transfers, 1), paddedSize(transfers, 2)) > BUFFER_SIZE) {
      violate('a call of more than 32 transfers or 4096 padded bytes');
      return { error: 'EMSGSIZE' };
    }
    if (mode !== '0' && mode !== '3') violate(`SPI mode ${mode}`);
    if (transfers.some(({ buffers }) => !(buffers & 2))) violate('a transfer without a receive buffer');
    if (transfers.at(-1)?.csChange) violate('CS left asserted after the call');

    const frames = [];
    const replies = [];
    let wireUs = 0;
    for (const [index, { speedHz, bits, csChange, bytes }] of transfers.slice(0, fault?.after).entries()) {
      if (speedHz === DEFAULT_SPEED_HZ) violate('the default clock of 125 MHz');
      else if (speedHz > this.maxSpeedHz) violate(`a clock of ${speedHz} Hz, over the limit of ${this.maxSpeedHz}`);
      if (bits !== 8) violate(`${bits} bits per word`);
      wireUs += (bytes.length * 8e6) / speedHz;
      this.#pending = Buffer.concat([this.#pending, bytes]);
      // cs_change raises CS after any transfer but the last, where it keeps CS low.
      if (csChange === (index === transfers.length - 1)) continue;
      const expected = 2 * (this.#before + this.chips.length + this.#after);
      if (this.#pending.length !== expected)
        violate(`a frame of ${this.#pending.length} bytes on a chain of ${expected}`);
      replies.push(this.#chain.transfer(this.#pending));
      frames.push(this.#pending);
      this.#pending = Buffer.alloc(0);
      wireUs += CS_GAP_US;
    }
    const length = transfers.reduce((total, { bytes }) => total + bytes.length, 0);
    const read = Buffer.concat(this.misoWired ? replies : [], length);
    return { error: fault?.error, frames, read, wireUs, mode: +mode, speedHz: transfers[0]?.speedHz };
  }
}

module.exports = { SpiPort };
