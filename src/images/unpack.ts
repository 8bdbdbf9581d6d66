import { createRequire } from 'node:module';
import { hexadecimalFrames } from './hexadecimal';
import { Image, type Frame, type ImageFile, type Size } from './image';
import { averaged, spans } from './scale';
import { xbmFrames } from './xbm';

type Decoder = (file: ImageFile) => Iterable<Frame>;

/** Few enough to be scaled on the event loop, and about as many as the most frames have on the largest matrix. */
const KEPT_SAMPLES = 2 ** 21;

/** On a side of a dot that is shown. With fewer, the edges of enlarged pixel art would blur. */
const SAMPLES_PER_DOT = 8;

/** Most flows show no image, and need not load a library for it. */
const atFirstUse =
  (path: string): Decoder =>
  (file) =>
    (createRequire(__filename)(path) as { frames: Decoder }).frames(file);

const DECODERS = { PNG: atFirstUse('./png'), GIF: atFirstUse('./gif'), XBM: xbmFrames, hexadecimal: hexadecimalFrames };

function stepFor({ width, height, frameCount }: ImageFile, most: Size | undefined): number {
  const needed = Math.ceil(Math.sqrt((width * height * frameCount) / KEPT_SAMPLES));
  const harmless = most ? Math.floor(Math.max(width / most.width, height / most.height) / SAMPLES_PER_DOT) : 1;
  return Math.max(needed, harmless);
}

/** `most` is the largest that it will ever be shown, if that is known. Less of it is then kept. */
export function unpack(file: ImageFile, most: Size | undefined): Image {
  const { width, height } = file;
  const step = stepFor(file, most);
  const [across, down] = [spans(width, 1, step), spans(height, 1, step)];
  const frames = Array.from(DECODERS[file.format](file), ({ shades, ms }) => {
    return { shades: step === 1 ? shades.slice() : averaged(shades, width, across, down), ms };
  });
  return new Image(width, height, step, frames);
}
