import { attempt, DisplayError } from '../input/errors';
import { type Found, type Reading, readSource } from './definitions';
import type { GlyphSource } from './glyph-source';
import { atOnce } from './steps';

let last: { readonly text: string; readonly how: string; readonly outcome: Found | DisplayError } | undefined;

/** Reads a node's own `glyphs`. A form checks them at every key, so the last source is not read twice. */
export function readSetting(source: GlyphSource, reading: Reading): Found {
  const text = source.kind === 'list' ? JSON.stringify(source) : source.text;
  const how = JSON.stringify([source.kind, reading]);
  if (last?.how !== how || last.text !== text)
    last = { text, how, outcome: attempt(() => atOnce(readSource(source, reading))) };
  if (last.outcome instanceof DisplayError) throw last.outcome;
  return last.outcome;
}
