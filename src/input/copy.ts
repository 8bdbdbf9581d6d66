import { isArray, isRecord } from './parsers';

/** No node looks deeper into a value than a glyph's rows in a list of glyphs. */
const DEEPEST = 4;

function copyWithin(value: unknown, depth: number, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return value;
  if (!copies.has(value)) {
    // A value may hold itself.
    copies.set(value, value);
    const inner = (item: unknown): unknown => copyWithin(item, depth + 1, copies);
    if (value instanceof Uint8Array) copies.set(value, new Uint8Array(value));
    else if (isArray(value)) copies.set(value, value.map(inner));
    else if (isRecord(value)) {
      copies.set(value, Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)])));
    }
  }
  return copies.get(value);
}

/** A value as it is now. The message goes on to other nodes, which may change it. */
export function copyOf<T>(value: T): T {
  return typeof value === 'object' ? (copyWithin(value, 0, new Map()) as T) : value;
}
