import { attempt, DisplayError } from '../input/errors';
import { fromJson } from '../input/parsers';

/** The object or array in a JSON text. Anything else, such as the word `unavailable`, gives undefined. */
function parsed(value: unknown): object | undefined {
  const inner = attempt(() => fromJson(value, 'value', Infinity));
  return inner === value || inner instanceof DisplayError ? undefined : (inner as object);
}

/** Follows a path as Node-RED does, and also into JSON text, which is how MQTT and HTTP deliver objects. */
export function findInJson(root: unknown, path: readonly (string | number)[]): unknown {
  return path.reduce((value, key) => {
    const inner = parsed(value);
    const holder = inner && Object.hasOwn(inner, key) ? inner : value;
    return holder === undefined || holder === null ? undefined : (holder as Record<string, unknown>)[key];
  }, root);
}
