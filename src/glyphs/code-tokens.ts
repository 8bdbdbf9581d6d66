import { DisplayError } from '../input/errors';

export type TokenKind = 'word' | 'string' | 'sign' | 'comment' | 'end';

const SPACE = /\s*/y;
const WORD = /[\p{L}\p{M}\p{N}_$]+/uy;
const REST_OF_LINE = /[^\r\n]*/y;
/** A quote that is never closed ends with its line, so that a stray apostrophe swallows no more. */
const STRING = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'?/y;
const OPERATOR = /::|[=!<>+*&|^-]=+|=>|[^]/y;
const BLOCKS = [
  ['/*', '*/'],
  ['"""', '"""'],
  ["'''", "'''"],
] as const;

/** Moves over the words, strings and signs that C, Python and JavaScript have in common. It never looks back. */
export class CodeTokens {
  kind: TokenKind = 'comment';
  text = '';
  line = 1;
  private end = 0;
  private counted = 0;

  constructor(
    private readonly source: string,
    private readonly name: string,
  ) {}

  /** For errors, such as `payload, line 12`. */
  get place(): string {
    return `${this.name}, line ${this.line}`;
  }

  next(): TokenKind {
    const { source } = this;
    this.take(SPACE, this.end);
    const start = this.end;
    if (start === source.length) this.kind = 'end';
    else {
      this.countLines(start);
      this.kind = this.read(start);
    }
    this.text = source.slice(start, this.end);
    return this.kind;
  }

  endsBefore(awaited: string): DisplayError {
    return new DisplayError('BAD_PAYLOAD', `${this.name} ends before ${awaited}. Paste all of it.`);
  }

  private read(start: number): TokenKind {
    const { source } = this;
    if (this.take(WORD, start)) return 'word';
    for (const [open, close] of BLOCKS) {
      if (!source.startsWith(open, start)) continue;
      const closed = source.indexOf(close, start + open.length);
      if (closed < 0) throw this.endsBefore(`the ${close} that closes the comment of line ${this.line}`);
      this.end = closed + close.length;
      return 'comment';
    }
    // To C, the lines that Python calls comments are directives, which hold no arrays either.
    if (source[start] === '#' || source.startsWith('//', start)) {
      this.take(REST_OF_LINE, start);
      return 'comment';
    }
    if (this.take(STRING, start)) return 'string';
    // Their brackets would hide the array that follows.
    if (source[start] === '\x1b') {
      throw new DisplayError(
        'BAD_PAYLOAD',
        `${this.place} has a terminal's colour codes. Copy it from the file itself.`,
      );
    }
    this.take(OPERATOR, start);
    return 'sign';
  }

  private take(pattern: RegExp, start: number): boolean {
    pattern.lastIndex = start;
    const isFound = pattern.test(this.source);
    if (isFound) this.end = pattern.lastIndex;
    return isFound;
  }

  private countLines(upTo: number): void {
    const { source } = this;
    for (let at = this.counted; at < upTo; at++) {
      const code = source.charCodeAt(at);
      if (code === 10 || (code === 13 && source.charCodeAt(at + 1) !== 10)) this.line++;
    }
    this.counted = upTo;
  }
}
