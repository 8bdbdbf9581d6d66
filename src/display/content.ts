import type { Block } from './block';
import type { Moment } from './canvas';

/** What a node was sent, before it made anything of it. */
export interface Message {
  readonly value: unknown;
  readonly topic: unknown;
  /** The options that its `msg.display` set. */
  readonly overrides: Readonly<Record<string, unknown>> | undefined;
  /** What the node's other typedInputs, such as the label's, held. */
  readonly lookups: Readonly<Record<string, unknown>> | undefined;
  /** When it arrived. */
  readonly at: number;
}

/** Something on a display, with the node that wrote it and the message that it was made of. */
export interface Kept<Made> {
  readonly owner: string;
  readonly message: Message;
  readonly made: Made;
}

/** What a node, as it now is, makes of a message. Undefined if it refuses it. */
export type Remake<Made> = (message: Message) => Made | undefined;

/** A message that a node sends by itself. */
export interface News {
  readonly payload: unknown;
  readonly topic: unknown;
}

/** What one node has on a display. It lasts until a deploy ends without that node. */
export interface Content<Made = unknown> {
  /** Shows a new message, or throws a `DisplayError` before it has changed anything. */
  take(made: Made, message: Message): void;
  /** Its node was edited. */
  revise(remake: Remake<Made>): void;
  /** The block that it showed last, for its node's status. */
  readonly block?: Block | undefined;
  /** Lets time pass. */
  advance?(moment: Moment): void;
  /** The display was cleared. */
  clear?(): void;
  /** A deploy has ended. */
  resume?(): void;
  /** Goes to its next page, or with -1 its previous one. */
  turn?(step: 1 | -1): void;
  /** The messages for its node's second output, each once. */
  takeNews?(): News[];
}

/** Makes one node's entries again, each in its place. Those that it refuses go. */
export function revised<Made>(entries: readonly Kept<Made>[], owner: string, remake: Remake<Made>): Kept<Made>[] {
  return entries.flatMap((entry) => {
    const made = entry.owner === owner ? remake(entry.message) : entry.made;
    return made === undefined ? [] : [{ ...entry, made }];
  });
}
