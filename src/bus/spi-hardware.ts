import { loadAddon, toModeError } from './bus-error';
import type { SpiDevice } from './channel';
import { Batch, type Transfer } from './spi-batch';

// The part of spi-device that is used. It is declared here so that the build works where the addon does not install.
type Callback = (error?: Error | null) => void;

interface Handle {
  transfer(message: Transfer[], callback: Callback): void;
  setOptions(options: { mode: number }, callback: Callback): void;
  close(callback: Callback): void;
}

interface Addon {
  open(bus: number, chipSelect: number, callback: Callback): Handle;
}

export interface SpiPort {
  readonly bus: number;
  readonly chipSelect: number;
  readonly mode: number;
  readonly speedHz: number;
}

export const spiPath = (bus: number, chipSelect: number): string => `/dev/spidev${bus}.${chipSelect}`;

function call(start: (callback: Callback) => void): Promise<void> {
  return new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
}

/** A spidev device. Its calls must not overlap. */
export class SpiHardware implements SpiDevice {
  /** Held from the moment of `open`: if it is collected before the callback, the addon crashes the process. */
  private handle: Handle | undefined;
  private batch: Batch | undefined;

  constructor(private readonly port: SpiPort) {}

  async transfer(frames: Buffer, frameLength: number, listen: boolean): Promise<Uint8Array | undefined> {
    const handle = this.handle ?? (await this.open());
    if (this.batch?.frameLength !== frameLength) this.batch = new Batch(frameLength, this.port.speedHz);
    const message = this.batch.load(frames);
    await call((done) => handle.transfer(message, done));
    return listen ? this.batch.received : undefined;
  }

  async close(): Promise<void> {
    const { handle } = this;
    if (!handle) return;
    try {
      await call((done) => handle.close(done));
    } finally {
      this.handle = undefined;
    }
  }

  /** The addon leaks the descriptor if `open` cannot set the mode. Set afterwards, a refusal leaves one to close. */
  private async open(): Promise<Handle> {
    const { bus, chipSelect, mode } = this.port;
    const handle = await this.openInMode0();
    try {
      if (mode !== 0) await call((done) => handle.setOptions({ mode }, done));
    } catch (error) {
      await this.close();
      throw toModeError(error, mode, spiPath(bus, chipSelect));
    }
    return handle;
  }

  private openInMode0(): Promise<Handle> {
    const { bus, chipSelect } = this.port;
    const addon = loadAddon('spi', spiPath(bus, chipSelect)) as Addon;
    return new Promise((resolve, reject) => {
      const handle = addon.open(bus, chipSelect, (error) => {
        if (!error) return resolve(handle);
        this.handle = undefined;
        reject(error);
      });
      this.handle = handle;
    });
  }
}
