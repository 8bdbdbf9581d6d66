import { DisplayError, invalid } from '../input/errors';

/** A line of a BDF file, taken out of it. */
export interface Line {
  /** For errors, such as `payload, line 12`. */
  readonly place: string;
  readonly text: string;
}

const [LF, CR, SPACE, QUOTE, PLUS, MINUS, ZERO] = [10, 13, 32, 34, 43, 45, 48];
const LOWER_CASE = 0x20;
const MOST_DIGITS = 15;

function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= 9 && code <= CR);
  return code >= 0xa0 && /\s/.test(String.fromCharCode(code));
}

/**
 * Moves over the lines that are neither empty nor a comment. A font has up to a million, so it makes no string or
 * object of a line unless it is asked to.
 */
export class LineReader {
  /** Where the line starts and ends in the file, without the white space round it. */
  start = 0;
  end = 0;
  /** Counted from the offset at which reading began. */
  number = 1;
  private lastFilled = 1;

  constructor(
    readonly source: string,
    readonly name: string,
    private position = 0,
  ) {}

  get place(): string {
    return `${this.name}, line ${this.number}`;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** What follows the keyword, without quotes. */
  get value(): string {
    return this.text.replace(/^\S+/, '').replaceAll('"', '').trim();
  }

  get line(): Line {
    return { place: this.place, text: this.text };
  }

  /** Returns whether there is another line. */
  advance(): boolean {
    const { source } = this;
    const { length } = source;
    let at = this.position;
    do {
      for (; at < length; at++) {
        const code = source.charCodeAt(at);
        if (code === LF || (code === CR && source.charCodeAt(at + 1) !== LF)) this.number++;
        else if (!isSpace(code)) break;
      }
      if (at >= length) return false;
      this.start = at;
      for (; at < length; at++) {
        const code = source.charCodeAt(at);
        if (code === LF || code === CR) break;
      }
      this.position = this.end = at;
      while (isSpace(source.charCodeAt(this.end - 1))) this.end--;
      this.lastFilled = this.number;
    } while (this.is('COMMENT'));
    return true;
  }

  /** The error for a file that ends too soon. */
  endsBefore(awaited: string): DisplayError {
    const cause = `${this.name} ends at line ${this.lastFilled}, before ${awaited}`;
    return new DisplayError('BAD_PAYLOAD', `${cause}. Send the whole BDF file.`);
  }

  /** Whether this is the line's first word, in either case. */
  is(keyword: string): boolean {
    const { source, start, end } = this;
    const after = start + keyword.length;
    if (after > end) return false;
    for (let at = start; at < after; at++) {
      if ((source.charCodeAt(at) | LOWER_CASE) !== (keyword.charCodeAt(at - start) | LOWER_CASE)) return false;
    }
    return after === end || isSpace(source.charCodeAt(after));
  }

  /** The first `count` words after the keyword, if they are whole numbers. */
  findNumbers(count: number): number[] | undefined {
    const { source, end } = this;
    const numbers: number[] = [];
    let at = this.start;
    while (at < end && !isGap(source.charCodeAt(at))) at++;
    while (numbers.length < count) {
      while (at < end && isGap(source.charCodeAt(at))) at++;
      const sign = source.charCodeAt(at);
      if (sign === MINUS || sign === PLUS) at++;
      const first = at;
      let number = 0;
      for (; at < end && !isGap(source.charCodeAt(at)); at++) {
        const digit = source.charCodeAt(at) - ZERO;
        if (digit < 0 || digit > 9 || at - first === MOST_DIGITS) return undefined;
        number = number * 10 + digit;
      }
      if (at === first) return undefined;
      numbers.push(sign === MINUS ? 0 - number : number);
    }
    return numbers;
  }

  wholeNumbers(count: number): number[] {
    const numbers = this.findNumbers(count);
    if (numbers) return numbers;
    throw notNumbers(this.line, count);
  }
}

function isGap(code: number): boolean {
  return code === QUOTE || isSpace(code);
}

export function notNumbers({ place, text }: Line, count: number): DisplayError {
  const wanted = count === 1 ? 'a whole number' : `${count} whole numbers`;
  return invalid(place, text, 'is not valid BDF', `${wanted} after ${text.split(/\s/, 1).join().toUpperCase()}`);
}
