import { count, monthName, weekdayName, type Field } from './time-fields';

/** The tokens that need no neighbour to be taken for one. */
const TOKENS = new Map<string, Field>(
  Object.entries({
    ...{ YYYY: count('year', 4), yyyy: count('year', 4), YY: count('shortYear', 2), yy: count('shortYear', 2) },
    ...{ MMMM: monthName('long'), MMM: monthName('short'), MM: count('month', 2), DD: count('day', 2) },
    ...{ dddd: weekdayName('long'), ddd: weekdayName('short'), dd: count('day', 2) },
    ...{ EEEE: weekdayName('long'), EEE: weekdayName('short') },
    // A short hour keeps its width, so that nothing shifts between 9:59 and 10:00.
    ...{ HH: count('hour', 2), H: count('hour', 2, ' '), hh: count('hour12', 2), h: count('hour12', 2, ' ') },
    ...{ mm: count('minute', 2), ss: count('second', 2) },
  }),
);

/** A stretch of a format. Without a field it stays as typed. */
export interface Part {
  readonly text: string;
  readonly field?: Field | undefined;
  /** Letters that are a token or a word, by the company they keep. */
  readonly isOpen?: boolean;
}

const TOKEN = new RegExp(`(${[...TOKENS.keys()].join('|')})`);
/** Other libraries' tokens, which would otherwise come out as one of ours and a remainder. */
const OVERLONG = /^(?:D{3,4}o?|YYY|Y{5,6}|yyy|M{5}|d{5}|E{5,6}|H{3,4}|h{3,4}|m{3,4}|s{3,4})$/;

/** Whether a token carries on what stands before its word, as in `HH:mmZ`. */
function continues(token: string, before: string): boolean {
  if (token === 'mm') return /(?:H|h)[^A-Za-z]$/.test(before);
  if (token === 'ss') return /mm[^A-Za-z ]$/.test(before);
  return /^[YyMDd]/.test(token) && /(?:YY|yy|M|D|dd)[-./]$/.test(before);
}

/** Whether what stands after a token's word carries it on, as in `TimeHH:mm`. */
function leads(token: string, after: string): boolean {
  if (/^h/i.test(token)) return /^[:.]mm/.test(after);
  if (token === 'mm') return /^[:.]ss/.test(after);
  return /^[YyMDd]/.test(token) && /^[-./](?:YY|yy|MM|DD|dd)/.test(after);
}

/**
 * Finds the tokens in a run of letters. One among other letters counts only where no language would have it,
 * so `DDTHH` and `HHmmZ` hold tokens, and `Summer`, `add` and `Uhr` hold none.
 */
export function splitWord(word: string, before: string, after: string): Part[] {
  if (OVERLONG.test(word)) return [{ text: word, isOpen: true }];
  // Tokens are at the odd places, and what lies between them is at the even ones.
  const cuts = word.split(TOKEN);
  const isAllTokens = cuts.every((cut, index) => index % 2 === 1 || cut === '');
  const parts: Part[] = [];
  let letters = cuts[0] ?? '';
  for (let index = 1; index < cuts.length; index += 2) {
    const [token = '', gap = '', next = ''] = cuts.slice(index, index + 3);
    const isFirst = index === 1 && letters === '';
    const isAfterToken = parts.length > 0 && letters.length <= 1;
    const holds = (): boolean => {
      if (gap === '' && next === '' && leads(token, after)) return true;
      if (token.length === 1) {
        if (isFirst && /^(?:ha|hA|htt)$/.test(word)) return true;
        return gap === '' && next === 'mm' && (isFirst || isAfterToken || letters === 'T');
      }
      if (isAfterToken || token.length > 3 || token === 'MMM') return true;
      if (next.length > 1 && gap.length <= (isFirst ? 1 : 0)) return true;
      if (isFirst && (continues(token, before) || /^(?:mmm|sss)/.test(word))) return true;
      return /^[A-Z]/.test(token) && /^T$|[^A-Z]/.test(letters.slice(-1) + (gap || next).slice(0, 2));
    };
    if (isAllTokens || holds()) {
      if (letters) parts.push({ text: letters, isOpen: true });
      parts.push({ text: token, field: TOKENS.get(token) });
      letters = gap;
    } else letters += token + gap;
  }
  return letters ? [...parts, { text: letters, isOpen: true }] : parts;
}
