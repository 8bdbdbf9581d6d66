import { toBusError, type BusKind } from './bus-error';
import type { Answers, Channel, Word } from './channel';
import type { Queue } from './queue';

/** What both buses share: one exchange at a time, and a fresh device after any failure. */
export abstract class DeviceChannel<Device extends { close(): Promise<void> }> implements Channel {
  protected abstract readonly kind: BusKind;

  constructor(
    readonly name: string,
    /** The device file. */
    private readonly path: string,
    protected readonly device: Device,
    private readonly queue: Queue,
  ) {}

  exchange(scripts: readonly (readonly Word[])[], wake: boolean): Promise<Answers> {
    return this.queue.run(async () => {
      try {
        return await this.run(scripts, wake);
      } catch (error) {
        await this.release();
        throw toBusError(error, this.kind, this.name, this.path);
      }
    });
  }

  close(): Promise<void> {
    return this.queue.run(() => this.release());
  }

  protected abstract run(scripts: readonly (readonly Word[])[], wake: boolean): Promise<Answers>;

  /** Linux frees a descriptor even when `close` fails, so there is nothing to do about that. */
  private release(): Promise<void> {
    return this.device.close().catch(() => undefined);
  }
}
