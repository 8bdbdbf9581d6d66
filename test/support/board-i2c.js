const { I2cTarget } = require('../../dist/src/emulator/wires');

/** Eight bits and an acknowledge at 100 kHz. */
const BYTE_US = 90;

/** An EEPROM, which answers at the same addresses as a MAX6953. Past 256 bytes it has two address bytes, as a 24C32. */
class Eeprom {
  /** Data bytes written, not counting addresses. */
  writes = 0;
  #address = 0;

  constructor(bytes = Buffer.alloc(256, 0xff)) {
    this.bytes = bytes;
  }

  /** Half an address is ignored, so that a read goes on where the last one ended. */
  write(sent) {
    const addressBytes = this.bytes.length > 256 ? 2 : 1;
    if (sent.length >= addressBytes) this.#address = sent.readUIntBE(0, addressBytes);
    const data = sent.subarray(addressBytes);
    for (const byte of data) this.bytes[this.#address++ % this.bytes.length] = byte;
    this.writes += data.length;
  }

  readOn(length) {
    return Uint8Array.from({ length }, () => this.bytes[this.#address++ % this.bytes.length]);
  }
}

/** One /dev/i2c-B. */
class I2cBus {
  /** Addresses that a kernel driver holds. */
  held = new Set();
  /** With SDA held low every address acknowledges and reads zero, and nothing reaches a device. */
  sdaLow = false;
  #devices = new Map();

  constructor(board) {
    this.board = board;
  }

  attach(address, device) {
    this.#devices.set(address, { device, target: device instanceof Eeprom ? device : new I2cTarget(device) });
    return device;
  }

  /** I2C_SLAVE or I2C_SLAVE_FORCE. */
  address(handle, [address, force]) {
    if (this.held.has(+address)) {
      if (force === '0') return { error: 'EBUSY' };
      this.board.violate(`${handle.path}: forced access to an address that a kernel driver holds`);
    }
    handle.address = +address;
    return {};
  }

  /** A write, a read, or both with a repeated start. An injected `fault` lets `fault.after` bytes through. */
  i2c(handle, [wanted, hex = ''], fault) {
    const { address } = handle;
    if (address === 0) this.board.violate(`${handle.path}: a transfer to address 0x00`);
    if (this.sdaLow) return { address, read: Buffer.alloc(+wanted), wireUs: BYTE_US };
    const { device, target } = this.#devices.get(address) ?? {};
    if (!device || !this.board.isPlugged(device)) return { address, error: 'EREMOTEIO', wireUs: BYTE_US };

    const written = Buffer.from(hex, 'hex').subarray(0, fault?.after);
    target.write(written);
    const read = Buffer.from(target.readOn(fault ? 0 : +wanted));
    const starts = written.length && read.length ? 2 : 1;
    const wireUs = (starts + written.length + read.length) * BYTE_US;
    return { address, error: fault?.error, frames: [written], read, wireUs };
  }
}

module.exports = { Eeprom, I2cBus };
