import type { Message } from '../display/content';
import type { VALUE_TYPES } from '../settings/node-options';

/** Where a value comes from, as a typedInput says it. Only Node-RED can look it up. */
export interface Source {
  readonly type: (typeof VALUE_TYPES)[number];
  readonly expression: string;
}

/** Shared, since every message asks for its sources. */
export const NO_SOURCES: readonly Source[] = [];

export const keyOf = ({ type, expression }: Source): string => `${type}:${expression}`;

/** Undefined for a text that is meant as it is written. */
export function toSource(type: Source['type'], expression: string): Source | undefined {
  return type === 'str' || expression.trim() === '' ? undefined : { type, expression };
}

/** What the source held when the message came. After an edit it may be one that was not looked up then. */
export function lookUp(source: Source, { lookups, topic }: Message): unknown {
  const key = keyOf(source);
  return key === 'msg:topic' ? topic : lookups?.[key];
}
