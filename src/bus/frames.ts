import type { Word } from './channel';

/** One word for each device of a chain, nearest the host first. They are latched together when CS rises. */
export type Frame = readonly Word[];

/** Where a node's chips are on their chain. */
export interface ChainShape {
  readonly before: number;
  readonly chips: number;
  readonly after: number;
}

/** spidev on arm64 pads each transfer, and refuses a call that then overflows its buffer. */
const SPIDEV_BUFFER = 4096;
const SPIDEV_PADDING = 128;

export const chainLength = ({ before, chips, after }: ChainShape): number => before + chips + after;

export function framesInCall(frameLength: number): number {
  return Math.floor(SPIDEV_BUFFER / (Math.ceil(frameLength / SPIDEV_PADDING) * SPIDEV_PADDING));
}

/** The farthest device's word is clocked out first, and its answer comes back first. */
export function wordOffset(frame: number, position: number, devices: number): number {
  return 2 * (frame * devices + devices - 1 - position);
}

/** Gives buffers of zeros, each good until the next. Those of a call's size are kept, since frames come by the million. */
export function reusedZeros(): (length: number) => Buffer {
  const kept = new Map<number, Buffer>();
  return (length) => {
    const bytes = kept.get(length) ?? Buffer.alloc(length);
    if (length <= SPIDEV_BUFFER) kept.set(length, bytes);
    for (let index = 0; index < length; index++) bytes[index] = 0;
    return bytes;
  };
}

/**
 * The bytes of the `leading` frames, and then of the scripts. Shorter scripts start with no-ops, which are zeros, so
 * that the chips' last words, which restart blinking, share a frame.
 */
export function toBytes(
  leading: readonly Frame[],
  scripts: readonly (readonly Word[])[],
  shape: ChainShape,
  zeros: (length: number) => Buffer,
): Buffer {
  const devices = chainLength(shape);
  let count = leading.length;
  for (const script of scripts) count = Math.max(count, leading.length + script.length);
  const bytes = zeros(2 * devices * count);
  leading.forEach((frame, index) => {
    frame.forEach((word, position) => bytes.writeUInt16BE(word, wordOffset(index, position, devices)));
  });
  scripts.forEach((script, chip) => {
    let offset = wordOffset(count - script.length, shape.before + chip, devices);
    for (const word of script) {
      bytes[offset] = word >> 8;
      bytes[offset + 1] = word;
      offset += 2 * devices;
    }
  });
  return bytes;
}

/** Whether any word from `start` to `end` has its top bit set. */
export function hasRead(bytes: Uint8Array, start = 0, end = bytes.length): boolean {
  for (let offset = start; offset < end; offset += 2) if ((bytes[offset] ?? 0) >= 0x80) return true;
  return false;
}

/** A read is answered during the next frame, so a call never ends on one: a frame of no-ops fetches the answer. */
export function toCalls(bytes: Buffer, frameLength: number): Buffer[] {
  const most = framesInCall(frameLength) * frameLength;
  if (bytes.length > 0 && bytes.length <= most && !hasRead(bytes, bytes.length - frameLength)) return [bytes];
  const calls: Buffer[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(bytes.length, start + most);
    if (end - start === most && hasRead(bytes, end - frameLength, end)) end -= frameLength;
    const call = bytes.subarray(start, end);
    calls.push(hasRead(bytes, end - frameLength, end) ? Buffer.concat([call], call.length + frameLength) : call);
    start = end;
  }
  return calls;
}
