import { decodeText } from '../input/decode';

/** The character that a BDF code stands for, if that can be known. */
export type Charset = (code: number) => string | undefined;

/** What a decoder gives for a code that its set leaves empty. */
export const UNASSIGNED = '\ufffd';

const unicode: Charset = (code) =>
  code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);

/** `first` is the lowest code that differs from Unicode. */
function singleByte(first: number, decode?: (bytes: Uint8Array) => string): Charset {
  return (code) => {
    if (code < first) return unicode(code);
    return code > 0xff ? undefined : decode?.(Uint8Array.of(code));
  };
}

function decoderFor(label: string): ((bytes: Uint8Array) => string) | undefined {
  if (label === 'cp1252') return decodeText;
  try {
    const decoder = new TextDecoder(label);
    return (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A font that names no character set is taken as Unicode. Of one that we cannot read, only ASCII is known. */
export function findCharset(name: string): Charset {
  const label = name.toLowerCase();
  if (/^$|^(iso-?10646|unicode)|^iso-?8859-1$/.test(label)) return unicode;
  if (/^iso-?8859-\d+$/.test(label)) return singleByte(0xa0, decoderFor(label));
  const codePage = /^koi8-[ru]$|cp125\d$/.exec(label)?.[0];
  return singleByte(0x80, codePage === undefined ? undefined : decoderFor(codePage));
}

/** The 94×94 sets of Japan, China and Korea, each with the encoding that is its codes with both top bits set. */
const DOUBLE_BYTE: readonly (readonly [RegExp, string])[] = [
  [/^jisx0208/i, 'euc-jp'],
  [/^gb2312/i, 'gbk'],
  [/^ks(c5601|x1001)/i, 'euc-kr'],
];

/** Also the sets whose glyphs only a matrix has room for. */
export function findMatrixCharset(name: string): Charset {
  const label = DOUBLE_BYTE.find(([pattern]) => pattern.test(name))?.[1];
  const decode = label === undefined ? undefined : decoderFor(label);
  if (!decode) return findCharset(name);
  return (code) => {
    if (code < 0x80) return unicode(code);
    if (code < 0x2121 || code > 0xffff) return undefined;
    const char = decode(Uint8Array.of((code >> 8) | 0x80, code | 0x80));
    return char.length === 1 ? char : UNASSIGNED;
  };
}
