import type { BlinkSetting } from '../display/blink';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { attempt, DisplayError } from '../input/errors';

export type BlinkCommand = BlinkSetting | 'sync' | 'stop';

/** The blinking that one node started. */
export class Blinking implements Content<BlinkCommand> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(made: BlinkCommand, message: Message): void {
    const { blink } = this.display;
    if (made === 'sync') return blink.restart();
    if (made === 'stop') return blink.stop();
    this.display.checkBlink(made.pattern);
    blink.set({ owner: this.owner, message, made });
  }

  revise(remake: Remake<BlinkCommand>): void {
    this.display.blink.revise(this.owner, (message) => {
      const made = remake(message);
      if (typeof made !== 'object') return undefined;
      return attempt(() => this.display.checkBlink(made.pattern)) instanceof DisplayError ? undefined : made;
    });
  }
}
