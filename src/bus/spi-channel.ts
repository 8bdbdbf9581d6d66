import { at, filled } from '../input/arrays';
import { SilentChipError } from './bus-error';
import { isRead, NO_OP, registerOf, type Answers, type SpiDevice, type Word } from './channel';
import { DeviceChannel } from './device-channel';
import { chainLength, hasRead, reusedZeros, toBytes, toCalls, wordOffset, type ChainShape, type Frame } from './frames';
import type { Queue } from './queue';

const NO_ANSWERS: readonly number[] = [];

export interface Chain extends ChainShape {
  /** For each device that needs one, the word that gives it a DOUT pin. Other nodes' chips may be among them. */
  wakeFrame(): Frame;
}

export class SpiChannel extends DeviceChannel<SpiDevice> {
  protected readonly kind = 'spi';
  private readonly zeros = reusedZeros();

  constructor(
    name: string,
    device: SpiDevice,
    queue: Queue,
    private readonly chain: Chain,
  ) {
    super(name, name, device, queue);
  }

  protected async run(scripts: readonly (readonly Word[])[], wake: boolean): Promise<Answers> {
    const frameLength = 2 * chainLength(this.chain);
    let answers: number[][] | undefined;
    for (const call of toCalls(toBytes(wake ? this.wakeFrames() : [], scripts, this.chain, this.zeros), frameLength)) {
      const listen = hasRead(call);
      const received = await this.device.transfer(call, frameLength, listen);
      if (listen && received) this.collect(call, received, (answers ??= scripts.map(() => [])));
    }
    return answers ?? filled(scripts.length, NO_ANSWERS);
  }

  /** Each frame gets one chip farther than the last. */
  private wakeFrames(): Frame[] {
    const frame = this.chain.wakeFrame();
    return frame.filter((word) => word !== NO_OP).map(() => frame);
  }

  private collect(call: Buffer, received: Uint8Array, answers: number[][]): void {
    const devices = chainLength(this.chain);
    for (let frame = 0; frame < call.length / (2 * devices); frame++) {
      for (let position = 0; position < devices; position++) {
        const word = call.readUInt16BE(wordOffset(frame, position, devices));
        if (!isRead(word)) continue;
        const offset = wordOffset(frame + 1, position, devices);
        // A chip echoes the address, with its top bit undefined.
        if ((at(received, offset) & 0x7f) !== registerOf(word)) throw new SilentChipError(this.name, position);
        at(answers, position - this.chain.before).push(at(received, offset + 1));
      }
    }
  }
}
