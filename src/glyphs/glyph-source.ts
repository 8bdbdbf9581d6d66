// The first step in reading what a `max-font` is given: all that can be told without knowing the display.
import type { DotStyle } from '../images/dots';
import { DisplayError, invalid, quote } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { fromJson, isArray, isRecord, isUnset, onOff, type Parser, toText, whole } from '../input/parsers';
import { FONT_SLOTS, LEAVE_OUT, type UserGlyph } from './glyph';
import { parseChar, parseGlyphName } from './names';
import { parseSegments } from './pictures';

/** A glyph whose dots are still as they were written. */
export interface WrittenGlyph {
  /** For errors, such as `payload[2] (glyph "heart")`. */
  readonly label: string;
  readonly glyph: Pick<UserGlyph, 'char' | 'name' | 'slot'>;
  readonly columns?: unknown;
  readonly rows?: unknown;
  readonly segments?: unknown;
  readonly image?: unknown;
  readonly style?: Partial<DotStyle>;
}

/** Plain data, because a node's options are compared as JSON. */
export type GlyphSource = { readonly kind: 'list'; readonly glyphs: readonly WrittenGlyph[] } | FontText;

export interface FontText {
  readonly kind: 'bdf' | 'code';
  readonly text: string;
  readonly name: string;
}

export const NO_GLYPHS: GlyphSource = { kind: 'list', glyphs: [] };

const KEYS = ['char', 'name', 'slot', 'columns', 'rows', 'segments', 'image', 'threshold', 'invert'] as const;
type Fields = Partial<Record<(typeof KEYS)[number], unknown>>;

const parseSlot = whole(0, FONT_SLOTS - 1);
const parseThreshold = whole(0, 255);

/** Far more than the most glyphs need. JSON.parse cannot be interrupted, and a million of them would take it long. */
const MOST_BRACKETS = 16 * LIMITS.glyphs;

function parseJson(source: string, name: string): GlyphSource {
  const bracket = /[[{]|":/g;
  for (let count = 0; bracket.test(source); count++) {
    if (count > MOST_BRACKETS) throw tooLarge(`The JSON in ${name}`, LIMITS.glyphs, 'glyphs', LEAVE_OUT);
  }
  return parseObjects(fromJson(source, name, LIMITS.fontBytes), name);
}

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
  const { char, name, slot, columns, rows, segments, image, threshold, invert } = fields;
  const calledBy = name ?? char ?? slot;
  if (calledBy === undefined) throw invalid(place, raw, 'has no char, name or slot', 'at least one of them');
  const label = `${place} (glyph ${quote(calledBy)})`;
  if (image !== undefined && (columns ?? rows) !== undefined) {
    throw new DisplayError('BAD_PAYLOAD', `${label} has both an image and dots. Keep one of the two.`);
  }
  if ((columns ?? rows ?? image) === undefined && (slot !== undefined || segments === undefined)) {
    const wanted =
      slot === undefined ? 'columns, rows, an image or segments' : 'columns, rows or an image, which a slot needs';
    throw new DisplayError('BAD_PAYLOAD', `${label} lacks a picture. Give it ${wanted}.`);
  }
  const glyph = {
    ...(char !== undefined && { char: parseChar(char, `${label}: char`) }),
    ...(name !== undefined && { name: parseGlyphName(name, `${label}: name`) }),
    ...(slot !== undefined && { slot: parseSlot(slot, `${label}: slot`) }),
  };
  // Only checked here: what a byte means depends on segmentOrder.
  if (segments !== undefined) parseSegments(segments, `${label}: segments`);
  if (image === undefined) return { label, glyph, columns, rows, segments };
  const style = {
    ...(threshold !== undefined && { threshold: parseThreshold(threshold, `${label}: threshold`) }),
    ...(invert !== undefined && { invert: onOff(invert, `${label}: invert`) }),
  };
  return { label, glyph, segments, image, style };
}

function parseObjects(raw: unknown, name: string): GlyphSource {
  if (!isArray(raw)) return { kind: 'list', glyphs: [parseGlyph(raw, name)] };
  if (raw.length > LIMITS.glyphs) throw tooLarge(`${name}, with ${raw.length},`, LIMITS.glyphs, 'glyphs', LEAVE_OUT);
  return { kind: 'list', glyphs: Array.from(raw, (each, index) => parseGlyph(each, `${name}[${index}]`)) };
}

export function noGlyphsIn(source: string, name: string): DisplayError {
  const wanted = 'glyphs as JSON, source such as byte cup[8] = {…}, or a font that begins with STARTFONT';
  return invalid(name, source, 'is neither JSON nor a BDF font, and defines no array of numbers', wanted);
}

function parseFile(file: string | Uint8Array, name: string): GlyphSource {
  const source = toText(file, LIMITS.fontBytes);
  if (source === undefined) throw tooLarge(`${name}, with ${file.length},`, LIMITS.fontBytes, 'bytes', LEAVE_OUT);
  if (source.slice(0, 8).includes('\0')) {
    throw invalid(name, source, 'is binary, or UTF-16 read without its byte-order mark', 'a text file saved as UTF-8');
  }
  const start = source.trimStart();
  if (/^(STARTFONT|COMMENT)(?!\w*\s*=\s*[\w[({])/i.test(start)) return { kind: 'bdf', text: source, name };
  if (/^[[{(]\s*(\d|b[01])/i.test(start)) {
    throw invalid(name, source, 'is an array without a name', 'the whole definition, such as cup = […]');
  }
  if (/^[[{]/.test(start)) return parseJson(source, name);
  if (/[={]/.test(source)) return { kind: 'code', text: source, name };
  throw noGlyphsIn(source, name);
}

/** Reads one glyph or an array of them, or, as text or bytes, their JSON, a program's source or a BDF font. */
export const parseGlyphSource: Parser<GlyphSource> = (raw, name) =>
  typeof raw === 'string' || raw instanceof Uint8Array ? parseFile(raw, name) : parseObjects(raw, name);
