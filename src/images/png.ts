import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { sum } from '../input/arrays';
import { toError } from '../input/errors';
import { broken } from './checks';
import { setShade, type Frame, type ImageFile } from './image';
import { readPngChunks, type PngChunks } from './png-chunks';

/** Each pass's first column and row, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const ONE_PASS = [[0, 0, 1, 1]] as const;

function inflatedLength({ width, height, dotBits, isInterlaced }: PngChunks): number {
  return sum(
    (isInterlaced ? ADAM7 : ONE_PASS).map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return columns > 0 ? rows * (1 + Math.ceil((columns * dotBits) / 8)) : 0;
    }),
  );
}

/** pngjs inflates interlaced data without a bound, and fills up other data that ends early with stray memory. */
function checkData(chunks: PngChunks): void {
  const expected = inflatedLength(chunks);
  try {
    if (inflateSync(Buffer.concat(chunks.data), { maxOutputLength: expected }).length === expected) return;
  } catch (error) {
    throw error instanceof RangeError ? new Error('it holds more dots than its size allows') : error;
  }
  throw new Error('it holds fewer dots than its size needs');
}

function decode(file: ImageFile): Uint8Array {
  const chunks = readPngChunks(file, file.bytes);
  try {
    checkData(chunks);
    return PNG.sync.read(Buffer.concat(chunks.needed)).data;
  } catch (error) {
    // That is how pngjs reports whatever stopped its parser, which is nearly always a checksum.
    const cause = toError(error).message.replace(
      /^(unrecognised content|There are some read|Crc).*/,
      'a chunk is invalid',
    );
    throw broken(file, `is damaged: ${cause}`);
  }
}

export function* frames(file: ImageFile): Generator<Frame> {
  const rgba = decode(file);
  const shades = new Uint8Array(file.dots * 2);
  for (let dot = 0; dot < file.dots; dot++) setShade(shades, dot, rgba, dot);
  yield { shades, ms: undefined };
}
