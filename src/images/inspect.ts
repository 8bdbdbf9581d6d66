import { decodeText } from '../input/decode';
import { DisplayError, invalid } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { inspectGif } from './gif-blocks';
import { inspectHexadecimal, isHexadecimal } from './hexadecimal';
import type { ImageFile } from './image';
import { inspectPng } from './png-chunks';
import { inspectXbm, isXbm } from './xbm';

const WANTED = 'a PNG or GIF as a Buffer, base64 or data: URI, XBM text, or 16 hexadecimal digits';

/** Room for the largest file in base64, with line breaks. */
const LONGEST_TEXT = LIMITS.imageBytes * 1.5;

/** By how their files begin. */
const OTHER_FORMATS = Object.entries({
  JPEG: /^\xff\xd8\xff/,
  WebP: /^RIFF[^]{4}WEBP/,
  BMP: /^BM[^]{4}\0{4}/,
  TIFF: /^(II\*\0|MM\0\*)/,
  'HEIF or AVIF': /^[^]{4}ftyp(hei|mif|avi)/,
});

function otherFormat(name: string, format: string): DisplayError {
  const message = `${name} is an image in the ${format} format, which cannot be read. Convert it to PNG or GIF.`;
  return new DisplayError('BAD_PAYLOAD', message);
}

function checkLength(name: string, length: number, most: number): void {
  if (length > most) throw tooLarge(`The image in ${name}`, LIMITS.imageBytes, 'bytes', 'Scale it down first');
}

function inspectBinary(bytes: Uint8Array, name: string): ImageFile | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const [format] = OTHER_FORMATS.find(([, pattern]) => pattern.test(start)) ?? [];
  if (format) throw otherFormat(name, format);
  const inspect = start.startsWith('\x89PNG') ? inspectPng : /^GIF8[79]a/.test(start) ? inspectGif : undefined;
  if (inspect) checkLength(name, bytes.length, LIMITS.imageBytes);
  return inspect?.(bytes, name);
}

function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Code pages are slow to decode, and a large file in one is hardly ever text. Images as text are ASCII anyway. */
function textOf(bytes: Uint8Array): string {
  const isUtf16 = (bytes[0] ?? 0) >= 0xfe;
  return (isUtf16 || bytes.length < 65_536 ? decodeText(bytes) : new TextDecoder().decode(bytes)).trim();
}

/** Base64 for URLs has `-` and `_` for `+` and `/`. Replacing them in the string can take a tenth of a second. */
function usualBase64(text: string): string {
  if (!/[-_]/.test(text)) return text;
  const codes = new TextEncoder().encode(text);
  return new TextDecoder().decode(codes.map((code) => (code === 0x2d ? 0x2b : code === 0x5f ? 0x2f : code)));
}

/** The bytes of base64 or of a `data:` URI. */
function unwrap(text: string): Uint8Array | undefined {
  const header = /^data:[^,]{0,200},/i.exec(text)?.[0] ?? '';
  try {
    // Unlike decodeURIComponent, it gives bytes that are not UTF-8.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const body = header ? unescape(text.slice(header.length)) : text;
    if (header && !/;\s*base64,$/i.test(header)) return bytesOf(body);
    return bytesOf(atob(usualBase64(body)));
  } catch {
    return undefined;
  }
}

function inspectText(text: string, name: string): ImageFile | undefined {
  if (/^(.?PNG\r?\n|GIF8[79]a)/.test(text)) {
    const remedy = 'Set the node that reads or fetches it to give a Buffer';
    throw new DisplayError('BAD_PAYLOAD', `${name} is an image that was read as text, which damages it. ${remedy}.`);
  }
  if (text.startsWith('<') && /<svg\b/i.test(text)) throw otherFormat(name, 'SVG');
  const inspect = isHexadecimal(text) ? inspectHexadecimal : isXbm(text) ? inspectXbm : undefined;
  if (inspect) checkLength(name, text.length, LIMITS.imageBytes);
  return inspect?.(text, name);
}

function notAnImage(value: unknown, text: string, name: string): DisplayError {
  if (/^(https?|ftp):\/\//i.test(text)) {
    return invalid(name, text, 'is a URL, and none is fetched', 'an "http request" node that returns a binary buffer');
  }
  if (/^(file:|[a-z]:\\|[.~]{0,2}\/.{1,200}$|.{1,200}\.[a-z]{3,4}$)/i.test(text)) {
    return invalid(name, text, 'is a path, and no file is read', 'a "read file" node that gives a single Buffer');
  }
  return invalid(name, value, 'is not an image', WANTED);
}

/** Tells the format by the content, and checks the limits. It unpacks nothing. */
export function inspectImage(value: unknown, name: string): ImageFile {
  const isBytes = value instanceof Uint8Array;
  if (!isBytes && typeof value !== 'string') throw invalid(name, value, 'is not an image', WANTED);
  const binary = isBytes ? inspectBinary(value, name) : undefined;
  if (binary) return binary;
  checkLength(name, value.length, LONGEST_TEXT);
  const text = isBytes ? textOf(value) : value.trim();
  const written = /^data:/i.test(text) ? undefined : inspectText(text, name);
  if (written) return written;
  const bytes = unwrap(text);
  const wrapped = bytes && (inspectBinary(bytes, name) ?? inspectText(textOf(bytes), name));
  if (wrapped) return wrapped;
  checkLength(name, bytes?.length ?? value.length, LIMITS.imageBytes);
  throw notAnImage(value, text, name);
}
