import { attempt, DisplayError } from '../input/errors';
import { type Found, type Reading, readSource } from './definitions';
import type { GlyphSource } from './glyph-source';
import { atOnce } from './steps';

let last: { readonly text: string; readonly how: string; readonly outcome: Found | DisplayError } | undefined;

/** Reads a node's own `glyphs`. A form checks them at every key, so the last file is not read twice. */
export function readSetting(source: GlyphSource, reading: Reading): Found {
  const read = (): Found => atOnce(readSource(source, reading));
  if (source.kind === 'list') return read();
  const how = [source.name, reading.shape, Boolean(reading.whole), reading.oversize].join();
  if (last?.how !== how || last.text !== source.text) last = { text: source.text, how, outcome: attempt(read) };
  if (last.outcome instanceof DisplayError) throw last.outcome;
  return last.outcome;
}
