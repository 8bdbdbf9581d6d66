import type { BdfGlyph, Box, Span } from './bdf-file';

type Dot = Readonly<Record<keyof Box, number>>;

/** The lit dots of a glyph, counted from its origin. */
export interface Ink {
  readonly dots: readonly Dot[];
  /** Round the lit dots. A blank glyph has none. */
  readonly box?: Box;
}

function findDots({ box, bitmap }: BdfGlyph): Dot[] {
  const dots: Dot[] = [];
  for (const [row, digits] of bitmap.entries()) {
    if (!/[^0]/.test(digits)) continue;
    for (let column = 0; column < box.x.size; column++) {
      const lit = parseInt(digits.charAt(column >> 2), 16) & (8 >> (column & 3));
      if (lit) dots.push({ x: box.x.start + column, y: box.y.start + box.y.size - 1 - row });
    }
  }
  return dots;
}

function spanOf(dots: readonly Dot[], axis: keyof Box): Span {
  const start = dots.reduce((least, dot) => Math.min(least, dot[axis]), Infinity);
  return { start, size: dots.reduce((size, dot) => Math.max(size, dot[axis] - start + 1), 0) };
}

export function inkOf(glyph: BdfGlyph): Ink {
  const dots = findDots(glyph);
  return dots.length === 0 ? { dots } : { dots, box: { x: spanOf(dots, 'x'), y: spanOf(dots, 'y') } };
}

/** The least span that holds them all. */
export function spanning(spans: readonly Span[]): Span | undefined {
  if (spans.length === 0) return undefined;
  const start = spans.reduce((least, span) => Math.min(least, span.start), Infinity);
  return { start, size: spans.reduce((size, span) => Math.max(size, span.start + span.size - start), 0) };
}

/** The dots within a box of up to 32 rows, as its columns with bit 0 on top. */
export function columnsIn({ dots }: Ink, box: Box): number[] {
  const columns = new Array<number>(box.x.size).fill(0);
  for (const { x, y } of dots) {
    const [column, row] = [x - box.x.start, box.y.start + box.y.size - 1 - y];
    const before = columns[column];
    if (before !== undefined && row >= 0 && row < box.y.size) columns[column] = (before | (1 << row)) >>> 0;
  }
  return columns;
}
