import { invalid } from '../input/errors';
import { LIMITS } from '../input/limits';
import { checkFrames } from './checks';
import { shadesOf, type Frame, type ImageFile } from './image';

const SIDE = 8;
const SIZE = { width: SIDE, height: SIDE };

export const isHexadecimal = (text: string): boolean => /^#?(0x)?([\da-f]{16}[\s,]|[\da-f]+\s*(\||$))/i.test(text);

/** The editor puts its frames after a `#` in its address, and after `0x` in its source. */
export function inspectHexadecimal(text: string, name: string): ImageFile {
  const file = { name, format: 'hexadecimal' } as const;
  const words = text
    .replace(/^#/, '')
    .split(/[\s|,]+/, LIMITS.imageFrames + 2)
    .filter((word) => word !== '');
  const dots = words.length * SIDE * SIDE;
  checkFrames(file, words.length, dots);
  const rows = words.flatMap((word, index) => {
    const digits = /^(?:0x)?([\da-f]{16})$/i.exec(word)?.[1];
    if (digits) return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16)).reverse();
    const place = words.length > 1 ? `${name}'s frame ${index + 1}` : name;
    throw invalid(place, word, 'is not 16 hexadecimal digits', '16 for each 8×8 frame, with | between frames');
  });
  return { ...file, ...SIZE, bytes: Uint8Array.from(rows), frameCount: words.length, dots };
}

export function* hexadecimalFrames({ bytes }: ImageFile): Generator<Frame> {
  for (let top = 0; top < bytes.length; top += SIDE) {
    yield { shades: shadesOf(SIZE, (x, y) => (((bytes[top + y] ?? 0) >> x) & 1) === 1), ms: undefined };
  }
}
