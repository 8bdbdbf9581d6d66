export type DurationUnit = 'ms' | 's' | 'min' | 'h';

const [MINUTE, HOUR, DAY, WEEK] = [60, 3600, 86_400, 604_800];
/** Over 300 years. What lies beyond is a timestamp or a fault. */
const TOO_LONG = 1e10;

const UNIT_SECONDS: Record<DurationUnit, number> = { ms: 0.001, s: 1, min: MINUTE, h: HOUR };
const UNIT_WORDS: readonly (readonly [string, number])[] = [
  ['w wk wks week weeks', WEEK],
  ['d day days', DAY],
  ['h hr hrs hour hours', HOUR],
  ['m min mins minute minutes', MINUTE],
  ['s sec secs second seconds', 1],
  ['ms msec millisecond milliseconds', 0.001],
];
const WORD_SECONDS = new Map(UNIT_WORDS.flatMap(([words, size]) => words.split(' ').map((word) => [word, size])));

/** A comma before exactly three digits may separate thousands, so it is no decimal sign. */
const AMOUNT = String.raw`(?:\d+(?:\.\d+|,(?!\d{3}(?!\d))\d+)?|\.\d+)`;
const NUMBER = new RegExp(String.raw`^${AMOUNT}(?:e[+-]?\d+)?$`, 'i');
const TERM = new RegExp(String.raw`(${AMOUNT}) ?([a-z]*),? ?(?:and )?`, 'giy');
const COLONS = /^(?:(\d+):([0-5]?\d)|(\d+)):([0-5]\d(?:[.,]\d+)?)$/;
const DAYS_AND_COLONS = /^(\d+) ?(?:d|days?)(,?) ([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/i;

const isoField = (letter: string): string => String.raw`(?:(\d+(?:[.,]\d+)?)${letter})?`;
/** Years and months have no fixed length, so only none of them will do. */
const ISO = new RegExp(
  `^P(?!$)(?:0+Y)?(?:0+M)?${isoField('W')}${isoField('D')}(?:T(?!$)${isoField('H')}${isoField('M')}${isoField('S')})?$`,
  'i',
);

const amount = (digits = '0'): number => Number(digits.replace(',', '.'));
const total = (amounts: readonly (string | undefined)[], sizes: readonly number[]): number =>
  sizes.reduce((sum, size, index) => sum + size * amount(amounts[index]), 0);

/** `1h 30m`, from the largest unit to the smallest. Two last digits, as in `1h30`, are of the next unit. */
function readTerms(text: string): number | undefined {
  // A capital M on its own may be months, or millions.
  if (/M(?![a-z])/.test(text) && !/MI|\d ?[hs]/i.test(text)) return undefined;
  let [seconds, lastSize, end] = [0, Infinity, 0];
  for (const [term, digits = '', word = ''] of text.matchAll(TERM)) {
    end += term.length;
    const isRest = !word && end === text.length && /^[0-5]\d$/.test(term) && [HOUR, MINUTE].includes(lastSize);
    const size = isRest ? lastSize / 60 : WORD_SECONDS.get(word.toLowerCase());
    if (size === undefined || size >= lastSize) return undefined;
    seconds += amount(digits) * size;
    lastSize = size;
  }
  return end > 0 && end === text.length ? seconds : undefined;
}

function readUnsigned(text: string, unit: DurationUnit): number | undefined {
  if (NUMBER.test(text)) return amount(text) * UNIT_SECONDS[unit];
  const colons = COLONS.exec(text);
  if (colons) return total(colons.slice(1), [HOUR, MINUTE, MINUTE, 1]);
  const iso = ISO.exec(text);
  return iso ? total(iso.slice(1), [WEEK, DAY, HOUR, MINUTE, 1]) : readTerms(text);
}

function readText(raw: string, unit: DurationUnit): number | undefined {
  const signed = raw.trim().replace(/\s+/g, ' ');
  const sign = /^[-−]/.test(signed) ? -1 : 1;
  const text = signed.replace(/^[-−+]/, '');
  const [, days, comma, ...clock] = DAYS_AND_COLONS.exec(text) ?? [];
  if (days !== undefined) {
    // Python writes one second below zero as `-1 day, 23:59:59`: its sign belongs to the days alone.
    const seconds = sign * amount(days) * DAY + (comma ? 1 : sign) * total(clock, [HOUR, MINUTE, 1]);
    return Number(seconds.toFixed(6));
  }
  const seconds = readUnsigned(text, unit);
  return seconds === undefined ? undefined : sign * seconds;
}

/** Seconds with their fraction, or undefined for what is not surely a duration. `unit` is that of a bare number. */
export function readDuration(raw: number | string, unit: DurationUnit): number | undefined {
  const seconds = typeof raw === 'number' ? raw * UNIT_SECONDS[unit] : readText(raw, unit);
  if (seconds === undefined || !(Math.abs(seconds) < TOO_LONG)) return undefined;
  if (seconds === 0) return 0;
  // In binary 4.35 × 60 falls just short of 261, and would lose a second when its fraction is cut off.
  return Number.isInteger(seconds) ? seconds : Number(seconds.toPrecision(15));
}

const twoDigits = (count: number): string => String(count).padStart(2, '0');

/** The ways to write a duration, longest first. Only a form that ends in seconds has a colon. */
export function durationForms(wholeSeconds: number): string[] {
  const length = Math.floor(Math.abs(wholeSeconds));
  const sign = wholeSeconds <= -1 ? '-' : '';
  const [days, hours] = [Math.floor(length / DAY), Math.floor((length % DAY) / HOUR)];
  const [minutes, seconds] = [Math.floor((length % HOUR) / MINUTE), twoDigits(length % MINUTE)];
  if (days > 0) return [`${sign}${days}d ${hours}h`, `${sign}${days}d${hours}h`, `${sign}${days}d`];
  if (hours > 0) {
    const [first, second] = [`${sign}${hours}`, twoDigits(minutes)];
    return [`${first}:${second}:${seconds}`, `${first}h${second}`, `${first}h`];
  }
  return minutes > 0 ? [`${sign}${minutes}:${seconds}`, `${sign}${minutes}m`] : [`${sign}0:${seconds}`];
}
