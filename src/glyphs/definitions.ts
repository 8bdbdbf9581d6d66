// The second step in reading what a `max-font` is given: the dots, as the display takes them.
import { at } from '../input/arrays';
import { DisplayError } from '../input/errors';
import type { Parser } from '../input/parsers';
import { parseBdf } from './bdf';
import { BdfFont } from './bdf-font';
import type { Columns, Definition, GlyphShape, UserGlyph } from './glyph';
import { type GlyphSource, parseGlyphSource, type WrittenGlyph } from './glyph-source';
import { parseMatrixColumns, parseMatrixRows } from './matrix-pictures';
import { parseColumns, parseRows } from './pictures';

/** What the display and the node's options say about a source. */
export interface Reading {
  readonly shape: GlyphShape;
  readonly fontName?: string;
}

const DOTS: Readonly<Record<GlyphShape, Readonly<Record<'columns' | 'rows', Parser<Columns>>>>> = {
  cell: { columns: parseColumns, rows: (raw, name) => at(parseRows(raw, name, 1), 0) },
  matrix: { columns: parseMatrixColumns, rows: parseMatrixRows },
};

function withDots({ label, glyph, columns, rows }: WrittenGlyph, shape: GlyphShape): UserGlyph {
  const listed = columns === undefined ? undefined : DOTS[shape].columns(columns, `${label}: columns`);
  const drawn = rows === undefined ? undefined : DOTS[shape].rows(rows, `${label}: rows`);
  if (listed && drawn && listed.join() !== drawn.join()) {
    throw new DisplayError('BAD_PAYLOAD', `${label} has columns and rows that differ. Keep one of the two.`);
  }
  const dots = listed ?? drawn;
  return dots ? { ...glyph, columns: dots } : glyph;
}

function glyphsOf(source: GlyphSource, shape: GlyphShape): UserGlyph[] {
  if (source.kind === 'bdf') return parseBdf(source.text, source.name, shape);
  return source.glyphs.map((glyph) => withDots(glyph, shape));
}

/** Only a BDF font takes the `fontName`. Single glyphs are the display's own with or without it. */
export function definitionsOf(source: GlyphSource, { shape, fontName }: Reading): Definition[] {
  if (source.kind !== 'bdf' || fontName === undefined) return glyphsOf(source, shape);
  return [{ fontName, font: new BdfFont(source.text, source.name), bdf: source.text }];
}

/** Both steps at once, for single glyphs. */
export function parseGlyphs(raw: unknown, name: string, shape: GlyphShape = 'cell'): UserGlyph[] {
  return glyphsOf(parseGlyphSource(raw, name), shape);
}
