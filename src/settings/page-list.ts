import { invalid } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { readOverrides, type Options, type Schema } from '../input/options';
import { fromJson, isArray, isRecord, isUnset, text, type Parser } from '../input/parsers';

/** One entry of a `max-pages` node's list. */
export interface ListedPage<S extends Schema> {
  /** For a clock, a key that is unlike any real topic. */
  readonly topic: string;
  /** The format, if the page is a clock. */
  readonly clock: string | undefined;
  readonly options: Partial<Options<S>>;
}

export const topicText = text(65_535);
const clockFormat = text(100);

function readEntry<S extends Schema>(schema: S, entry: unknown, name: string): ListedPage<S> {
  if (!isRecord(entry) || isUnset(entry.topic) === isUnset(entry.clock)) {
    throw invalid(name, entry, 'is not one page', 'either {"topic": "hall/temp"} or {"clock": "HH:mm"}');
  }
  const options = readOverrides(schema, entry, `${name}.`);
  if (isUnset(entry.clock)) return { topic: topicText(entry.topic, `${name}.topic`), clock: undefined, options };
  return { topic: `\0${name}`, clock: clockFormat(entry.clock, `${name}.clock`), options };
}

/** An array, or JSON text, of entries with a topic or a clock format, and any of the schema's options. */
export function pageList<S extends Schema>(schema: S): Parser<ListedPage<S>[]> {
  return (raw, name) => {
    const entries = fromJson(raw, name);
    if (!isArray(entries)) throw invalid(name, raw, 'is not a list', 'an array such as [{"topic": "hall/temp"}]');
    if (entries.length > LIMITS.pages) throw tooLarge(`The list in ${name}`, LIMITS.pages, 'pages', 'Shorten it');
    const pages = Array.from(entries, (entry, index) => readEntry(schema, entry, `${name}[${index}]`));
    const twice = pages.findIndex(({ topic }, index) => pages.findIndex((page) => page.topic === topic) < index);
    if (twice < 0) return pages;
    throw invalid(
      `${name}[${twice}].topic`,
      pages[twice]?.topic,
      'is listed twice',
      'a topic of its own for each page',
    );
  };
}
