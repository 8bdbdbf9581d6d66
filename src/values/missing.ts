import type { Value } from './value';

/** What a stale value shows on a node without a placeholder. */
export const USUAL_PLACEHOLDER = '--';

const WORDS = /^(unavailable|unknown|none|nan|null)$/i;

/** What sensors, Home Assistant and Python send in place of a value. */
export function isMissing(raw: unknown): boolean {
  return raw === undefined || raw === null || Number.isNaN(raw) || (typeof raw === 'string' && WORDS.test(raw.trim()));
}

/** What is left of a value that has gone stale. */
export function asMissing(value: Value): Value {
  if (value.kind === 'text' && value.text === '') return value;
  return { kind: 'missing', unit: value.kind === 'number' ? value.unit : undefined };
}
