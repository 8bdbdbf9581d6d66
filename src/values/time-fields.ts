import { namesOf } from './time-names';
import { DAY_MS } from './time-zone';

/** A moment as a zone's clocks show it. */
export interface WallTime {
  /** Its UTC fields are the zone's. */
  readonly date: Date;
  readonly offsetMs: number;
  readonly locale: string;
  /** Whether the format shows the day of the month. */
  readonly hasDay: boolean;
}

export type Unit = 'year' | 'month' | 'day' | 'weekday' | 'hour' | 'hour12' | 'half' | 'minute' | 'second' | 'other';

/** A part of a format that changes with the time. */
export interface Field {
  readonly unit: Unit;
  write(time: WallTime): string;
}

export type Piece = Field | string;

function dayOfYear(date: Date): number {
  return (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS + 1;
}

/** An ISO week belongs to the year of its Thursday. */
function week(date: Date): number {
  return Math.ceil(dayOfYear(new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY_MS)) / 7);
}

const COUNTS = {
  year: ['year', (date) => date.getUTCFullYear()],
  shortYear: ['year', (date) => date.getUTCFullYear() % 100],
  month: ['month', (date) => date.getUTCMonth() + 1],
  day: ['day', (date) => date.getUTCDate()],
  hour: ['hour', (date) => date.getUTCHours()],
  hour12: ['hour12', (date) => date.getUTCHours() % 12 || 12],
  minute: ['minute', (date) => date.getUTCMinutes()],
  second: ['second', (date) => date.getUTCSeconds()],
  fromSunday: ['other', (date) => date.getUTCDay()],
  fromMonday: ['other', (date) => date.getUTCDay() || 7],
  dayOfYear: ['other', dayOfYear],
  week: ['other', week],
} satisfies Record<string, [Unit, (date: Date) => number]>;

export type Count = keyof typeof COUNTS;

export function count(name: Count, width = 1, fill = '0'): Field {
  const [unit, read] = COUNTS[name];
  return { unit, write: ({ date }) => String(read(date)).padStart(width, fill) };
}

export function weekdayName(width: 'short' | 'long'): Field {
  return { unit: 'weekday', write: ({ date, locale }) => namesOf(locale).weekdays[width][date.getUTCDay()] ?? '' };
}

export function monthName(width: 'short' | 'long'): Field {
  return {
    unit: 'month',
    write: ({ date, locale, hasDay }) =>
      namesOf(locale)[hasDay ? 'monthsWithDay' : 'months'][width][date.getUTCMonth()] ?? '',
  };
}

export function inCapitals(field: Field): Field {
  return { unit: field.unit, write: (time) => field.write(time).toLocaleUpperCase(time.locale) };
}

export const SMALL_HALF: Field = {
  unit: 'half',
  write: ({ date, locale }) => namesOf(locale).halves[date.getUTCHours() < 12 ? 0 : 1]?.toLocaleLowerCase(locale) ?? '',
};

export const CAPITAL_HALF = inCapitals(SMALL_HALF);

/** Intl has no ordinal endings, so other languages get the bare number. */
export const ORDINAL_DAY: Field = {
  unit: 'day',
  write({ date, locale }) {
    const day = date.getUTCDate();
    const ending = (day > 10 && day < 14 ? undefined : ['th', 'st', 'nd', 'rd'][day % 10]) ?? 'th';
    return /^en\b/.test(locale) ? `${day}${ending}` : String(day);
  },
};

export const OFFSET: Field = {
  unit: 'other',
  write({ offsetMs }) {
    const minutes = Math.floor(Math.abs(offsetMs) / 60_000);
    return (offsetMs < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  },
};
