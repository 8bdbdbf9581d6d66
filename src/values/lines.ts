import { decodeHTMLStrict } from 'entities/decode';
import { decodeText } from '../input/decode';
import { LIMITS, tooLarge } from '../input/limits';
import { isArray } from '../input/parsers';

/** One line of a payload: text without line ends, or whatever else stood in its place. */
export interface Line {
  readonly raw: unknown;
  /** What an error calls it. */
  readonly name: string;
}

const MOST_BYTES_IN_CHARACTER = 4;

function textTooLarge(name: string): Error {
  return tooLarge(`The text in ${name}`, LIMITS.textCharacters, 'characters', 'Send a shorter text');
}

function decoded(raw: unknown, name: string): unknown {
  if (typeof raw === 'bigint') return String(raw);
  if (!(raw instanceof Uint8Array)) return raw;
  if (raw.length > (LIMITS.textCharacters + 1) * MOST_BYTES_IN_CHARACTER) throw textTooLarge(name);
  return decodeText(raw);
}

/** Counts an astral character once, without walking through a text that is far too long. */
function characters(text: string): number {
  if (text.length > 2 * LIMITS.textCharacters) return text.length;
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, ' ').length;
}

function split(text: string): string[] {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n|[\n\r\u0085\u2028\u2029]/);
  while (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}

/** Only those that end in a semicolon, so that `?a=1&copy=2` stays as it is. */
export const decodeEntities: (text: string) => string = decodeHTMLStrict;

/** Divides a payload at its line ends, or an array's entries. Throws `TOO_LARGE`. */
export function toLines(payload: unknown, payloadName: string, hasEntities: boolean): Line[] {
  const items = isArray(payload) ? payload : [payload];
  if (items.length > LIMITS.textCharacters) throw textTooLarge(payloadName);
  const lines: Line[] = [];
  let length = 0;
  for (const [index, item] of items.entries()) {
    const name = isArray(payload) ? `${payloadName}[${index}]` : payloadName;
    const raw = decoded(item, name);
    length += typeof raw === 'string' ? characters(raw) : 1;
    if (length > LIMITS.textCharacters) throw textTooLarge(payloadName);
    if (typeof raw !== 'string') lines.push({ raw, name });
    else for (const line of split(hasEntities ? decodeEntities(raw) : raw)) lines.push({ raw: line, name });
  }
  return lines;
}
