import { remembered } from './remembered';

type Width = 'short' | 'long';
type Lists = Readonly<Record<Width, readonly string[]>>;

/** A language's words for the calendar, without what a display cannot show. */
export interface TimeNames {
  /** From Sunday. */
  readonly weekdays: Lists;
  readonly months: Lists;
  /** Many languages decline a month that stands with a day. */
  readonly monthsWithDay: Lists;
  /** Before noon, and after. */
  readonly halves: readonly string[];
}

const LETTER = /\p{L}/u;
const SUNDAYS_DATE = 4;

const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2026, month, 15));
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2026, 0, SUNDAYS_DATE + day));
const HALVES = [9, 21].map((hour) => Date.UTC(2026, 0, 1, hour));

function plain(name: string): string {
  return name
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
}

function readNames(locale: string): TimeNames {
  /** The whole text for each moment, or one part of it. */
  const write = (moments: number[], fields: Intl.DateTimeFormatOptions, part?: string): string[] => {
    const settings = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn', ...fields };
    const format = new Intl.DateTimeFormat([locale, 'en-US'], settings);
    const parts = (moment: number): Intl.DateTimeFormatPart[] =>
      format.formatToParts(moment).filter(({ type }) => part === undefined || type === part);
    return moments.map((moment) => plain(parts(moment).reduce((text, { value }) => text + value, '')));
  };
  // Some languages write a month as a number where others abbreviate it.
  const wordsOr = (names: string[], others: string[]): string[] =>
    names.every((name) => LETTER.test(name)) ? names : others;
  const long = write(MONTHS, { month: 'long' });
  const months = { long, short: wordsOr(write(MONTHS, { month: 'short' }), long) };
  const withDay = (month: Width): string[] => wordsOr(write(MONTHS, { month, day: 'numeric' }, 'month'), months[month]);
  const halves = write(HALVES, { hour: 'numeric', hourCycle: 'h12' }, 'dayPeriod');
  return {
    weekdays: { short: write(WEEKDAYS, { weekday: 'short' }), long: write(WEEKDAYS, { weekday: 'long' }) },
    months,
    monthsWithDay: { short: withDay('short'), long: withDay('long') },
    // Without its closing dot, `p. m.` would look cut off.
    halves: wordsOr(halves, ['AM', 'PM']).map((name) => name.replace(/\. ?/g, '')),
  };
}

export const namesOf = remembered(readNames);
