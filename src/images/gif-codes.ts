import type { GifFrame } from './gif-blocks';

const [MOST_BITS, MOST_CODES, LONGEST_BLOCK] = [12, 4096, 255];

/** With room for one more code. */
function joined(blocks: Uint8Array): { data: Buffer; bits: number } {
  const data = Buffer.alloc(blocks.length + 4);
  let length = 0;
  for (let place = 0; place < blocks.length;) {
    for (let left = blocks[place++] ?? 0; left > 0; left--) data[length++] = blocks[place++] ?? 0;
  }
  return { data, bits: length * 8 };
}

function inBlocks(data: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < data.length; start += LONGEST_BLOCK) {
    const block = data.subarray(start, start + LONGEST_BLOCK);
    parts.push(Uint8Array.of(block.length), block);
  }
  return Buffer.concat([...parts, Uint8Array.of(0)]);
}

/**
 * A frame's blocks, ended right after its last dot, or undefined if its LZW codes do not give just its dots. omggif
 * trusts them: an undefined code can make it loop for ever, and a wrong count gives a picture and a line on the console.
 */
export function soundBlocks({ blocks, rootBits, width, height }: GifFrame): Uint8Array | undefined {
  if (rootBits < 1 || rootBits > 8) return undefined;
  const { data, bits } = joined(blocks);
  const [clear, end] = [1 << rootBits, (1 << rootBits) + 1];
  const lengths = new Uint16Array(MOST_CODES).fill(1, 0, clear);
  let [place, codeBits, next, lastLength, missing] = [0, rootBits + 1, end + 1, 0, width * height];
  while (missing > 0) {
    if (place + codeBits > bits) return undefined;
    const code = (data.readUInt32LE(place >> 3) >>> (place & 7)) & ((1 << codeBits) - 1);
    place += codeBits;
    if (code === clear) {
      codeBits = rootBits + 1;
      next = end + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && next < MOST_CODES) {
      lengths[next++] = lastLength + 1;
      if (next >= 1 << codeBits && codeBits < MOST_BITS) codeBits++;
    }
    if (code === end || code >= next) return undefined;
    lastLength = lengths[code] ?? 0;
    missing -= lastLength;
  }
  if (missing < 0) return undefined;
  const [last, usedBits] = [place >> 3, place & 7];
  data.writeUInt32LE((data.readUInt8(last) & ((1 << usedBits) - 1)) | (end << usedBits), last);
  return inBlocks(data.subarray(0, last + 4));
}
