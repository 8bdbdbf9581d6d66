import { separatorsOf } from './locale';
import { round, shifted, type Numeral } from './numeral';
import type { Room, ValueStyle } from './value';

const MULTIPLES = [
  ['k', -3],
  ['M', -6],
  ['G', -9],
] as const;

/** The unit, and what `shrink` may make of it, from the longest. */
export function unitForms(unit: string, { overflow }: ValueStyle): string[] {
  if (overflow !== 'shrink' || unit === '') return [unit];
  return /^\s*(°\s?[CF]|℃|℉)\s*$/.test(unit) ? [unit, '°', ''] : [unit, ''];
}

function withoutTrailingZeros(plain: string): string {
  let end = plain.length;
  while (plain[end - 1] === '0') end--;
  return plain.slice(0, plain[end - 1] === '.' ? end - 1 : end);
}

/** Writes numbers in one style into one room. Its steps pass each other the plain decimal form, such as `-12.5`. */
class NumberWriter {
  constructor(
    private readonly style: ValueStyle,
    private readonly room: Room,
    private readonly unit: string,
  ) {}

  /** The most exact plain form that fits. */
  fit(numeral: Numeral, decimals: number | undefined): string | undefined {
    const full = this.inFull(numeral, decimals);
    const wanted = decimals ?? numeral.fraction.length;
    // A fraction of thousands of digits is not worth measuring.
    if (wanted <= this.room.width && this.spare(full) >= 0) return full;
    if (this.style.radix === 16) return undefined;
    const most = Math.floor(this.spare(round(numeral, 0)) / this.digitWidth()) + 1;
    for (let places = Math.min(wanted, most); places >= 0; places--) {
      const plain = this.withPlaces(numeral, places, decimals);
      if (this.spare(plain) >= 0) return plain;
    }
    return undefined;
  }

  inFull(numeral: Numeral, decimals: number | undefined): string {
    if (this.style.radix === 16) return round(numeral, 0, 16);
    // Seven segments have no plus that could not be taken for part of the number.
    const typed = this.room.hasSegments ? numeral.typed?.replace('+', '') : numeral.typed;
    if (decimals === undefined && typed !== undefined) return typed;
    return this.withPlaces(numeral, decimals ?? numeral.fraction.length, decimals);
  }

  /** With the zeros or the thousands separators that there is room for. One that scrolls has room for the latter. */
  write(plain: string): string {
    const { zeroPad, grouping, radix } = this.style;
    if (zeroPad) return this.dress(this.padded(plain));
    if (!grouping || radix !== 10 || this.room.hasSegments) return this.dress(plain);
    const grouped = this.dress(plain, true);
    return this.room.measure(grouped) <= this.room.width || this.spare(plain) < 0 ? grouped : this.dress(plain);
  }

  private withPlaces(numeral: Numeral, places: number, decimals: number | undefined): string {
    const plain = round(numeral, places);
    return decimals === undefined && numeral.typed === undefined && places > 0 ? withoutTrailingZeros(plain) : plain;
  }

  private padded(plain: string): string {
    if (this.spare(plain) <= 0) return plain;
    const withZeros = (count: number): string => plain.replace(/^[+-]?/, (sign) => sign + '0'.repeat(count));
    // The first zero may cost no cell, where it takes a leading point.
    return withZeros(1 + Math.floor(this.spare(withZeros(1)) / this.digitWidth()));
  }

  private dress(plain: string, isGrouped = false): string {
    const { locale, prefix } = this.style;
    const sign = /^[+-]/.test(plain) ? plain.charAt(0) : '';
    const [whole = '', fraction] = plain.slice(sign.length).split('.');
    const digits = isGrouped && !whole.startsWith('0') ? separatorsOf(locale).group(whole) : whole;
    const point = locale === undefined ? '.' : separatorsOf(locale).point;
    return sign + prefix + digits + (fraction === undefined ? '' : point + fraction) + this.unit;
  }

  private spare(plain: string): number {
    return this.room.width - this.room.measure(this.dress(plain));
  }

  private digitWidth(): number {
    return Math.max(1, this.room.measure('00') - this.room.measure('0'));
  }
}

/** The most exact form that fits, or else the number in full. */
export function fitNumber(numeral: Numeral, unit: string, style: ValueStyle, room: Room): string {
  for (const form of unitForms(unit, style)) {
    const writer = new NumberWriter(style, room, form);
    const plain = writer.fit(numeral, style.decimals);
    if (plain !== undefined) return writer.write(plain);
  }
  for (const [letter, places] of style.overflow === 'shrink' && style.radix === 10 ? MULTIPLES : []) {
    const writer = new NumberWriter(style, room, letter);
    const plain = writer.fit(shifted(numeral, places), undefined);
    // `0M` fits anywhere, and says nothing.
    if (plain !== undefined && plain !== '0') return writer.write(plain);
  }
  const writer = new NumberWriter(style, room, unit);
  return writer.write(writer.inFull(numeral, style.decimals));
}
