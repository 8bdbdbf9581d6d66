import type { Content, Message } from '../display/content';
import type { ContentKind, Display } from '../display/display';
import type { Driver } from '../driver/driver';
import type { Options, Schema } from '../input/options';
import type { Source } from './sources';

/** What errors call the value that a node acts on. */
export const PAYLOAD = 'payload';

export interface Target {
  readonly driver: Pick<Driver, 'clock' | 'read' | 'reset'>;
  readonly display: Display;
  /** The id of the node that acts. */
  readonly nodeId: string;
}

/** Throws a `DisplayError` for a value that it refuses, before anything has changed. */
export type Handler<Made> = (value: unknown, message: Message) => Made;

/**
 * What one node type does with messages. With `Content`, its handler changes nothing: it makes what the content is to
 * show, and can do so again after a deploy. Otherwise the handler changes the display, or promises a read's answer.
 */
export interface Action<S extends Schema, Made = unknown> {
  readonly schema: S;
  readonly Content?: ContentKind<Content<Made>>;
  /** What must be looked up for a message, beside its value. */
  sources?(options: Options<S>, message: Pick<Message, 'topic' | 'overrides'>): readonly Source[];
  /** Checks options against the display. It runs on deploy, and again for a message that overrides options. */
  prepare(options: Options<S>, target: Target): Handler<Made>;
  /** For a node that shows something without any message. */
  deploy?(options: Options<S>, target: Target): void;
}
