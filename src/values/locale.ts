import { invalid } from '../input/errors';
import { toText, type Parser } from '../input/parsers';
import { remembered } from './remembered';

export const parseLocale: Parser<string> = (raw, name) => {
  const wanted = 'a language tag such as de-DE';
  try {
    // Intl would take a well-formed tag that it does not know for the system's language.
    const [tag] = Intl.NumberFormat.supportedLocalesOf(toText(raw, 100)?.trim().replaceAll('_', '-') ?? '');
    if (tag) return tag;
  } catch {
    throw invalid(name, raw, 'is not a language tag', wanted);
  }
  throw invalid(name, raw, 'is not a language that this Node.js knows', wanted);
};

/** How a language writes numbers, with digits and signs that every display has. */
export interface Separators {
  readonly point: '.' | ',';
  readonly thousands: string;
  /** Puts the thousands separators into a whole number. */
  group(digits: string): string;
}

function plainSeparator(sign: string, point: string): string {
  if (/^\s$/.test(sign)) return ' ';
  if (sign === '’' || sign === "'") return "'";
  return point === '.' ? ',' : '.';
}

function readSeparators(locale: string): Separators {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: true });
  const point = format.formatToParts(0.5).some(({ value }) => value === ',') ? ',' : '.';
  const parts = format.formatToParts(1_000_000_000);
  const sign = plainSeparator(parts.find(({ type }) => type === 'group')?.value ?? ',', point);
  // India groups by two above the thousands.
  const [inner = 3, last = 3] = parts.flatMap(({ type, value }) => (type === 'integer' ? value.length : [])).slice(-2);
  return {
    point,
    thousands: sign,
    group(digits) {
      const groups = [digits.slice(-last)];
      for (let end = digits.length - last; end > 0; end -= inner)
        groups.push(digits.slice(Math.max(0, end - inner), end));
      return groups.reverse().join(sign);
    },
  };
}

const knownSeparators = remembered(readSeparators);

export function separatorsOf(locale = 'en-US'): Separators {
  return knownSeparators(locale);
}
