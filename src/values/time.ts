import { momentOf } from './time-zone';

const SECONDS_BELOW = 1e11;
/** The years 1 to 9999. Microseconds since 1970 lie beyond, and would pass for another time. */
const [EARLIEST, LATEST] = [Date.parse('0001-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')];

const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** `20260105` and `20260105203400` are more likely dates than counts since 1970. */
const DATE_IN_DIGITS = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:\d{4}|\d{6})?$/;

const DATE = String.raw`(?<year>\d{4})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)`;
const SECOND = String.raw`(?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?`;
const TIME = String.raw`(?<hour>[01]\d|2[0-4])(?:(?<colon>:?)(?<minute>[0-5]\d)(?:\k<colon>${SECOND})?)?`;
const ZONE = String.raw`(?<zone>Z|UTC|GMT|(?<sign>[-−+])(?<zoneHour>[01]\d|2[0-3])(?::?(?<zoneMinute>[0-5]\d))?)`;
const ISO = new RegExp(`^${DATE}(?:[T ]${TIME}(?: ?${ZONE})?)?$`, 'i');

type Fields = Partial<Record<string, string>>;

function inRange(epochMs: number): number | undefined {
  return epochMs >= EARLIEST && epochMs <= LATEST ? epochMs : undefined;
}

function readIso(fields: Fields, timeZone: string | undefined): number | undefined {
  const field = (name: string): number => Number(fields[name] ?? 0);
  // Date.UTC would take the years below 100 for 1900 and on.
  const date = new Date(0);
  date.setUTCFullYear(field('year'), field('month') - 1, field('day'));
  if (date.getUTCMonth() !== field('month') - 1) return undefined;
  const milliseconds = Number((fields.fraction ?? '').slice(0, 3).padEnd(3, '0'));
  const pastHourMs = (field('minute') * 60 + field('second')) * 1000 + milliseconds;
  if (field('hour') === 24 && pastHourMs > 0) return undefined;
  const wallMs = date.getTime() + field('hour') * 3_600_000 + pastHourMs;
  if (fields.zone === undefined) return inRange(momentOf(wallMs, timeZone));
  const offsetMs = (field('zoneHour') * 60 + field('zoneMinute')) * 60_000;
  return inRange(fields.sign === '+' ? wallMs - offsetMs : wallMs + offsetMs);
}

function readCount(count: number): number | undefined {
  // Rounding to microseconds first keeps binary noise from costing a millisecond.
  return inRange(Math.floor(Math.abs(count) < SECONDS_BELOW ? Math.round(count * 1e6) / 1000 : count) + 0);
}

/** A function node's Date is of another realm, so `instanceof` would miss it. */
function readDate(raw: unknown): number | undefined {
  if (typeof raw !== 'object' || raw === null) return undefined;
  try {
    return inRange(Date.prototype.getTime.call(raw));
  } catch {
    return undefined;
  }
}

/** Milliseconds since 1970 for a Date, or for ISO 8601 text with both date and time. */
export function readDateTime(raw: unknown, timeZone: string | undefined): number | undefined {
  if (typeof raw !== 'string') return readDate(raw);
  const fields = ISO.exec(raw.trim())?.groups;
  return fields?.hour === undefined ? undefined : readIso(fields, timeZone);
}

/** Milliseconds since 1970 for a Date, ISO 8601 text, or a count of seconds or milliseconds. */
export function readTime(raw: unknown, timeZone: string | undefined): number | undefined {
  if (typeof raw === 'number') return readCount(raw);
  if (typeof raw !== 'string') return readDate(raw);
  const text = raw.trim();
  if (NUMBER.test(text)) return DATE_IN_DIGITS.test(text) ? undefined : readCount(Number(text));
  const fields = ISO.exec(text)?.groups;
  return fields && readIso(fields, timeZone);
}
