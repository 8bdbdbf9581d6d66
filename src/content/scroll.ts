import type { Stopwatch } from '../display/stopwatch';

export interface Scroll {
  readonly mode: 'loop' | 'bounce' | 'once';
  readonly cellMs: number;
  /** Cells of text. */
  readonly length: number;
  /** Cells in view. */
  readonly width: number;
  /** The cells that make one letter's step: 1, or on a matrix several columns. Rests and gaps count in those. */
  readonly cellsInStep: number;
}

/** Blank cells between the end of a looping text and its beginning. */
export const gapOf = ({ cellsInStep }: Scroll): number => 3 * cellsInStep;

/** Extra cell times for which a text rests at its beginning, and a bouncing one at its end, to be read. */
const restOf = ({ cellsInStep }: Scroll): number => 2 * cellsInStep;

/** Keeps a timer that fires on the dot from landing a rounding error short of its step. */
const ON_THE_DOT = 1e-6;

export interface ScrollPosition {
  /** Steps from the beginning of the text. */
  readonly offset: number;
  readonly msToNext: number;
}

/** The cells that it moves in one go: once round, or from end to end. */
function travelOf(scroll: Scroll): number {
  return scroll.length + (scroll.mode === 'loop' ? gapOf(scroll) : -scroll.width);
}

/** A function of time alone, so that a late frame is dropped and never delays the next. */
function scrollPosition(scroll: Scroll, elapsedMs: number, stepsInCell: number): ScrollPosition {
  const { mode, cellMs } = scroll;
  const stepMs = cellMs / stepsInCell;
  const rest = restOf(scroll) * stepsInCell;
  const travel = travelOf(scroll) * stepsInCell;
  const step = Math.floor(elapsedMs / stepMs + ON_THE_DOT);
  const leg = Math.floor(step / (rest + travel));
  if (mode === 'once' && leg > 0) return { offset: travel, msToNext: Infinity };
  const stepInLeg = step % (rest + travel);
  const moved = Math.max(0, stepInLeg - rest);
  return {
    offset: mode === 'bounce' && leg % 2 ? travel - moved : moved,
    msToNext: (step + 1 + Math.max(0, rest - stepInLeg)) * stepMs - elapsedMs,
  };
}

/** The time at which `to` is where `from` is after `elapsedMs`, or as near as a shorter text gets. */
function sameSpot(from: Scroll, to: Scroll, elapsedMs: number): number {
  const rest = restOf(to);
  const [oldLeg, newLeg] = [rest + travelOf(from), rest + travelOf(to)];
  const cells = elapsedMs / from.cellMs;
  const leg = Math.floor((cells + ON_THE_DOT) / oldLeg);
  const inLeg = Math.max(0, cells - leg * oldLeg);
  if (from.mode === 'once' && leg > 0) return newLeg * to.cellMs;
  const isReturning = from.mode === 'bounce' && leg % 2 === 1;
  // On the way back, the place is the distance to the beginning, which the end of the leg must keep.
  const moving = Math.max(rest, inLeg + newLeg - oldLeg);
  return (isReturning ? newLeg + (inLeg < rest ? inLeg : moving) : Math.min(inLeg, newLeg)) * to.cellMs;
}

/** Where each row of a text is in its scroll. A row keeps its place when its length changes, as from 999 to 1000. */
export class Scroller {
  private readonly rows: { scroll: Scroll; startMs: number }[] = [];

  constructor(
    readonly stopwatch: Stopwatch,
    /** The stopwatch's reading at which the scroll began. */
    private readonly startMs: number,
  ) {}

  /** Undefined for a row that fits. */
  position(row: number, scroll: Scroll, now: number, stepsInCell: number): ScrollPosition | undefined {
    const elapsedMs = this.stopwatch.elapsed(now);
    const before = this.rows[row] ?? { scroll, startMs: this.startMs };
    const didScroll = before.scroll.length > before.scroll.width;
    const scrolls = scroll.length > scroll.width;
    let { startMs } = before;
    if (scrolls && !didScroll) startMs = elapsedMs;
    else if (scrolls && travelOf(scroll) !== travelOf(before.scroll)) {
      startMs = elapsedMs - sameSpot(before.scroll, scroll, elapsedMs - startMs);
    }
    this.rows[row] = { scroll, startMs };
    return scrolls ? scrollPosition(scroll, elapsedMs - startMs, stepsInCell) : undefined;
  }
}

/** Until the end of the text has come into view, and there has been time to read it. */
export function passMs(scroll: Scroll): number {
  const { cellMs, length, width, cellsInStep } = scroll;
  return length > width ? (length - width + 2 * restOf(scroll) + cellsInStep) * cellMs : 0;
}

/** The cells in view, of a text that comes round again after a gap. */
export function windowOn<T>(cells: readonly T[], offset: number, scroll: Scroll, gap: T): T[] {
  const shown = cells.slice(offset, offset + scroll.width);
  const period = cells.length + gapOf(scroll);
  while (shown.length < scroll.width) shown.push(cells[(offset + shown.length) % period] ?? gap);
  return shown;
}

/** The offset of a text that begins at its right end, and has moved so many steps the other way. */
export function fromRight(scroll: Scroll, moved: number, stepsInCell: number): number {
  const period = (scroll.length + gapOf(scroll)) * stepsInCell;
  return ((scroll.length - scroll.width) * stepsInCell - moved + period) % period;
}
