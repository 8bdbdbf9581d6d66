import type { BdfFile, BdfGlyph, Box, Span } from './bdf-file';
import { LineReader } from './bdf-lines';

/** The value of a hexadecimal digit, or -1. */
export function nibbleAt(source: string, at: number): number {
  const code = source.charCodeAt(at);
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 0x20;
  return letter >= 97 && letter <= 102 ? letter - 87 : -1;
}

/** The least span that holds them all. */
export function spanning(spans: readonly Span[]): Span | undefined {
  if (spans.length === 0) return undefined;
  const start = spans.reduce((least, span) => Math.min(least, span.start), Infinity);
  return { start, size: spans.reduce((size, span) => Math.max(size, span.start + span.size - start), 0) };
}

/** A glyph's dots within a box of up to 32 rows, as its columns with bit 0 on top. */
export function columnsIn({ source }: Pick<BdfFile, 'source'>, glyph: BdfGlyph, { x, y }: Box): number[] {
  const columns = new Array<number>(x.size).fill(0);
  const { box, ink } = glyph;
  if (!ink) return columns;
  const lines = new LineReader(source, 'font', glyph.bitmap);
  const [left, right] = [Math.max(x.start, ink.x.start), Math.min(x.start + x.size, ink.x.start + ink.x.size)];
  for (let level = box.y.start + box.y.size - 1; level >= Math.max(y.start, ink.y.start); level--) {
    lines.advance();
    const row = y.start + y.size - 1 - level;
    if (row < 0) continue;
    for (let across = left; across < right; across++) {
      const bit = across - box.x.start;
      const isLit = nibbleAt(source, lines.start + (bit >> 2)) & (8 >> (bit & 3));
      if (isLit) columns[across - x.start] = ((columns[across - x.start] ?? 0) | (1 << row)) >>> 0;
    }
  }
  return columns;
}
