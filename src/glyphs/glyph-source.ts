// The first step in reading what a `max-font` is given: all that can be told without knowing the display.
import { DisplayError, invalid, quote } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { fromJson, isArray, isRecord, isUnset, type Parser, toText, whole } from '../input/parsers';
import { FONT_SLOTS, type UserGlyph } from './glyph';
import { parseChar, parseGlyphName } from './names';
import { parseSegments } from './pictures';

/** A glyph whose dots are still as they were written. */
export interface WrittenGlyph {
  /** For errors, such as `payload[2] (glyph "heart")`. */
  readonly label: string;
  readonly glyph: Omit<UserGlyph, 'columns'>;
  readonly columns?: unknown;
  readonly rows?: unknown;
}

/** Plain data, because a node's options are compared as JSON. */
export type GlyphSource =
  | { readonly kind: 'list'; readonly glyphs: readonly WrittenGlyph[] }
  | { readonly kind: 'bdf'; readonly text: string; readonly name: string };

export const NO_GLYPHS: GlyphSource = { kind: 'list', glyphs: [] };

const KEYS = ['char', 'name', 'slot', 'columns', 'rows', 'segments'] as const;
type Fields = Partial<Record<(typeof KEYS)[number], unknown>>;

const LEAVE_OUT = 'Leave out the glyphs that you do not need';

const parseSlot = whole(0, FONT_SLOTS - 1);

function readFields(source: Record<string, unknown>): Fields {
  const fields: Fields = {};
  for (const [typed, value] of Object.entries(source)) {
    const key = KEYS.find((known) => known === typed.trim().toLowerCase());
    const isSpace = key === 'char' && typeof value === 'string' && /^\s$/.test(value);
    if (key && (isSpace || !isUnset(value))) fields[key] = value;
  }
  return fields;
}

function parseGlyph(raw: unknown, place: string): WrittenGlyph {
  if (!isRecord(raw)) throw invalid(place, raw, 'is not a glyph', 'an object such as {"name": …, "rows": […]}');
  const fields = readFields(raw);
  const { char, name, slot, columns, rows, segments } = fields;
  const calledBy = name ?? char ?? slot;
  if (calledBy === undefined) throw invalid(place, raw, 'has no char, name or slot', 'at least one of them');
  const label = `${place} (glyph ${quote(calledBy)})`;
  if (columns === undefined && rows === undefined && (slot !== undefined || segments === undefined)) {
    const wanted = slot === undefined ? 'columns, rows or segments' : 'columns or rows, which a slot needs';
    throw new DisplayError('BAD_PAYLOAD', `${label} lacks a picture. Give it ${wanted}.`);
  }
  const glyph = {
    ...(char !== undefined && { char: parseChar(char, `${label}: char`) }),
    ...(name !== undefined && { name: parseGlyphName(name, `${label}: name`) }),
    ...(slot !== undefined && { slot: parseSlot(slot, `${label}: slot`) }),
    ...(segments !== undefined && { segments: parseSegments(segments, `${label}: segments`) }),
  };
  return { label, glyph, columns, rows };
}

function parseObjects(raw: unknown, name: string): GlyphSource {
  if (!isArray(raw)) return { kind: 'list', glyphs: [parseGlyph(raw, name)] };
  if (raw.length > LIMITS.glyphs) throw tooLarge(`${name}, with ${raw.length},`, LIMITS.glyphs, 'glyphs', LEAVE_OUT);
  return { kind: 'list', glyphs: Array.from(raw, (each, index) => parseGlyph(each, `${name}[${index}]`)) };
}

function parseFile(file: string | Uint8Array, name: string): GlyphSource {
  const source = toText(file, LIMITS.fontBytes);
  if (source === undefined) throw tooLarge(`${name}, with ${file.length},`, LIMITS.fontBytes, 'bytes', LEAVE_OUT);
  if (source.slice(0, 8).includes('\0')) {
    throw invalid(name, source, 'is binary, or UTF-16 read without its byte-order mark', 'a text file saved as UTF-8');
  }
  const start = source.trimStart();
  if (/^(STARTFONT|COMMENT)/i.test(start)) return { kind: 'bdf', text: source, name };
  if (/^[[{]/.test(start)) return parseObjects(fromJson(source, name, LIMITS.fontBytes), name);
  throw invalid(name, source, 'is neither JSON nor a BDF font', 'glyphs as JSON, or a font that begins with STARTFONT');
}

/** Reads one glyph or an array of them, or, as text or bytes, their JSON or a BDF font. */
export const parseGlyphSource: Parser<GlyphSource> = (raw, name) =>
  typeof raw === 'string' || raw instanceof Uint8Array ? parseFile(raw, name) : parseObjects(raw, name);
