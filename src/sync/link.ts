import { BusError, SilentChipError, WrongReadingError } from '../bus/bus-error';
import type { Channel, Word } from '../bus/channel';
import { at } from '../input/arrays';
import { ForeignDeviceError, type IdentityCheck } from './identity-check';
import { readScript, type RegisterCache } from './register-cache';

export interface LinkOptions {
  readonly readable: boolean;
  /** Writes are not acknowledged, so only a read tells that the chips are there. */
  readonly unacknowledged: boolean;
  /** Must pass before anything is written, and again after every fault. */
  readonly identity: IdentityCheck | undefined;
}

/**
 * How far the shadows are trusted: `update` sends the difference; `refresh` first checks the chips, or rewrites those
 * that cannot be read, without disturbing a healthy display; `reset` sets them up again whatever state they are in.
 */
export type Depth = 'update' | 'refresh' | 'reset';

/** What reading the chips gave: what was believed, something else, or no answer. */
type Reading = 'right' | 'wrong' | SilentChipError;

/** Keeps the chips behind one chip select or address in step with their images. */
export class Link {
  fault: BusError | undefined;
  private verified = false;

  constructor(
    readonly channel: Channel,
    readonly caches: readonly RegisterCache[],
    readonly options: LinkOptions,
    /** False until the chips have taken a whole set-up, and again when their state can no longer be found out. */
    public isSetUp: boolean,
  ) {}

  /** Whether nothing gets through. A chip that only fails to answer may still take writes. */
  get isDown(): boolean {
    return this.fault !== undefined && !(this.fault instanceof SilentChipError);
  }

  /** Never rejects for a bus failure; see `fault`. Returns whether a chip may have lost its state. */
  async sync(depth: Depth, restartBlink: boolean): Promise<boolean> {
    try {
      if (depth === 'reset') this.allowRetry();
      if (!this.verified) await this.options.identity?.run();
      this.verified = true;
      if (!this.isSetUp || (depth === 'reset' && !this.options.readable)) return await this.setUp();
      if (depth !== 'update' || this.isDown) return await this.refresh(depth === 'reset', restartBlink);
      await this.write(restartBlink, false);
    } catch (error) {
      this.fail(error);
    }
    return false;
  }

  /** Sends one register ahead of all others. Chips that are not set up, or are down, wait for their next sync. */
  async syncOnly(register: number): Promise<void> {
    if (!this.isSetUp || this.isDown) return;
    const scripts = this.caches.map((cache) => cache.programOnly(register));
    if (scripts.every((script) => script.length === 0)) return;
    await this.channel.exchange(scripts, false).catch((error: unknown) => this.fail(error));
  }

  /** Lets the next sync look again at a device that was refused as an EEPROM. */
  allowRetry(): void {
    this.options.identity?.allowRetry();
  }

  /** Reads addresses of one chip's image from the chip itself. */
  async read(chip: number, addresses: readonly number[]): Promise<number[]> {
    if (this.fault) throw this.fault;
    try {
      const scripts = this.caches.map((_, index) => (index === chip ? readScript(addresses) : []));
      return [...at(await this.channel.exchange(scripts, true), chip)];
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  private async setUp(): Promise<boolean> {
    const { readable, unacknowledged, identity } = this.options;
    this.isSetUp = false;
    for (const { shadow } of this.caches) shadow.clear();
    await this.write(true, true);
    this.isSetUp = true;
    // With verifyChip off, an acknowledge is taken at its word until the first refresh.
    const asks = readable && (unacknowledged || identity !== undefined);
    let reading = asks ? await this.check() : 'right';
    if (reading === 'wrong') {
      await this.write(true, true);
      reading = await this.check();
    }
    this.conclude(reading);
    return true;
  }

  private async refresh(rewrite: boolean, restartBlink: boolean): Promise<boolean> {
    const { readable } = this.options;
    const reading = readable ? await this.check() : 'right';
    const isSilent = reading instanceof SilentChipError;
    const repairs = !isSilent && (reading === 'wrong' || this.fault !== undefined);
    if (rewrite || !readable || isSilent) for (const cache of this.caches) cache.markAllDirty();
    await this.write(restartBlink, true);
    this.conclude(readable && repairs ? await this.check() : reading);
    return repairs;
  }

  /** Reads all that matters into the shadows. */
  private async check(): Promise<Reading> {
    // What is out of view is not read, and without an acknowledge nothing says that it ever arrived.
    if (this.options.unacknowledged) for (const cache of this.caches) cache.forgetIrrelevant();
    const addresses = this.caches.map((cache) => cache.relevant());
    try {
      const answers = await this.channel.exchange(addresses.map(readScript), true);
      const surprises = this.caches.map((cache, chip) => cache.learn(at(addresses, chip), at(answers, chip)));
      return surprises.includes(true) ? 'wrong' : 'right';
    } catch (error) {
      if (error instanceof SilentChipError) return error;
      throw error;
    }
  }

  /** Takes the last reading, made after any repair, as the state of the link. */
  private conclude(reading: Reading): void {
    if (reading === 'wrong')
      throw new WrongReadingError(this.channel.name, this.options.unacknowledged ? 'spi' : 'i2c');
    this.fault = reading === 'right' ? undefined : reading;
  }

  private async write(restartBlink: boolean, wake: boolean): Promise<void> {
    const scripts: Word[][] = this.caches.map((cache) => cache.program(restartBlink));
    for (const cache of this.caches) cache.mayBeLockedWrong = false;
    if (scripts.some((script) => script.length > 0)) await this.channel.exchange(scripts, wake);
  }

  /** A transfer may have broken off anywhere, so nothing that the shadows say can be trusted. */
  private fail(error: unknown): void {
    if (!(error instanceof BusError)) throw error;
    // A chip that reads wrong may fail the identity check too, and that is still the one fault.
    if (!(error instanceof ForeignDeviceError && this.fault instanceof WrongReadingError)) this.fault = error;
    if (error instanceof SilentChipError) return;
    for (const { shadow } of this.caches) shadow.clear();
    this.verified = false;
    this.isSetUp &&= this.options.readable;
  }
}
