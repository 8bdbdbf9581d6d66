import { DisplayError, invalid } from '../input/errors';

/** A line of a BDF file that is neither empty nor a comment. */
export interface Line {
  /** For errors, such as `payload, line 12`. */
  readonly place: string;
  /** Where it starts in the file. */
  readonly offset: number;
  readonly text: string;
  /** The first word, in upper case. */
  readonly keyword: string;
  /** What follows the keyword, without quotes. */
  readonly value: string;
}

/** Takes one line at a time, so that a broken file costs no more than its first fault. */
export class LineReader {
  private readonly pieces = /\r\n?|\n|([^\r\n]+)/g;
  private number = 1;
  private lastFilled = 1;

  /** Lines are counted from `offset`. */
  constructor(
    private readonly source: string,
    private readonly name: string,
    offset = 0,
  ) {
    this.pieces.lastIndex = offset;
  }

  /** `awaited` is what the error names as missing if the file ends here. */
  next(awaited: string): Line {
    for (let piece; (piece = this.pieces.exec(this.source));) {
      const text = piece[1]?.trim();
      if (text === undefined) this.number++;
      if (!text) continue;
      this.lastFilled = this.number;
      const [word = ''] = text.split(/\s/, 1);
      const keyword = word.toUpperCase();
      if (keyword === 'COMMENT') continue;
      const value = text.slice(word.length).replaceAll('"', '').trim();
      return { place: `${this.name}, line ${this.number}`, offset: piece.index, text, keyword, value };
    }
    const cause = `${this.name} ends at line ${this.lastFilled}, before ${awaited}`;
    throw new DisplayError('BAD_PAYLOAD', `${cause}. Send the whole BDF file.`);
  }
}

/** The first `count` numbers after the keyword. */
export function wholeNumbers(line: Line, count: number): number[] {
  const words = line.value.split(/\s+/, count);
  if (words.length === count && words.every((word) => /^[+-]?\d{1,15}$/.test(word))) return words.map(Number);
  const wanted = count === 1 ? 'a whole number' : `${count} whole numbers`;
  throw invalid(line.place, line.text, 'is not valid BDF', `${wanted} after ${line.keyword}`);
}
