import { iconFromImage } from '../images/dots';
import { times } from '../input/arrays';
import { attempt, DisplayError } from '../input/errors';
import { GLYPH_WIDTH, type GlyphShape, type UserGlyph } from './glyph';
import type { WrittenGlyph } from './glyph-source';
import { TooBig } from './number-rows';
import { readColumns, readRows, ROOM } from './written-dots';

type Dots = Pick<UserGlyph, 'columns' | 'frames'>;

const known = {
  cell: new WeakMap<WrittenGlyph, Dots | TooBig | DisplayError>(),
  matrix: new WeakMap<WrittenGlyph, Dots | TooBig | DisplayError>(),
};

function readDots({ label, columns, rows, image, style }: WrittenGlyph, shape: GlyphShape): Dots | TooBig {
  if (image !== undefined) {
    const icon = iconFromImage(image, `${label}: image`, ROOM[shape], style);
    return shape === 'matrix' ? icon : { columns: times(GLYPH_WIDTH, (x) => icon.columns[x] ?? 0) };
  }
  const listed = columns === undefined ? undefined : readColumns(columns, `${label}: columns`, shape);
  const drawn = rows === undefined ? undefined : readRows(rows, `${label}: rows`, shape);
  if (listed instanceof TooBig) return listed;
  if (drawn instanceof TooBig) return drawn;
  if (listed && drawn && listed.join() !== drawn.join()) {
    throw new DisplayError('BAD_PAYLOAD', `${label} has columns and rows that differ. Keep one of the two.`);
  }
  const dots = listed ?? drawn;
  return dots ? { columns: dots } : {};
}

/** A glyph's columns, rows or image for one shape. The answer is kept, so that it can be worked out ahead. */
export function dotsOf(written: WrittenGlyph, shape: GlyphShape): Dots | TooBig | DisplayError {
  const dots = known[shape].get(written) ?? attempt(() => readDots(written, shape));
  known[shape].set(written, dots);
  return dots;
}
