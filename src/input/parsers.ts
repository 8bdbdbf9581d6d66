import { times } from './arrays';
import { decodeText } from './decode';
import { invalid, listed } from './errors';

/** Reads one value as users send or type it, or throws a `DisplayError` that calls it `name`. */
export type Parser<T> = (raw: unknown, name: string) => T;

const LONGEST_WORD = 1024;
const LONGEST_LIST = 65_536;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$|^0b[01]+$/;
const SWITCHES = new Map(Object.entries({ true: true, on: true, 1: true, false: false, off: false, 0: false }));

/** Not a typed array, whose keys could fill the heap, nor a Date or a Map. A Function node has its own `Object`. */
export function isRecord(raw: unknown): raw is Record<string, unknown> {
  return Object.prototype.toString.call(raw) === '[object Object]';
}

export function isArray(raw: unknown): raw is unknown[] {
  return Array.isArray(raw);
}

/** A missing or empty property means its default. */
export function isUnset(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === 'string' && raw.trim() === '');
}

/** A string or Buffer as a string, unless it is too long to be worth decoding. */
export function toText(raw: unknown, longest: number): string | undefined {
  if (typeof raw === 'string') return raw.length <= longest ? raw : undefined;
  return raw instanceof Uint8Array && raw.length <= longest ? decodeText(raw) : undefined;
}

/** A single value as a keyword: in lower case, without the white space around it. */
export function toWord(raw: unknown): string | undefined {
  if (typeof raw === 'number' || typeof raw === 'boolean' || typeof raw === 'bigint') return String(raw);
  return toText(raw, LONGEST_WORD)?.trim().toLowerCase();
}

export function toNumber(raw: unknown): number | undefined {
  if (typeof raw === 'number') return Number.isFinite(raw) ? raw : undefined;
  const word = toWord(raw);
  return word !== undefined && NUMBER.test(word) ? toNumber(Number(word)) : undefined;
}

/** The number in `"40%"`, still to be checked. Undefined without the sign. */
export function toPercentage(raw: unknown): string | undefined {
  const word = typeof raw === 'number' ? undefined : toWord(raw);
  return word?.endsWith('%') ? word.slice(0, -1) : undefined;
}

export function toSwitch(raw: unknown): boolean | undefined {
  return SWITCHES.get(toWord(raw) ?? '');
}

export const onOff: Parser<boolean> = (raw, name) => {
  const state = toSwitch(raw);
  if (state === undefined) throw invalid(name, raw, 'is not a switch', 'true or false, 1 or 0, "on" or "off"');
  return state;
};

function ranged(wanted: string, min: number, max: number, wholeOnly: boolean): Parser<number> {
  return (raw, name) => {
    const value = toNumber(raw);
    if (value === undefined) throw invalid(name, raw, 'is not a number', wanted);
    if (value < min || value > max) throw invalid(name, raw, 'is out of range', wanted);
    if (wholeOnly && !Number.isInteger(value)) throw invalid(name, raw, 'has a fraction', wanted);
    return value + 0; // turns -0 into 0
  };
}

export function decimal(min = -Infinity, max = Infinity): Parser<number> {
  return ranged(Number.isFinite(max) ? `a number from ${min} to ${max}` : 'a number', min, max, false);
}

export function whole(min: number, max: number, wanted = `a whole number from ${min} to ${max}`): Parser<number> {
  return ranged(wanted, min, max, true);
}

export function findChoice<T extends string | number>(choices: readonly T[], raw: unknown): T | undefined {
  const word = toWord(raw);
  return choices.find((choice) => String(choice).toLowerCase() === word);
}

export function oneOf<const T extends string | number>(choices: readonly T[]): Parser<T> {
  return (raw, name) => {
    const choice = findChoice(choices, raw);
    if (choice === undefined) throw invalid(name, raw, 'is not known', listed(choices));
    return choice;
  };
}

export function text(longest: number): Parser<string> {
  return (raw, name) => {
    const value = typeof raw === 'number' ? String(raw) : toText(raw, longest);
    if (value === undefined) throw invalid(name, raw, 'is not a short text', `text of up to ${longest} characters`);
    return value;
  };
}

const RANGE = /^(0x[\da-f]+|\d+)(?:-|\.\.)(0x[\da-f]+|\d+)$/i;

/** The numbers of a range such as `0x50-0x53` or `7..0`, but no more than `most`. Anything else stays as it is. */
function expanded(item: unknown, most: number): unknown[] {
  const [, first, last] = (typeof item === 'string' && RANGE.exec(item.trim())) || [];
  if (first === undefined) return [item];
  const span = Number(last) - Number(first);
  return times(Math.min(most, Math.abs(span) + 1), (index) => Number(first) + index * Math.sign(span));
}

/** One value, an array, or a string separated by commas or spaces, with or without square brackets. It may hold ranges. */
export function listOf<T>(item: Parser<T>, most: number): Parser<T[]> {
  return (raw, name) => {
    const words = toText(raw, LONGEST_LIST)
      ?.replace(/\s+/g, ' ')
      .replace(/^ ?\[|\] ?$/g, '')
      .replace(/ ?\.\. ?| - /g, '..')
      .split(/[ ,]+/)
      .filter(Boolean);
    const given = words ?? (isArray(raw) ? raw : [raw]);
    if (given.length > most) throw invalid(name, raw, `has ${given.length} entries`, `at most ${most}`);
    const items: unknown[] = [];
    for (const each of given) {
      items.push(...expanded(each, most + 1));
      if (items.length > most) throw invalid(name, raw, `has more than ${most} entries`, `at most ${most}`);
    }
    return items.map((each, index) => item(each, items.length > 1 ? `${name}[${index}]` : name));
  };
}

/** MQTT and HTTP deliver objects and arrays as JSON text. Anything else is returned as it is. */
export function fromJson(raw: unknown, name: string, longest = LONGEST_LIST): unknown {
  const source = toText(raw, longest)?.trim();
  if (source === undefined || !/^[[{]/.test(source)) return raw;
  try {
    return JSON.parse(source);
  } catch (error) {
    throw invalid(name, raw, `is broken JSON (${error instanceof Error ? error.message : ''})`, 'valid JSON');
  }
}
