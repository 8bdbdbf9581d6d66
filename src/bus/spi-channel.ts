import { at } from '../input/arrays';
import { SilentChipError } from './bus-error';
import { isRead, NO_OP, registerOf, type SpiDevice, type Word } from './channel';
import { DeviceChannel } from './device-channel';
import { chainLength, toBytes, toCalls, toFrames, wordOffset, type ChainShape, type Frame } from './frames';
import type { Queue } from './queue';

export interface Chain extends ChainShape {
  /** For each device that needs one, the word that gives it a DOUT pin. Other nodes' chips may be among them. */
  wakeFrame(): Frame;
}

export class SpiChannel extends DeviceChannel<SpiDevice> {
  protected readonly kind = 'spi';

  constructor(
    name: string,
    device: SpiDevice,
    queue: Queue,
    private readonly chain: Chain,
  ) {
    super(name, name, device, queue);
  }

  protected async run(scripts: readonly (readonly Word[])[], wake: boolean): Promise<number[][]> {
    const devices = chainLength(this.chain);
    const frames = [...(wake ? this.wakeFrames() : []), ...toFrames(scripts, this.chain)];
    const answers = scripts.map((): number[] => []);
    for (const call of toCalls(frames, devices)) {
      const listen = call.some((frame) => frame.some(isRead));
      const received = await this.device.transfer(toBytes(call, devices), 2 * devices, listen);
      if (received) this.collect(call, received, answers);
    }
    return answers;
  }

  /** Each frame gets one chip farther than the last. */
  private wakeFrames(): Frame[] {
    const frame = this.chain.wakeFrame();
    return frame.filter((word) => word !== NO_OP).map(() => frame);
  }

  private collect(call: readonly Frame[], received: Uint8Array, answers: number[][]): void {
    call.forEach((frame, index) => {
      frame.forEach((word, position) => {
        if (!isRead(word)) return;
        const offset = wordOffset(index + 1, position, frame.length);
        // A chip echoes the address, with its top bit undefined.
        if ((at(received, offset) & 0x7f) !== registerOf(word)) throw new SilentChipError(this.name, position);
        at(answers, position - this.chain.before).push(at(received, offset + 1));
      });
    });
  }
}
