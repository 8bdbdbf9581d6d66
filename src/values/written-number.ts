import { invalid } from '../input/errors';
import { separatorsOf } from './locale';
import { readExponent, readPlain, withAsciiMinus, type Numeral } from './numeral';

const NUMBER = /^([+-]?)([\d.,](?:[\d.,]|['’\p{Zs}](?=\d))*)(e[+-]?\d+)?/iu;

/** A digit in a unit can only be a power, as in m3 or CO2. Anything else may be more of the value, as in `1h 30m`. */
const UNIT = /^[\p{L}\p{Sc}°%‰℃℉/][^\d]{0,30}(?:(?<=\p{L})[23](?:\/\p{L}+)?)?$/u;

/** Groups of three, or in India of two before the last three, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d{2}\1)*)\d{3}$/;

/** In plain decimal form, if `point` is its decimal sign. */
function withPoint(digits: string, point: string): string | undefined {
  const [whole = '', fraction, another] = digits.split(point);
  if (another !== undefined || /\D/.test(fraction ?? '') || (/\D/.test(whole) && !GROUPED.test(whole)))
    return undefined;
  return whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`);
}

function toPlain(digits: string, locale: string | undefined, ambiguous: () => Error): string | undefined {
  const [english, continental] = [withPoint(digits, '.'), withPoint(digits, ',')];
  // `1.234` is always the plain decimal, which leaves only `1,234` with two meanings.
  if (english === undefined || continental === undefined || !digits.includes(',')) return english ?? continental;
  if (locale === undefined) throw ambiguous();
  return separatorsOf(locale).point === ',' ? continental : english;
}

/** A number as people write it, with any unit after it. Throws if it could mean two things. */
export function readWritten(
  text: string,
  name: string,
  locale: string | undefined,
): { number: Numeral | number; unit: string } | undefined {
  const typed = withAsciiMinus(text);
  const [found, sign = '', digits = '', exponent] = NUMBER.exec(typed) ?? [];
  if (found === undefined || /^[+-]?0x[\da-f]/i.test(typed)) return undefined;
  const unit = typed.slice(found.length).trim();
  if (unit !== '' && !UNIT.test(unit)) return undefined;
  const plain = toPlain(digits, locale, () => {
    const wanted = 'the option locale: with en-US the comma divides thousands, and with de-DE it is the decimal sign';
    return invalid(name, text, 'is ambiguous', wanted);
  });
  if (plain === undefined) return undefined;
  const number = exponent ? readExponent(sign + plain + exponent) : readPlain(sign + plain);
  return number === undefined ? undefined : { number, unit };
}
