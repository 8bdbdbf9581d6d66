import { GifReader } from 'omggif';
import { range } from '../input/arrays';
import { broken } from './checks';
import { readGifBlocks, type GifFrame } from './gif-blocks';
import { soundBlocks } from './gif-codes';
import { setShade, type Frame, type ImageFile, type Size } from './image';

const [TO_BACKGROUND, TO_PREVIOUS] = [2, 3];

/**
 * A file of one frame that fills its screen, with the rows as they are stored. omggif wraps a frame that reaches past
 * the screen, and misplaces the rows of a low interlaced one.
 */
function alone({ width, height, palette, transparent, rootBits }: GifFrame, blocks: Uint8Array): Uint8Array {
  const size = [width & 0xff, width >> 8, height & 0xff, height >> 8];
  const control = transparent === undefined ? [] : [0x21, 0xf9, 4, 1, 0, 0, transparent, 0];
  return Buffer.concat([
    Buffer.from('GIF89a'),
    Uint8Array.of(...size, 0x87, 0, 0),
    Buffer.concat([palette], 256 * 3),
    Uint8Array.of(...control, 0x2c, 0, 0, 0, 0, ...size, 0, rootBits),
    blocks,
  ]);
}

/** Where each stored row belongs. */
function rowOrder({ height, isInterlaced }: GifFrame): number[] {
  const passOf = (row: number): number => (row % 8 === 0 ? 0 : row % 4 === 0 ? 1 : row % 2 === 0 ? 2 : 3);
  return isInterlaced ? range(height).sort((one, other) => passOf(one) - passOf(other)) : range(height);
}

function draw(shades: Uint8Array, screen: Size, frame: GifFrame, rgba: Uint8Array): void {
  const width = Math.min(frame.width, screen.width - frame.left);
  rowOrder(frame).forEach((row, stored) => {
    if (frame.top + row >= screen.height) return;
    const [from, to] = [stored * frame.width, (frame.top + row) * screen.width + frame.left];
    for (let x = 0; x < width; x++) if (rgba[(from + x) * 4 + 3]) setShade(shades, to + x, rgba, from + x);
  });
}

/** As in browsers, the background is transparent, whatever colour the file gives it. */
function erase(shades: Uint8Array, screen: Size, { left, top, width, height }: GifFrame): void {
  const right = Math.min(left + width, screen.width);
  for (const y of range(height, top)) shades.fill(0, (y * screen.width + left) * 2, (y * screen.width + right) * 2);
}

/** Each frame is drawn over the one before it, so it holds only until the next is asked for. */
export function* frames(file: ImageFile): Generator<Frame> {
  const { frames: stored } = readGifBlocks(file, file.bytes);
  const shades = new Uint8Array(file.width * file.height * 2);
  const before = new Uint8Array(shades.length);
  const rgba = new Uint8Array(4 * Math.max(...stored.map(({ width, height }) => width * height)));
  for (const [index, frame] of stored.entries()) {
    const blocks = soundBlocks(frame);
    if (!blocks) throw broken(file, `has damaged dots in frame ${index + 1}`);
    new GifReader(alone(frame, blocks)).decodeAndBlitFrameRGBA(0, rgba.fill(0, 0, frame.width * frame.height * 4));
    if (frame.disposal === TO_PREVIOUS) before.set(shades);
    draw(shades, file, frame, rgba);
    yield { shades, ms: frame.ms };
    if (frame.disposal === TO_PREVIOUS) shades.set(before);
    if (frame.disposal === TO_BACKGROUND) erase(shades, file, frame);
  }
}
