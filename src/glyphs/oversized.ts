import { DisplayError, listed, quote } from '../input/errors';
import type { UserGlyph } from './glyph';

export type Oversize = 'refuse' | 'skip';

const NAMED = 5;

/** The glyphs of one source that are too big for the display. */
export class Oversized {
  count = 0;
  /** The error for the first, had it not been skipped. */
  refusal: DisplayError | undefined;
  private readonly first: string[] = [];

  constructor(private readonly oversize: Oversize = 'refuse') {}

  /** Throws unless they are skipped. `explain` gives the cause and a remedy, without the last full stop. */
  add({ char, name, slot }: UserGlyph, explain: () => string): void {
    this.refusal ??= new DisplayError(
      'BAD_PAYLOAD',
      `${explain()}, or set oversize to "skip" to leave such glyphs out.`,
    );
    if (this.oversize === 'refuse') throw this.refusal;
    if (this.count++ < NAMED) this.first.push(quote(char ?? name ?? slot));
  }

  get warning(): string | undefined {
    const { count, first } = this;
    if (count === 0) return undefined;
    const names = listed(count > NAMED ? [...first, `${count - NAMED} more`] : first, 'and');
    return `Left out ${count === 1 ? '1 glyph that is' : `${count} glyphs that are`} too big for the display: ${names}.`;
  }
}
