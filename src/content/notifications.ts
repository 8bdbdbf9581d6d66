import type { Block } from '../display/block';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Notification } from '../display/notifications';

export interface Posting extends Notification {
  /** Set for `""`. */
  readonly dismisses: boolean;
}

/** One node's part of the display's queue of notifications. */
export class Postings implements Content<Posting> {
  block: Block | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(made: Posting, message: Message): void {
    const { notifications } = this.display;
    if (made.dismisses) notifications.dismiss(made.topic, made.block.region);
    else notifications.post({ owner: this.owner, message, made });
    this.block = made.block;
    this.display.endIdentify();
  }

  revise(remake: Remake<Posting>): void {
    this.block = undefined;
    this.display.notifications.revise(this.owner, remake);
  }
}
