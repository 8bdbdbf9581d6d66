import { hex } from '../input/errors';
import { broken, checkFrames, checkSize, type Named } from './checks';
import type { ImageFile, Size } from './image';

const [EXTENSION, CONTROL, PICTURE, TRAILER] = [0x21, 0xf9, 0x2c, 0x3b];

/** Browsers show a frame of 10 ms or less for 100 ms, and files are made to look right there. */
const [TINY_MS, USUAL_MS] = [10, 100];

interface Control {
  readonly ms: number;
  readonly disposal: number;
  readonly transparent: number | undefined;
}

const NO_CONTROL: Control = { ms: USUAL_MS, disposal: 0, transparent: undefined };

export interface GifFrame extends Size, Control {
  readonly left: number;
  readonly top: number;
  readonly isInterlaced: boolean;
  readonly palette: Uint8Array;
  readonly rootBits: number;
  /** The compressed dots, in blocks that each start with their length. */
  readonly blocks: Uint8Array;
}

class Reader {
  private place = 0;

  constructor(
    private readonly file: Named,
    private readonly bytes: Uint8Array,
  ) {}

  byte(): number {
    const byte = this.bytes[this.place++];
    if (byte === undefined) throw broken(this.file, 'is cut off');
    return byte;
  }

  word(): number {
    return this.byte() | (this.byte() << 8);
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.place, (this.place += length));
  }

  palette(flags: number): Uint8Array | undefined {
    return flags & 0x80 ? this.take(3 * (2 << (flags & 7))) : undefined;
  }

  skipBlocks(): void {
    for (let length = this.byte(); length > 0; length = this.byte()) this.place += length;
  }

  blocks(): Uint8Array {
    const start = this.place;
    this.skipBlocks();
    return this.bytes.subarray(start, this.place);
  }

  control(): Control {
    if (this.byte() !== 4) throw broken(this.file, 'has a damaged control block');
    const [flags, ms, index] = [this.byte(), this.word() * 10, this.byte()];
    return { ms: ms > TINY_MS ? ms : USUAL_MS, disposal: (flags >> 2) & 7, transparent: flags & 1 ? index : undefined };
  }

  frame(control: Control, shared: Uint8Array | undefined): GifFrame {
    const box = { left: this.word(), top: this.word(), width: this.word(), height: this.word() };
    checkSize(this.file, box);
    const flags = this.byte();
    const palette = this.palette(flags) ?? shared;
    if (!palette) throw broken(this.file, 'has a frame without colours');
    const isInterlaced = (flags & 0x40) !== 0;
    return { ...control, ...box, isInterlaced, palette, rootBits: this.byte(), blocks: this.blocks() };
  }
}

/** Finds the frames, and stops at the first that is past a limit. */
export function readGifBlocks(file: Named, bytes: Uint8Array): Size & { dots: number; frames: GifFrame[] } {
  const reader = new Reader(file, bytes);
  reader.take('GIF89a'.length);
  let [width, height] = [reader.word(), reader.word()];
  checkSize(file, { width: width || 1, height: height || 1 });
  const flags = reader.byte();
  reader.take(2);
  const palette = reader.palette(flags);
  const frames: GifFrame[] = [];
  let [control, dots] = [NO_CONTROL, 0];
  for (let kind = reader.byte(); kind !== TRAILER; kind = reader.byte()) {
    if (kind === EXTENSION) {
      if (reader.byte() === CONTROL) control = reader.control();
      reader.skipBlocks();
    } else if (kind === PICTURE) {
      const frame = reader.frame(control, palette);
      // As in browsers, the first frame enlarges a screen that is too small, and later ones are cut to it.
      if (frames.length === 0) {
        [width, height] = [Math.max(width, frame.left + frame.width), Math.max(height, frame.top + frame.height)];
        checkSize(file, { width, height });
      }
      dots += Math.max(width * height, frame.width * frame.height);
      checkFrames(file, frames.push(frame), dots);
      control = NO_CONTROL;
    } else if (kind !== 0) throw broken(file, `has a block of the unknown kind ${hex(kind)}`);
  }
  if (frames.length === 0) throw broken(file, 'has no frame');
  return { width, height, dots, frames };
}

export function inspectGif(bytes: Uint8Array, name: string): ImageFile {
  const file = { name, format: 'GIF' } as const;
  const { frames, ...size } = readGifBlocks(file, bytes);
  return { ...file, ...size, bytes, frameCount: frames.length };
}
