import type { Moment } from '../display/canvas';
import { frameAt } from '../glyphs/frames';
import { withDots, type Cell } from '../text/cell';

export const hasFrames = ({ frames }: Cell): boolean => frames !== undefined;

/** Plays the animated icons among the cells. They go by the display's time, so a new value does not restart them. */
export function animated(cells: readonly Cell[], moment: Moment): readonly Cell[] {
  return cells.map((cell) => {
    if (!cell.frames) return cell;
    const { frame, msToNext } = frameAt(cell.frames, moment.now);
    moment.wakeIn(msToNext);
    return withDots(cell, frame.dots);
  });
}
