import { decodeText } from '../input/decode';
import { invalid } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { isArray } from '../input/parsers';

/** What one row is to show, before it is formatted. */
export type Line = string | number;

const MOST_BYTES_IN_CHARACTER = 4;
const WANTED = 'text, a number, a boolean, a Buffer, or an array with one of them for each row';

function textTooLarge(name: string): Error {
  return tooLarge(`The text in ${name}`, LIMITS.textCharacters, 'characters', 'Send a shorter text');
}

function toLine(raw: unknown, name: string): Line {
  if (typeof raw === 'number' || typeof raw === 'string') return raw;
  if (typeof raw === 'boolean') return raw ? 'ON' : 'OFF';
  if (typeof raw === 'bigint') return String(raw);
  if (!(raw instanceof Uint8Array)) throw invalid(name, raw, 'cannot be shown', WANTED);
  if (raw.length > (LIMITS.textCharacters + 1) * MOST_BYTES_IN_CHARACTER) throw textTooLarge(name);
  return decodeText(raw);
}

/** Counts an astral character once, without walking through a text that is far too long. */
function characters(line: Line): number {
  if (typeof line === 'number') return 1;
  return line.length > 2 * LIMITS.textCharacters
    ? line.length
    : line.replace(/[\ud800-\udbff][\udc00-\udfff]/g, ' ').length;
}

function split(line: Line): Line[] {
  if (typeof line === 'number') return [line];
  const lines = line.replace(/^\ufeff/, '').split(/\r\n|[\n\r\u0085\u2028\u2029]/);
  while (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}

/** Checks a payload and divides it into at most `rows` lines. Those left over join the last. */
export function toLines(raw: unknown, name: string, rows: number): Line[] {
  if (typeof raw === 'number') return [raw];
  const items = isArray(raw) ? raw : [raw];
  if (items.length > LIMITS.textCharacters) throw textTooLarge(name);
  const lines: Line[] = [];
  let length = 0;
  for (const [index, item] of items.entries()) {
    const line = toLine(item, isArray(raw) ? `${name}[${index}]` : name);
    length += characters(line);
    if (length > LIMITS.textCharacters) throw textTooLarge(name);
    lines.push(...split(line));
  }
  return lines.length > rows ? [...lines.slice(0, rows - 1), lines.slice(rows - 1).join(' ')] : lines;
}

export function isEmpty(lines: readonly Line[]): boolean {
  return lines.every((line) => line === '');
}
