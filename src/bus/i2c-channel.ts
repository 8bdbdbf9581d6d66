import { at } from '../input/arrays';
import { isRead, registerOf, valueOf, type Answers, type I2cDevice, type Word } from './channel';
import { DeviceChannel } from './device-channel';
import type { Queue } from './queue';

/** Only SMBus block reads use a repeated start, and they take this many bytes. */
const LONGEST_READ = 32;

/** The register that the chip's command address moves on to after each byte. */
export type AutoIncrement = (register: number) => number;

/** Joins words that the chip's auto-increment reaches one after the other. */
export function toBursts(script: readonly Word[], next: AutoIncrement): Word[][] {
  const bursts: Word[][] = [];
  for (const word of script) {
    const burst = bursts.at(-1) ?? [];
    const last = burst.at(-1);
    const follows = last !== undefined && isRead(last) === isRead(word) && next(registerOf(last)) === registerOf(word);
    if (follows && !(isRead(word) && burst.length === LONGEST_READ)) burst.push(word);
    else bursts.push([word]);
  }
  return bursts;
}

export class I2cChannel extends DeviceChannel<I2cDevice> {
  protected readonly kind = 'i2c';

  constructor(
    name: string,
    path: string,
    device: I2cDevice,
    queue: Queue,
    private readonly next: AutoIncrement,
  ) {
    super(name, path, device, queue);
  }

  protected async run(scripts: readonly (readonly Word[])[]): Promise<Answers> {
    const answers: number[] = [];
    for (const burst of toBursts(at(scripts, 0), this.next)) {
      const first = at(burst, 0);
      if (isRead(first)) answers.push(...(await this.device.read(registerOf(first), burst.length)));
      else await this.device.write(Buffer.from([registerOf(first), ...burst.map(valueOf)]));
    }
    return [answers];
  }
}
