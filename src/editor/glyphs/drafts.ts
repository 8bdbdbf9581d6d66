import { type Reading, readSource } from '../../glyphs/definitions';
import type { Columns, Segments } from '../../glyphs/glyph';
import { type GlyphSource, parseGlyphSource } from '../../glyphs/glyph-source';
import { toRows, toSegmentLetters } from '../../glyphs/pictures';
import { atOnce } from '../../glyphs/steps';
import { attempt, DisplayError } from '../../input/errors';
import { fromJson, isArray, isRecord, isUnset, toNumber } from '../../input/parsers';
import { asTyped } from '../form/values';

export const KEYS = ['char', 'name', 'slot'] as const;

/** A glyph that is being edited. Its keys are as typed, and need not be valid. */
export interface Draft extends Readonly<Record<(typeof KEYS)[number], string>> {
  readonly columns?: Columns;
  readonly segments?: Segments;
  /** In place of `columns`: the image with its threshold and invert, as the flow has them. */
  readonly image?: { readonly image: unknown };
}

export function toDraft(
  keys: Partial<Record<(typeof KEYS)[number], unknown>>,
  { columns, segments, image }: Omit<Draft, (typeof KEYS)[number]>,
): Draft {
  return { char: asTyped(keys.char), name: asTyped(keys.name), slot: asTyped(keys.slot), columns, segments, image };
}

export interface ReadDrafts {
  readonly drafts: Draft[];
  /** Says which glyphs were left out. */
  readonly warning?: string;
}

/** Throws a `DisplayError`. The form cannot unpack an image, so that stays as it is. */
export function draftsOf(source: GlyphSource, reading: Reading): ReadDrafts {
  const { glyphs, warning } = atOnce(readSource(source, reading));
  const keyOf = (glyph: Parameters<typeof toDraft>[0]): string => JSON.stringify(KEYS.map((key) => glyph[key]));
  const written = new Map(source.kind === 'list' ? source.glyphs.map((each) => [keyOf(each.glyph), each]) : []);
  const drafts = glyphs.map((glyph) => {
    const { image, style } = written.get(keyOf(glyph)) ?? {};
    return toDraft(glyph, image === undefined ? glyph : { segments: glyph.segments, image: { image, ...style } });
  });
  return { drafts, warning };
}

/** Reads the pictures strictly and the keys as they are, so that a glyph saved with a bad name can be corrected. */
function withAnyKeys(entry: unknown, reading: Reading): Draft[] {
  if (!isRecord(entry)) throw new DisplayError('BAD_CONFIG', 'Not a glyph.');
  const source = parseGlyphSource({ ...entry, char: '', name: 'any', slot: '' }, 'glyphs');
  return draftsOf(source, reading).drafts.map((draft) => toDraft(entry, draft));
}

/** Undefined for what only text can hold: an environment variable, or something that is no list of pictures. */
export function readDrafts(raw: unknown, reading: Reading): Draft[] | undefined {
  if (isUnset(raw)) return [];
  // Whatever the node does, a glyph that is too big must not drop out of its settings.
  const strictly: Reading = { ...reading, oversize: 'refuse' };
  const read = attempt(() => draftsOf(parseGlyphSource(raw, 'glyphs'), strictly));
  if (!(read instanceof DisplayError)) return read.drafts;
  const drafts = attempt(() => {
    const entries = fromJson(raw, 'glyphs', Infinity);
    return (isArray(entries) ? entries : [entries]).flatMap((entry) => withAnyKeys(entry, strictly));
  });
  return drafts instanceof DisplayError ? undefined : drafts;
}

/** The form in which a flow holds a glyph. */
export function toStored({ char, name, slot, columns, segments, image }: Draft): object {
  return {
    ...(char !== '' && { char }),
    ...(name !== '' && { name }),
    ...(slot !== '' && { slot: toNumber(slot) ?? slot }),
    ...(columns && { rows: toRows(columns) }),
    ...image,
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
