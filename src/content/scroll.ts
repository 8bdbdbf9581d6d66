export interface Scroll {
  readonly mode: 'loop' | 'bounce' | 'once';
  readonly cellMs: number;
  /** Cells of text. */
  readonly length: number;
  /** Cells in view. */
  readonly width: number;
}

/** Blank cells between the end of a looping text and its beginning. */
export const LOOP_GAP = 3;

/** Extra cell times for which a text rests at its beginning, and a bouncing one at its end, to be read. */
const REST = 2;

export interface ScrollPosition {
  /** Steps from the beginning of the text. */
  readonly offset: number;
  readonly msToNext: number;
}

/** A function of time alone, so that a late frame is dropped and never delays the next. */
export function scrollPosition(scroll: Scroll, elapsedMs: number, stepsInCell: number): ScrollPosition {
  const { mode, cellMs, length, width } = scroll;
  const stepMs = cellMs / stepsInCell;
  const rest = REST * stepsInCell;
  const travel = (mode === 'loop' ? length + LOOP_GAP : length - width) * stepsInCell;
  // The addend keeps a timer that fires on the dot from landing a rounding error short of its step.
  const step = Math.floor(elapsedMs / stepMs + 1e-6);
  const leg = Math.floor(step / (rest + travel));
  if (mode === 'once' && leg > 0) return { offset: travel, msToNext: Infinity };
  const stepInLeg = step % (rest + travel);
  const moved = Math.max(0, stepInLeg - rest);
  return {
    offset: mode === 'bounce' && leg % 2 ? travel - moved : moved,
    msToNext: (step + 1 + Math.max(0, rest - stepInLeg)) * stepMs - elapsedMs,
  };
}

/** Until the end of the text has come into view, and there has been time to read it. */
export function passMs({ cellMs, length, width }: Scroll): number {
  return length > width ? (REST + length - width + REST + 1) * cellMs : 0;
}
