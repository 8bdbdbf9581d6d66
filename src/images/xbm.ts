import { decodeText } from '../input/decode';
import { quote } from '../input/errors';
import { broken, checkSize, type Named } from './checks';
import { shadesOf, type Frame, type ImageFile } from './image';

const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;

/** How far the size is looked for, which happens on the event loop. */
const LONGEST_HEADER = 65_536;

export const isXbm = (text: string): boolean => /#\s{0,9}define\s/.test(text);

function readSide(file: Named, source: string, side: string): number {
  const line = new RegExp(String.raw`#\s{0,9}define\s+\S{0,200}${side}\s+(0x[\da-f]+|\d+)\b`, 'i');
  const number = line.exec(source)?.[1];
  if (number === undefined) throw broken(file, `lacks its line "#define name_${side} …"`);
  return Number(number);
}

export function inspectXbm(text: string, name: string): ImageFile {
  const file = { name, format: 'XBM' } as const;
  const source = text.slice(0, LONGEST_HEADER).replace(COMMENT, ' ');
  const size = { width: readSide(file, source, 'width'), height: readSide(file, source, 'height') };
  checkSize(file, size);
  return { ...file, ...size, bytes: new TextEncoder().encode(text), frameCount: 1, dots: size.width * size.height };
}

export function* xbmFrames(file: ImageFile): Generator<Frame> {
  const source = decodeText(file.bytes).replace(COMMENT, ' ');
  const [open, close] = [source.indexOf('{'), source.indexOf('}')];
  if (open < 0 || close < open) throw broken(file, 'is cut off');
  if (source.includes('{', close)) throw broken(file, 'has more than one array');
  // The format's older version has words of 16 bits.
  const bits = /\b(short|uint16_t)\s/.test(source.slice(0, open)) ? 16 : 8;
  const [words, perRow] = [source.slice(open + 1, close).match(/[^\s,]+/g) ?? [], Math.ceil(file.width / bits)];
  if (words.length !== perRow * file.height) {
    throw broken(file, `has ${words.length} numbers, but ${file.width}×${file.height} takes ${perRow * file.height}`);
  }
  const numbers = words.map((word) => {
    if (/^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i.test(word) && Number(word) < 2 ** bits) return Number(word);
    throw broken(file, `has ${quote(word)} where a number from 0 to ${2 ** bits - 1} belongs`);
  });
  const isSet = (x: number, y: number): boolean =>
    (((numbers[y * perRow + Math.floor(x / bits)] ?? 0) >> (x % bits)) & 1) === 1;
  yield { shades: shadesOf(file, isSet), ms: undefined };
}
