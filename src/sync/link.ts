import { BusError, SilentChipError } from '../bus/bus-error';
import { readWord, type Channel, type Word } from '../bus/channel';
import { at } from '../input/arrays';
import { hex } from '../input/errors';
import { readScript, type RegisterCache } from './register-cache';

export interface LinkOptions {
  readonly readable: boolean;
  /** Writes are not acknowledged, so only a read tells that the chips are there. */
  readonly unacknowledged: boolean;
  /** Registers that must read as zero before anything is written. */
  readonly zeroRegisters: readonly number[];
}

/**
 * How far the shadows are trusted: `update` sends the difference; `refresh` first checks the chips, or rewrites those
 * that cannot be read, without disturbing a healthy display; `reset` sets them up again whatever state they are in.
 */
export type Depth = 'update' | 'refresh' | 'reset';

/** Keeps the chips behind one chip select or address in step with their images. */
export class Link {
  fault: BusError | undefined;
  private verified = false;

  constructor(
    readonly channel: Channel,
    readonly caches: readonly RegisterCache[],
    private readonly options: LinkOptions,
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
      if (!this.verified) await this.verify();
      if (!this.isSetUp || (depth === 'reset' && !this.options.readable)) return await this.setUp();
      if (depth !== 'update' || this.isDown) return await this.refresh(depth === 'reset', restartBlink);
      await this.write(restartBlink, false);
    } catch (error) {
      this.fail(error);
    }
    return false;
  }

  /** Reads addresses of one chip's image from the chip itself. */
  async read(chip: number, addresses: readonly number[]): Promise<number[]> {
    if (this.fault) throw this.fault;
    try {
      const scripts = this.caches.map((_, index) => (index === chip ? readScript(addresses) : []));
      return at(await this.channel.exchange(scripts, true), chip);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  private async verify(): Promise<void> {
    const { zeroRegisters } = this.options;
    const answers = zeroRegisters.length ? await this.channel.exchange([zeroRegisters.map(readWord)], false) : [];
    if (answers.flat().some(Boolean)) {
      const found = `Registers from ${hex(at(zeroRegisters, 0))} read ${answers.flat().map(hex).join(' ')}, not zero`;
      const remedy = "Nothing was written. Check the chip's address, or turn verifyChip off if you are sure.";
      throw new BusError(this.channel.name, 'probably an EEPROM', `${found}. ${remedy}`);
    }
    this.verified = true;
  }

  private async setUp(): Promise<boolean> {
    this.isSetUp = false;
    for (const { shadow } of this.caches) shadow.clear();
    await this.write(true, true);
    this.isSetUp = true;
    if (this.options.readable && this.options.unacknowledged) await this.check();
    else this.fault = undefined;
    return true;
  }

  private async refresh(rewrite: boolean, restartBlink: boolean): Promise<boolean> {
    const wasFaulty = this.fault !== undefined;
    const surprised = this.options.readable ? await this.check() : false;
    if (rewrite || !this.options.readable || this.fault) for (const cache of this.caches) cache.markAllDirty();
    await this.write(restartBlink, true);
    return surprised || (wasFaulty && !this.fault);
  }

  /** Reads all that matters into the shadows. Chips that stay silent are noted as a fault, and written blind. */
  private async check(): Promise<boolean> {
    // What is out of view is not read, and without an acknowledge nothing says that it ever arrived.
    if (this.options.unacknowledged) for (const cache of this.caches) cache.forgetIrrelevant();
    const addresses = this.caches.map((cache) => cache.relevant());
    try {
      const answers = await this.channel.exchange(addresses.map(readScript), true);
      this.fault = undefined;
      return this.caches.map((cache, chip) => cache.learn(at(addresses, chip), at(answers, chip))).includes(true);
    } catch (error) {
      if (!(error instanceof SilentChipError)) throw error;
      this.fault = error;
      return false;
    }
  }

  private async write(restartBlink: boolean, wake: boolean): Promise<void> {
    const scripts: Word[][] = this.caches.map((cache) => cache.program(restartBlink));
    if (scripts.some((script) => script.length > 0)) await this.channel.exchange(scripts, wake);
  }

  /** A transfer may have broken off anywhere, so nothing that the shadows say can be trusted. */
  private fail(error: unknown): void {
    if (!(error instanceof BusError)) throw error;
    this.fault = error;
    if (error instanceof SilentChipError) return;
    for (const { shadow } of this.caches) shadow.clear();
    this.verified = false;
    this.isSetUp &&= this.options.readable;
  }
}
