/** A number as its decimal digits, so that rounding sees 1.005 as it was written. */
export interface Numeral {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
  /** Set if it came as a string in plain decimal form. */
  readonly typed: string | undefined;
}

const PLAIN_DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;
const WITH_EXPONENT = /^([+-]?[\d.]+)e([+-]?\d+)$/i;

/** Multiplies by ten to the power of `places`. */
export function shifted({ negative, whole, fraction }: Numeral, places: number): Numeral {
  const [digits, point] = [whole + fraction, whole.length + places];
  return {
    negative,
    whole:
      point > 0
        ? digits
            .slice(0, point)
            .padEnd(point, '0')
            .replace(/^0+(?=\d)/, '')
        : '0',
    fraction: point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits,
    typed: undefined,
  };
}

/** For a finite number. */
export function toNumeral(value: number): Numeral {
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return shifted({ negative: value < 0, whole, fraction, typed: undefined }, Number(exponent));
}

export function readPlain(typed: string): Numeral | undefined {
  const match = PLAIN_DECIMAL.exec(typed);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = ''] = match;
  const negative = sign === '-' && /[1-9]/.test(typed);
  return {
    negative,
    whole: whole.replace(/^0+/, '') || '0',
    fraction,
    typed: negative ? typed : typed.replace('-', ''),
  };
}

/** Beyond the range of a JavaScript number it is an infinity, or 0, so an exponent cannot ask for endless digits. */
export function readExponent(typed: string): Numeral | number | undefined {
  const [, digits = '', exponent] = WITH_EXPONENT.exec(typed) ?? [];
  const mantissa = readPlain(digits);
  if (!mantissa) return undefined;
  const value = Number(typed);
  return value === 0 || !Number.isFinite(value) ? value : shifted(mantissa, Number(exponent));
}

export function withAsciiMinus(text: string): string {
  return text.trim().replaceAll('\u2212', '-');
}

/** A number as programs write it. They give an exponent a sign or a point, so `12e4` may be a code, and stays text. */
export function readProgrammed(text: string): Numeral | number | undefined {
  const typed = withAsciiMinus(text);
  return readPlain(typed) ?? (/e[+-]|\d\.\d/i.test(typed) ? readExponent(typed) : undefined);
}

function plusOne(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === '9') last--;
  return (
    digits.slice(0, Math.max(0, last)) + String(Number(digits[last] ?? 0) + 1) + '0'.repeat(digits.length - 1 - last)
  );
}

/** Half away from zero. There is no `-0`. */
export function round({ negative, whole, fraction }: Numeral, places: number, radix = 10): string {
  const cut = whole + fraction.slice(0, places).padEnd(places, '0');
  const scaled = fraction.charAt(places) >= '5' ? plusOne(cut) : cut;
  const digits = radix === 10 ? scaled : BigInt(scaled).toString(radix).toUpperCase();
  const sign = negative && /[1-9]/.test(scaled) ? '-' : '';
  return places ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}` : sign + digits;
}
