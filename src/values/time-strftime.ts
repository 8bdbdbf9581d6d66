import { CAPITAL_HALF, count, inCapitals, monthName, OFFSET, SMALL_HALF, weekdayName } from './time-fields';
import type { Count, Field, Piece } from './time-fields';

const NUMBERS: Partial<Record<string, readonly [Count, number, string?]>> = {
  ...{ Y: ['year', 4], y: ['shortYear', 2], m: ['month', 2], d: ['day', 2], e: ['day', 2, ' '] },
  ...{ H: ['hour', 2], k: ['hour', 2, ' '], I: ['hour12', 2], l: ['hour12', 2, ' '] },
  ...{ M: ['minute', 2], S: ['second', 2] },
  ...{ j: ['dayOfYear', 3], V: ['week', 2], u: ['fromMonday', 1], w: ['fromSunday', 1] },
};

const WORDS: Partial<Record<string, Field>> = {
  ...{ a: weekdayName('short'), A: weekdayName('long'), p: CAPITAL_HALF, P: SMALL_HALF, z: OFFSET },
  ...{ b: monthName('short'), h: monthName('short'), B: monthName('long') },
};

const SHORTHANDS: Partial<Record<string, string>> = { F: 'Y-m-d', D: 'm/d/y', R: 'H:M', T: 'H:M:S', r: 'I:M:S p' };
const FILLS: Partial<Record<string, string>> = { '-': '', '#': '', _: ' ', 0: '0' };

function fieldOf(letter: string, flag = ''): Field | undefined {
  const [number, word] = [NUMBERS[letter], WORDS[letter]];
  if (number) return count(number[0], number[1], FILLS[flag] ?? number[2]);
  return word && flag === '^' ? inCapitals(word) : word;
}

/** What a directive such as `%H` or `%-d` stands for, if it is known. */
export function readDirective(directive: string): Piece[] | undefined {
  const [flag, letter] = [directive.slice(1, -1), directive.slice(-1)];
  const field = fieldOf(letter, flag);
  return field ? [field] : SHORTHANDS[letter]?.split('').map((sign) => fieldOf(sign) ?? sign);
}
