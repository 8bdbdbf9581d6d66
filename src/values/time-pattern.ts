import { settle } from './time-context';
import type { Piece } from './time-fields';
import { readDirective } from './time-strftime';
import { splitWord, type Part } from './time-words';

const STRETCH = new RegExp(
  [
    String.raw`\[(?<bracketed>[^[\]]*)\]`,
    // Java's way to protect the two letters that stand between tokens.
    String.raw`(?<=[A-Za-z])'(?<quoted>[Th])'(?=[A-Za-z])`,
    // An icon's name.
    String.raw`(?<![A-Za-z]):[a-z]{3}[a-z\d_-]{0,32}:`,
    // In `%HH` the sign is just a sign.
    String.raw`(?<directive>%%(?![HhMmDYs]{2})|%[-_0^#]?(?<letter>[A-Za-z])(?!\k<letter>))`,
    // Other scripts put no space between a number and its unit, so their letters end a word.
    String.raw`(?<word>[\p{Script=Latin}\p{M}]+)`,
    '[^]',
  ].join('|'),
  'gu',
);

const isNumberToken = ({ text, field }: Part): boolean => !!field && /^(?:YYYY|YY|MM|DD|HH|hh|mm|ss)$/.test(text);

interface Stretch extends Part {
  readonly isDirective?: boolean;
}

/** Brackets around a time, as in `[HH:mm]`, or around no letter at all, are there to be seen. */
function readBrackets(inside: string): Stretch[] {
  const parts = cut(inside);
  const holdsTime = parts.some((part) => isNumberToken(part) || (part.isDirective && readDirective(part.text)));
  return holdsTime || !/\p{L}/u.test(inside) ? [{ text: '[' }, ...parts, { text: ']' }] : [{ text: inside }];
}

function cut(format: string): Stretch[] {
  return [...format.matchAll(STRETCH)].flatMap(({ 0: text, index, groups = {} }): Stretch[] => {
    const { bracketed, quoted, directive, word } = groups as Partial<Record<string, string>>;
    if (bracketed !== undefined) return readBrackets(bracketed);
    if (word === undefined) return [{ text: quoted ?? text, isDirective: directive !== undefined }];
    const end = index + word.length;
    return splitWord(word, format.slice(Math.max(0, index - 3), index), format.slice(end, end + 3));
  });
}

/** Cuts a format into its fields and the text between them. */
export function readPattern(format: string): Piece[] {
  const parts = cut(format);
  if (!parts.some(isNumberToken) && parts.some(({ text, isDirective }) => isDirective && readDirective(text))) {
    // This is strftime, where every bare letter is text.
    const read = (directive: string): Piece[] | string =>
      directive === '%%' ? '%' : (readDirective(directive) ?? directive);
    return parts.flatMap(({ text, isDirective }) => (isDirective ? read(text) : text));
  }
  return settle(
    parts.flatMap((part, index): Part[] => {
      // Among tokens, the sign in `45%F` is a percentage.
      const pieces = part.isDirective && !/\d$/.test(parts[index - 1]?.text ?? '') && readDirective(part.text);
      if (!pieces) return [part];
      return pieces.map((piece) => (typeof piece === 'string' ? { text: piece } : { text: part.text, field: piece }));
    }),
  );
}
