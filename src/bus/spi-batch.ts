import { times } from '../input/arrays';
import { framesInCall } from './frames';

/** One transfer as spi-device takes it. */
export interface Transfer {
  readonly byteLength: number;
  readonly speedHz: number;
  readonly sendBuffer: Buffer;
  /** Always given: a Raspberry Pi 5 takes another path without one, which loses clock cycles in some kernels. */
  readonly receiveBuffer: Buffer;
  chipSelectChange: boolean;
}

/** The transfers of one call, made once and used again. The addon copies no buffer, so calls must not overlap. */
export class Batch {
  readonly received: Buffer;
  private readonly sent: Buffer;
  private readonly transfers: Transfer[];

  constructor(
    readonly frameLength: number,
    speedHz: number,
  ) {
    const most = framesInCall(frameLength);
    this.sent = Buffer.alloc(most * frameLength);
    this.received = Buffer.alloc(most * frameLength);
    this.transfers = times(most, (index) => ({
      byteLength: frameLength,
      speedHz,
      sendBuffer: this.frameOf(this.sent, index),
      receiveBuffer: this.frameOf(this.received, index),
      chipSelectChange: true,
    }));
  }

  load(frames: Buffer): Transfer[] {
    this.sent.set(frames);
    const message = this.transfers.slice(0, frames.length / this.frameLength);
    message.forEach((transfer, index) => {
      // On the last transfer the flag means the opposite: the kernel would leave CS asserted.
      transfer.chipSelectChange = index < message.length - 1;
    });
    return message;
  }

  private frameOf(bytes: Buffer, index: number): Buffer {
    return bytes.subarray(index * this.frameLength, (index + 1) * this.frameLength);
  }
}
