import type { Content, Message } from '../display/content';
import type { ContentKind, Display } from '../display/display';
import type { Driver } from '../driver/driver';
import type { Options, Schema } from '../input/options';
import type { Source } from './sources';

/** What errors call the value that a node acts on. */
export const PAYLOAD = 'payload';

export interface Target {
  readonly driver: Pick<Driver, 'arrivalTime' | 'clock' | 'read' | 'reset'>;
  readonly display: Display;
  /** The id of the node that acts. */
  readonly nodeId: string;
}

/** Throws a `DisplayError` for a value that it refuses, before anything has changed. */
export type Handler<Made> = (value: unknown, message: Message) => Made;

/** Slow work on a value, away from the event loop. It never throws but rejects, and ends when `signal` aborts. */
export type Load = (signal: AbortSignal) => Promise<unknown>;

/**
 * What one node type does with messages. With `Content`, its handler changes nothing: it makes what the content is to
 * show, and can do so again after a deploy. Otherwise the handler changes the display, or promises a read's answer.
 */
export interface Action<S extends Schema, Made = unknown> {
  readonly schema: S;
  readonly Content?: ContentKind<Content<Made>>;
  /** What must be looked up for a message, beside its value. */
  sources?(options: Options<S>, message: Pick<Message, 'topic' | 'overrides'>): readonly Source[];
  /**
   * For a value that would hold the handler up; otherwise undefined. The load's result takes the value's place, also in
   * the kept message, so it must not depend on settings. The handler still takes both. May throw a `DisplayError`.
   */
  readonly load?: (value: unknown) => Load | undefined;
  /** Checks options against the display. It runs on deploy, and again for a message that overrides options. */
  prepare(options: Options<S>, target: Target): Handler<Made>;
  /** For a node that shows something without any message. */
  deploy?(options: Options<S>, target: Target): void;
}
