import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Definition } from '../glyphs/glyph';
import { attempt, DisplayError } from '../input/errors';

export interface GlyphChange {
  readonly definitions: readonly Definition[];
  /** Says which glyphs were left out. */
  readonly warning?: string;
  /** Set to forget what the node's messages defined. */
  readonly isReset?: boolean;
}

/** The glyphs and fonts that one node's messages defined. */
export class Glyphs implements Content<GlyphChange> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take({ definitions, warning, isReset }: GlyphChange, message: Message): void {
    const { display, owner } = this;
    const { glyphs } = display;
    display.useGlyphs(isReset ? glyphs.withoutMessages(owner) : glyphs.withMessage(owner, message, definitions));
    if (warning) display.notice(warning);
  }

  /** If together they are now past a limit, they all go. */
  revise(remake: Remake<GlyphChange>): void {
    const { display, owner } = this;
    const again = (message: Message): readonly Definition[] | undefined => {
      const change = remake(message);
      if (change?.warning) display.notice(change.warning);
      return change?.definitions;
    };
    const outcome = attempt(() => display.useGlyphs(display.glyphs.revised(owner, again)));
    if (outcome instanceof DisplayError) attempt(() => display.useGlyphs(display.glyphs.withoutMessages(owner)));
  }
}
