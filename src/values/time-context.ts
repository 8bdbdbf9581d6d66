import { CAPITAL_HALF, count, monthName, ORDINAL_DAY, SMALL_HALF, weekdayName } from './time-fields';
import type { Piece, Unit } from './time-fields';
import type { Part } from './time-words';

const DAY_LETTERS = ['D', 'd', 'Do'];
/** How far the rules look to each side, in characters. */
const REACH = 12;

/** What a format says around one of its parts. */
interface Company {
  readonly before: string;
  readonly after: string;
  /** Whether no other part could be a token. */
  readonly isAlone: boolean;
  /** Whether the format surely shows one of these. */
  readonly shows: (...units: Unit[]) => boolean;
  /** Whether one of these is a part of the format. */
  readonly has: (...texts: string[]) => boolean;
}

/** Letters such as `A` and `D` make good labels, so each is a token only beside what it belongs to. */
function readLetters(text: string, { before, after, isAlone, shows, has }: Company): Piece[] | undefined {
  if (/\d$/.test(before)) return undefined;
  const when = (holds: boolean, ...pieces: Piece[]): Piece[] | undefined => (holds ? pieces : undefined);
  switch (text) {
    case 'D':
    case 'd':
    case 'Do': {
      const isJoined = /M[-./]$/.test(before) || /^(?:[-./]M|[日일])/.test(after);
      const isWanted = !has('DD', 'dd') && (shows('month', 'weekday') || has('M', 'mmm', 'mmmm'));
      const isElided = /^['’]\p{L}/u.test(after);
      return when(isAlone || isJoined || (isWanted && !isElided), text === 'Do' ? ORDINAL_DAY : count('day'));
    }
    case 'M': {
      const isJoined = /[DdYy][-./]$/.test(before) || /^(?:[-./][DdYy]|[月월])/.test(after);
      const isWanted = !shows('month') && ((shows('day') && shows('year')) || has(...DAY_LETTERS));
      return when(isAlone || isJoined || isWanted, count('month'));
    }
    case 'm':
      return when(isAlone || /(?:\b|H|h)[Hh][:時时]$/.test(before) || after.startsWith(':ss'), count('minute'));
    case 's':
      return when(isAlone || /(?:\b|m)m[:分]$/.test(before), count('second'));
    case 'A':
    case 'a':
    case 'aa':
    case 'tt': {
      const endsTime = shows('hour12') && /(?:\bh|hh|mm|ss|:m|:s|:00|SSS)\s*$/.test(before) && !/^\.m/i.test(after);
      return when(isAlone || endsTime, text.startsWith('a') ? SMALL_HALF : CAPITAL_HALF);
    }
    case 'mmm':
    case 'mmmm':
      // Spreadsheets name a month so. In a time it is the minutes and their unit.
      if (!shows('month') && (shows('day', 'year') || has(...DAY_LETTERS)) && !/[Hh]\W?$/.test(before))
        return [monthName(text === 'mmm' ? 'short' : 'long')];
      return when(text === 'mmm' && !shows('minute'), count('minute', 2), 'm');
    case 'sss':
      return when(!shows('second'), count('second', 2), 's');
    default:
      return undefined;
  }
}

/** The tokens that people also write with another meaning, where the usual one would show a wrong time. */
function readOtherMeaning(text: string, { before, after, shows, has }: Company): Piece | undefined {
  if (text === 'h' || text === 'H') {
    if (/\d$/.test(before) || /^\d[A-Za-z]/.test(after)) return text;
    if (text === 'H' || /^[:.]mm/.test(after)) return undefined;
    const isBetween = before.endsWith('H ') && after.startsWith(' mm');
    return isBetween || /H$|H[:.]mm(?::ss)? ?$/.test(before) ? text : undefined;
  }
  if (text === 'dd' && has('DD', 'D', 'Do')) return weekdayName('short');
  if (text !== 'mm' || shows('month') || /[Hh]\W?$/.test(before)) return undefined;
  return /(?:dd|yy|\bd)[-./]?$/.test(before) || /^[-./]?(?:dd|yy)/.test(after) ? count('month', 2) : undefined;
}

/** Decides what each part of a format is, by the parts around it. */
export function settle(parts: readonly Part[]): Piece[] {
  const source = parts.map(({ text }) => text).join('');
  const candidates = parts.filter(({ field, isOpen }) => field ?? isOpen);
  const units = new Set(candidates.map(({ field }) => field?.unit));
  const texts = new Set(candidates.map(({ text }) => text));
  const whole = {
    isAlone: candidates.length === 1,
    shows: (...wanted: Unit[]) => wanted.some((unit) => units.has(unit)),
    has: (...wanted: string[]) => wanted.some((text) => texts.has(text)),
  };
  let end = 0;
  return parts.flatMap(({ text, field, isOpen }) => {
    const before = source.slice(Math.max(0, end - REACH), end);
    end += text.length;
    const company = { ...whole, before, after: source.slice(end, end + REACH) };
    if (field) return readOtherMeaning(text, company) ?? field;
    return (isOpen ? readLetters(text, company) : undefined) ?? text;
  });
}
