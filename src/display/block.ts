import type { Canvas, Moment, Rows, Surface } from './canvas';
import type { Region } from './region';
import type { Stopwatch } from './stopwatch';

/** A value in a region, which scrolls if it does not fit. Whoever shows it keeps its time. */
export interface Block {
  readonly region: Region;
  /** Set if it is a picture that cannot give up its font slots. */
  readonly fixed?: Rows | undefined;
  /** Set if it stands for other blocks in turn. */
  readonly current?: Block;
  /** All that it says, on one line. */
  text(surface: Surface): string | undefined;
  /** How long one pass of its scroll takes; 0 if it fits. */
  passMs(surface: Surface, moment: Moment): number;
  /** The stopwatch's reading at which its scroll began, if that is not `from` but a later restart. */
  restartedAt?(stopwatch: Stopwatch, moment: Moment): number | undefined;
  /** What is in view, if its scroll began when the stopwatch read `from`. */
  view(canvas: Canvas, stopwatch: Stopwatch, from?: number): Rows;
  /** Whether it goes on with the scroll of a block that it replaces. If so, it takes over what that one has learnt. */
  continues(older: Block): boolean;
}
