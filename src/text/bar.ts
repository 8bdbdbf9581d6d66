import { GLYPH_WIDTH } from '../glyphs/glyph';
import { times } from '../input/arrays';
import { pictureCell, pictureColumns, PICTURE_TEXT, segmentCell, type Cell, type Colors } from './cell';

const FULL_COLUMN = 0x7f;

/** The segments that each step adds: f and e, then b and c; or a to g, then the point. */
const SEGMENT_STEPS = { 2: [0x06, 0x30], 8: [0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x80] };

export function litSteps(share: number, steps: number): number {
  // The tiny addend lets a share that binary fractions put just under a half step round up, as it would on paper.
  return Math.round(Math.min(1, Math.max(0, share)) * steps + 1e-9);
}

/** On a matrix, with a step for each column. */
export function barColumns(share: number, width: number, colors: Colors): Cell[] {
  return pictureColumns(new Uint8Array(width).fill(0xff, 0, litSteps(share, width)), colors);
}

/** A bar from the left over `share` of the cells. Without `segmentsPerDigit` it is drawn in columns of dots. */
export function barCells(share: number, width: number, colors: Colors, segmentsPerDigit?: 2 | 8): Cell[] {
  const stepsInCell = segmentsPerDigit ?? GLYPH_WIDTH;
  const lit = litSteps(share, width * stepsInCell);
  return times(width, (cell) => {
    const steps = Math.max(0, lit - cell * stepsInCell);
    if (!segmentsPerDigit) {
      const columns = times(GLYPH_WIDTH, (column) => (column < steps ? FULL_COLUMN : 0));
      return pictureCell(columns, false, colors);
    }
    const segments = SEGMENT_STEPS[segmentsPerDigit].slice(0, steps).reduce((all, step) => all | step, 0);
    return segmentCell(segments ? PICTURE_TEXT : ' ', segments, colors);
  });
}
