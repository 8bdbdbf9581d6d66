/** A number as its decimal digits, so that rounding sees 1.005 as it was written. */
export interface Numeral {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
  /** Set if it came as a string. */
  readonly typed: string | undefined;
}

export interface NumberStyle {
  readonly decimals: number | undefined;
  readonly zeroPad: boolean;
  readonly radix: 10 | 16;
}

const PLAIN_DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;

function fromNumber(value: number): Numeral {
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  return {
    negative: value < 0,
    whole: point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0',
    fraction: point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits,
    typed: undefined,
  };
}

/** For a finite number, or a string in plain decimal form. */
export function toNumeral(value: number | string): Numeral | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? fromNumber(value) : undefined;
  const typed = value.trim().replace('\u2212', '-');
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

/** Half away from zero. */
function round({ negative, whole, fraction }: Numeral, places: number, radix: number): string {
  const roundsUp = fraction.charAt(places) >= '5';
  const scaled = BigInt(whole + fraction.slice(0, places).padEnd(places, '0')) + (roundsUp ? 1n : 0n);
  const digits = scaled
    .toString(radix)
    .toUpperCase()
    .padStart(places + 1, '0');
  const sign = negative && scaled > 0n ? '-' : '';
  return places ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}` : sign + digits;
}

/**
 * The most exact form that takes no more than `room` cells. If even the whole part takes more, it is the number in
 * full, for the caller to scroll or to replace by dashes.
 */
export function formatNumeral(numeral: Numeral, style: NumberStyle, room: number, pointFolds: boolean): string {
  const cells = (text: string): number => text.length - (pointFolds && text.indexOf('.') > 0 ? 1 : 0);
  const padded = (text: string): string => {
    if (!style.zeroPad || cells(text) >= room) return text;
    const longer = text.replace(/^[+-]?/, (sign) => `${sign}0`);
    return longer.replace('0', '0'.repeat(1 + room - cells(longer)));
  };
  if (style.radix === 16) return padded(round(numeral, 0, 16));

  const { typed, whole, fraction } = numeral;
  const asTyped = style.decimals === undefined ? typed : undefined;
  if (asTyped !== undefined && cells(asTyped) <= room) return padded(asTyped);

  const dropsZeros = style.decimals === undefined && typed === undefined;
  const withPlaces = (places: number): string => {
    const text = round(numeral, places, 10);
    return dropsZeros && places > 0 ? text.replace(/\.?0*$/, '') : text;
  };
  const wanted = style.decimals ?? fraction.length;
  for (let places = Math.min(wanted, room - whole.length); places >= 0; places--) {
    const text = withPlaces(places);
    if (cells(text) <= room) return padded(text);
  }
  return asTyped ?? withPlaces(wanted);
}
