import { broken, checkSize, type Named } from './checks';
import type { ImageFile, Size } from './image';

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

/** By colour type: the samples of a dot, and the bits that a sample may have. */
const COLOR_TYPES: Readonly<Record<number, { samples: number; depths: readonly number[] }>> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** With their most bytes. Each may come once. */
const HEADERS: Readonly<Record<string, number>> = { IHDR: 13, PLTE: 768, tRNS: 256 };

export interface PngChunks extends Size {
  readonly dotBits: number;
  readonly isInterlaced: boolean;
  /** The chunks that bear on the picture, each with its length, type and checksum. */
  readonly needed: readonly Uint8Array[];
  /** The compressed rows. */
  readonly data: readonly Uint8Array[];
}

function readHeader(file: Named, bytes: Uint8Array): Omit<PngChunks, 'needed' | 'data'> {
  if (bytes.length < 33) throw broken(file, 'is cut off');
  if (String.fromCharCode(...bytes.subarray(0, 16)) !== `${PNG_SIGNATURE}\0\0\0\rIHDR`) {
    throw broken(file, 'has a damaged header');
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = { width: view.getUint32(16), height: view.getUint32(20) };
  checkSize(file, size);
  const [depth, type] = [view.getUint8(24), COLOR_TYPES[view.getUint8(25)]];
  if (!type?.depths.includes(depth)) throw broken(file, 'has an unknown colour type or depth');
  return { ...size, dotBits: depth * type.samples, isInterlaced: bytes[28] === 1 };
}

export function readPngChunks(file: Named, bytes: Uint8Array): PngChunks {
  const header = readHeader(file, bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const needed = [bytes.subarray(0, PNG_SIGNATURE.length)];
  const data: Uint8Array[] = [];
  const seen = new Set<string>();
  for (let start = PNG_SIGNATURE.length; start + 12 <= bytes.length;) {
    const length = view.getUint32(start);
    const end = start + 12 + length;
    if (end > bytes.length) break;
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    const most = HEADERS[type];
    if (most !== undefined) {
      // A second header could claim a size that was never checked.
      if (seen.has(type) || length > most) throw broken(file, `has a damaged or second ${type} chunk`);
      seen.add(type);
    }
    if (type === 'IDAT' && length > 0) data.push(bytes.subarray(start + 8, end - 4));
    if (most !== undefined || type === 'IEND' || (type === 'IDAT' && length > 0))
      needed.push(bytes.subarray(start, end));
    if (type === 'IEND') return { ...header, needed, data };
    start = end;
  }
  throw broken(file, 'is cut off');
}

export function inspectPng(bytes: Uint8Array, name: string): ImageFile {
  const file = { name, format: 'PNG' } as const;
  const { width, height } = readHeader(file, bytes);
  return { ...file, bytes, width, height, frameCount: 1, dots: width * height };
}
