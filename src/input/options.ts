import { isUnset, oneOf, onOff, type Parser } from './parsers';

/** One property of a node. The runtime and the editor's forms both read it through `parse`. */
export interface Option<T> {
  readonly parse: Parser<T>;
  /** What a missing or empty property means. */
  readonly fallback: T;
  readonly choices?: readonly (string | number)[];
  /** What a newly dropped node starts with, where that is better than what stored nodes must go on meaning. */
  readonly initial?: T;
  /** What setting it means for other properties that are not set beside it. */
  readonly implies?: Readonly<Record<string, unknown>>;
}

export type Schema = Readonly<Record<string, Option<unknown>>>;
export type Options<S extends Schema> = { readonly [Name in keyof S]: S[Name]['fallback'] };

export function option<T>(parse: Parser<T>, fallback: T): Option<T> {
  return { parse, fallback };
}

export function optional<T>(parse: Parser<T>): Option<T | undefined> {
  return { parse, fallback: undefined };
}

export function flag(fallback: boolean): Option<boolean> {
  return { parse: onOff, fallback };
}

export function choice<const T extends string | number>(choices: readonly T[], fallback: NoInfer<T>): Option<T> {
  return { parse: oneOf(choices), fallback, choices };
}

/** The schema's properties that `source` sets. It ignores all others. Errors put `place` before a name. */
export function readOverrides<S extends Schema>(
  schema: S,
  source: Readonly<Record<string, unknown>>,
  place = '',
): Partial<Options<S>> {
  const options: Record<string, unknown> = {};
  for (const [name, { parse, implies }] of Object.entries(schema)) {
    if (isUnset(source[name])) continue;
    options[name] = parse(source[name], place + name);
    for (const [other, value] of Object.entries(implies ?? {})) options[other] ??= value;
  }
  return options as Partial<Options<S>>;
}

/** All of the schema's properties. Those that `source` leaves unset come from `base`, or else take their default. */
export function readOptions<S extends Schema>(
  schema: S,
  source: Readonly<Record<string, unknown>>,
  base?: Options<S>,
): Options<S> {
  const defaults = Object.entries(schema).map(([name, { fallback }]) => [name, base ? base[name] : fallback]);
  return { ...Object.fromEntries(defaults), ...readOverrides(schema, source) } as Options<S>;
}
