import type { Canvas, Rows, Surface } from './canvas';
import type { Region } from './region';
import type { Stopwatch } from './stopwatch';

/** A value in a region, which scrolls if it does not fit. Whoever shows it keeps its time. */
export interface Block {
  readonly region: Region;
  /** How long one pass of its scroll takes; 0 if it fits. */
  passMs(surface: Surface): number;
  /** What is in view, if its scroll began when the stopwatch read `from`. */
  view(canvas: Canvas, stopwatch: Stopwatch, from?: number): Rows;
  /** Whether it goes on with the scroll of a block that it replaces. If so, it takes over what that one has learnt. */
  continues(older: Block): boolean;
}
