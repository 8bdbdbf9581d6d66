import { at } from '../input/arrays';
import { durationForms } from './duration';
import { separatorsOf } from './locale';
import { USUAL_PLACEHOLDER } from './missing';
import { fitNumber, unitForms } from './number';
import { toNumeral } from './numeral';
import type { Fitted, Room, Value, ValueStyle } from './value';

/** The whole part of a number, with separators that can only divide thousands. An exponent is part of it too. */
const LEADING_NUMBER =
  /^\s*[+\-\u2212]?(?:\d+(?:\.\d+e[+-]?|e[+-])\d+|\d{1,3}(?:(?:,\d{3}){2,}|(?:\.\d{3}){2,}|,\d{3}(?=\.\d)|\.\d{3}(?=,\d))|\d+)/i;

/** Groups of digits with one separator throughout. Whether that divides thousands may depend on the locale. */
const LEADING_GROUPS = /^\s*[+\-\u2212]?[1-9]\d{0,2}([,'’\p{Zs}])(?:\d{2,3}\1)*\d{3}(?!\d)/u;

/** A colon, unless it is part of a glyph's `:name:`. */
const COLON = /(:\p{L}[\p{L}\p{N}_-]*:)|:/gu;

const asNumber = (text: string): Fitted => ({ text, align: 'right', uncut: text });

/** One comma may be a decimal sign, and a plain space may stand between two numbers, unless the locale groups so. */
function leadingWhole(text: string, locale: string | undefined): string {
  const plain = LEADING_NUMBER.exec(text)?.[0] ?? '';
  const [grouped, sign = ''] = LEADING_GROUPS.exec(text) ?? [];
  if (grouped === undefined || grouped.length < plain.length) return plain;
  const isDoubtful = sign === ' ' || (sign === ',' && grouped.indexOf(sign) === grouped.lastIndexOf(sign));
  return !isDoubtful || (locale !== undefined && separatorsOf(locale).thousands === sign) ? grouped : plain;
}

const guardsNumbers = ({ kind, overflow }: ValueStyle): boolean => overflow === 'clip' && kind !== 'text';

function asText(text: string, style: ValueStyle): Fitted {
  return { text, align: 'left', uncut: guardsNumbers(style) ? leadingWhole(text, style.locale) : '' };
}

/** No field may be cut, or `05.12.` would pass for a day in January. */
function asTime(text: string, style: ValueStyle, room: Room): Fitted {
  const fields = guardsNumbers(style) ? [...text.matchAll(/\d+/g)] : [];
  const last = fields.findLast(({ index }) => room.measure(text.slice(0, index)) < room.width);
  return { text, align: 'left', uncut: last ? text.slice(0, last.index + last[0].length) : '' };
}

function firstThatFits(forms: readonly string[], room: Room): string {
  return forms.find((form) => room.measure(form) <= room.width) ?? at(forms, 0);
}

/** Colons that need cells of their own go first. A time that scrolls anyway keeps them. */
function fitTime(text: string, { overflow }: ValueStyle, room: Room): string {
  const width = room.measure(text);
  if (width <= room.width) return text;
  const shorter = text.replace(COLON, '$1');
  return room.measure(shorter) <= (overflow === 'clip' ? width - 1 : room.width) ? shorter : text;
}

/** Undefined for `NaN` and the infinities, which have no form. */
export function fitValue(value: Value, style: ValueStyle, room: Room): Fitted | undefined {
  if (value.kind === 'text') return asText(value.text, style);
  if (value.kind === 'time') return asTime(fitTime(value.format.text(value.epochMs), style, room), style, room);
  if (value.kind === 'duration') return asNumber(firstThatFits(durationForms(Math.trunc(value.seconds)), room));
  const unit = style.suffix || (value.unit ?? '');
  if (value.kind === 'missing') {
    const forms = unitForms(unit, style).map((form) => style.prefix + (style.placeholder ?? USUAL_PLACEHOLDER) + form);
    return asNumber(firstThatFits(forms, room));
  }
  const { number } = value;
  if (typeof number === 'number' && !Number.isFinite(number)) return undefined;
  return asNumber(fitNumber(typeof number === 'number' ? toNumeral(number) : number, unit, style, room));
}
