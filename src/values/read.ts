import { at } from '../input/arrays';
import { invalid } from '../input/errors';
import { readDuration } from './duration';
import { toLines, type Line } from './lines';
import { isMissing } from './missing';
import { readProgrammed } from './numeral';
import { readTime } from './time';
import { TimeFormat } from './time-format';
import type { Value, ValueStyle } from './value';
import { readWritten } from './written-number';

/** Gives undefined for what is not of its kind. */
type Reader = (raw: unknown, name: string, style: ValueStyle) => Value | undefined;

function toText(raw: unknown): string | undefined {
  if (typeof raw === 'boolean') return raw ? 'ON' : 'OFF';
  return typeof raw === 'string' || typeof raw === 'number' ? String(raw) : undefined;
}

function asText(raw: unknown): Value | undefined {
  const text = toText(raw);
  return text === undefined ? undefined : { kind: 'text', text };
}

const READERS: Readonly<Record<ValueStyle['kind'], Reader>> = {
  auto(raw) {
    const number = typeof raw === 'string' ? readProgrammed(raw) : typeof raw === 'number' ? raw : undefined;
    return number === undefined ? asText(raw) : { kind: 'number', number };
  },
  text: asText,
  number(raw, name, { locale }) {
    if (typeof raw === 'number') return { kind: 'number', number: raw };
    const written = typeof raw === 'string' ? readWritten(raw, name, locale) : undefined;
    return written && { kind: 'number', ...written };
  },
  duration(raw, _name, { durationUnit }) {
    const seconds = typeof raw === 'number' || typeof raw === 'string' ? readDuration(raw, durationUnit) : undefined;
    return seconds === undefined ? undefined : { kind: 'duration', seconds };
  },
  time(raw, _name, { format, timeZone, locale }) {
    const epochMs = readTime(raw, timeZone);
    if (epochMs === undefined) return undefined;
    return { kind: 'time', epochMs, format: new TimeFormat(format, timeZone, locale) };
  },
};

const ANY_TEXT = 'text, a number, a boolean, a Buffer, or an array with one of them for each row';
const WANTED = {
  number: 'a number such as 21.5 or "20,46 °C"',
  duration: 'a number of durationUnit, or a text such as "1:50", "PT1M50S" or "1h 30m"',
  time: 'a Date, an ISO 8601 text, or a time since 1970',
};

const POINT_AT_PART = 'point value at a part of it, such as payload.temperature';

function refusal({ raw, name }: Line, kind: ValueStyle['kind']): Error {
  const isDate = Object.prototype.toString.call(raw) === '[object Date]';
  if (kind !== 'auto' && kind !== 'text') {
    const hasParts = typeof raw === 'string' ? /^\s*[{[]/.test(raw) : typeof raw === 'object' && raw && !isDate;
    const remedy = hasParts ? POINT_AT_PART : 'set another kind, or a placeholder';
    return invalid(name, raw, `is not a ${kind}`, `${WANTED[kind]}; or ${remedy}`);
  }
  const ofObject = isDate ? 'set kind to time' : POINT_AT_PART;
  return invalid(name, raw, 'cannot be shown', `${ANY_TEXT}; or ${isMissing(raw) ? 'set a placeholder' : ofObject}`);
}

function readLine(line: Line, style: ValueStyle): Value {
  const { raw, name } = line;
  const mayBeMissing = style.placeholder !== undefined;
  if (raw === '') return { kind: 'text', text: raw };
  if (mayBeMissing && isMissing(raw)) return { kind: 'missing' };
  const value = READERS[style.kind](raw, name, style);
  if (value) return value;
  if (mayBeMissing && style.kind !== 'auto') return { kind: 'missing' };
  throw refusal(line, style.kind);
}

/** Lines that share a row are text. They are not read again as one value: `1` and `234` do not make 1 234. */
function joined(lines: readonly Line[], style: ValueStyle): Value {
  const texts = lines.map((line) => (readLine(line, style).kind === 'missing' ? style.placeholder : toText(line.raw)));
  if (style.kind === 'auto' || style.kind === 'text') return readLine({ ...at(lines, 0), raw: texts.join(' ') }, style);
  const [only = at(lines, 0), another] = lines.filter(({ raw }) => raw !== '');
  if (!another) return readLine(only, style);
  if (style.placeholder !== undefined) return { kind: 'missing' };
  throw invalid(another.name, another.raw, `is one ${style.kind} more than there are rows`, 'one for each row');
}

function readLines(lines: readonly Line[], rows: number, style: ValueStyle): Value[] {
  if (lines.length <= rows) return lines.map((line) => readLine(line, style));
  return [...lines.slice(0, rows - 1).map((line) => readLine(line, style)), joined(lines.slice(rows - 1), style)];
}

/** A payload as one value for each of at most `rows` rows. Lines that are left over join the last. */
export function readValues(payload: unknown, name: string, rows: number, style: ValueStyle): Value[] {
  if (typeof payload === 'number') return [readLine({ raw: payload, name }, style)];
  return readLines(toLines(payload, name, style.entities), rows, style);
}
