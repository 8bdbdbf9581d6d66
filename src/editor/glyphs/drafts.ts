import { parseGlyphs } from '../../glyphs/definitions';
import type { Columns, GlyphShape, Segments } from '../../glyphs/glyph';
import { toRows, toSegmentLetters } from '../../glyphs/pictures';
import { attempt, DisplayError } from '../../input/errors';
import { fromJson, isArray, isRecord, isUnset, toNumber } from '../../input/parsers';
import { asTyped } from '../form/values';

export const KEYS = ['char', 'name', 'slot'] as const;

/** A glyph that is being edited. Its keys are as typed, and need not be valid. */
export interface Draft extends Readonly<Record<(typeof KEYS)[number], string>> {
  readonly columns?: Columns;
  readonly segments?: Segments;
}

export function toDraft(
  keys: Partial<Record<(typeof KEYS)[number], unknown>>,
  { columns, segments }: Omit<Draft, (typeof KEYS)[number]>,
): Draft {
  return { char: asTyped(keys.char), name: asTyped(keys.name), slot: asTyped(keys.slot), columns, segments };
}

/** Reads the pictures strictly and the keys as they are, so that a glyph saved with a bad name can be corrected. */
function withAnyKeys(entry: unknown, shape: GlyphShape): Draft[] {
  if (!isRecord(entry)) throw new DisplayError('BAD_CONFIG', 'Not a glyph.');
  return parseGlyphs({ ...entry, char: '', name: 'any', slot: '' }, 'glyphs', shape).map((glyph) =>
    toDraft(entry, glyph),
  );
}

/** Undefined for what only text can hold: an environment variable, or something that is no list of pictures. */
export function readDrafts(raw: unknown, shape: GlyphShape): Draft[] | undefined {
  if (isUnset(raw)) return [];
  const glyphs = attempt(() => parseGlyphs(raw, 'glyphs', shape));
  if (!(glyphs instanceof DisplayError)) return glyphs.map((glyph) => toDraft(glyph, glyph));
  const drafts = attempt(() => {
    const entries = fromJson(raw, 'glyphs', Infinity);
    return (isArray(entries) ? entries : [entries]).flatMap((entry) => withAnyKeys(entry, shape));
  });
  return drafts instanceof DisplayError ? undefined : drafts;
}

/** The form in which a flow holds a glyph. */
export function toStored({ char, name, slot, columns, segments }: Draft): object {
  return {
    ...(char !== '' && { char }),
    ...(name !== '' && { name }),
    ...(slot !== '' && { slot: toNumber(slot) ?? slot }),
    ...(columns && { rows: toRows(columns) }),
    ...(segments !== undefined && { segments: toSegmentLetters(segments) }),
  };
}

/** How text calls the glyph. The first is the handiest. */
export function spellings({ char, name, slot }: Draft): string[] {
  return [char, name && `:${name.replace(/^:|:$/g, '')}:`, slot && `:ram${slot}:`].filter(Boolean);
}

/** `added` after those of `drafts` that it does not replace altogether. */
export function merge(drafts: readonly Draft[], added: readonly Draft[]): Draft[] {
  const taken = new Set(added.flatMap(spellings));
  const isReplaced = (written: string[]): boolean => written.length > 0 && written.every((each) => taken.has(each));
  return [...drafts.filter((draft) => !isReplaced(spellings(draft))), ...added];
}
