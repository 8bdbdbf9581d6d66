import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Definition } from '../glyphs/glyph';
import { attempt, DisplayError } from '../input/errors';

/** The glyphs and fonts that one node's messages defined. */
export class Glyphs implements Content<readonly Definition[]> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(glyphs: readonly Definition[], message: Message): void {
    this.display.useGlyphs(this.display.glyphs.withMessage(this.owner, message, glyphs));
  }

  /** If together they are now past a limit, they all go. */
  revise(remake: Remake<readonly Definition[]>): void {
    const { display, owner } = this;
    const use = (again: typeof remake): unknown =>
      attempt(() => display.useGlyphs(display.glyphs.revised(owner, again)));
    if (use(remake) instanceof DisplayError) use(() => undefined);
  }
}
