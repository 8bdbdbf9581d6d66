import type { Block } from '../display/block';
import type { Canvas, Moment, Rows, Surface } from '../display/canvas';
import type { Region } from '../display/region';
import type { Stopwatch } from '../display/stopwatch';

/** A block that others replace as time passes. */
export class ChangingBlock implements Block {
  readonly region: Region;
  readonly fixed: Rows | undefined;
  /** Set when a block has come that starts its own scroll. The stopwatch's reading is known at its first view. */
  private restart: { stopwatch?: Stopwatch; from: number } | undefined;
  private lastMoment: Moment | undefined;

  constructor(
    public current: Block,
    /** Gives the block for a moment, if that is another, and asks to be woken for the next. */
    private readonly next: (moment: Moment) => Block | undefined,
  ) {
    this.region = current.region;
    this.fixed = current.fixed;
  }

  continues(older: Block): boolean {
    // An edit makes a value afresh, which must first become what it had come to be, such as a placeholder.
    if (!this.lastMoment && older instanceof ChangingBlock && older.lastMoment) {
      this.at(older.lastMoment);
      this.restart = undefined;
    }
    return this.current.continues(older);
  }

  text(surface: Surface): string | undefined {
    return this.current.text(surface);
  }

  passMs(surface: Surface, moment: Moment): number {
    return this.at(moment).passMs(surface, moment);
  }

  restartedAt(stopwatch: Stopwatch, moment: Moment): number | undefined {
    this.at(moment);
    if (this.restart && !this.restart.stopwatch) this.restart = { stopwatch, from: stopwatch.elapsed(moment.now) };
    return this.restart?.stopwatch === stopwatch ? this.restart.from : undefined;
  }

  view(canvas: Canvas, stopwatch: Stopwatch, from = 0): Rows {
    return this.at(canvas.moment).view(canvas, stopwatch, this.restartedAt(stopwatch, canvas.moment) ?? from);
  }

  private at(moment: Moment): Block {
    this.lastMoment = moment;
    const next = this.next(moment);
    if (next && !next.continues(this.current)) this.restart = { from: 0 };
    return (this.current = next ?? this.current);
  }
}

/** `fresh`, until so many seconds after its message. */
export function goingStale(fresh: Block, sentAt: number, seconds: number | undefined, stale: () => Block): Block {
  if (!seconds) return fresh;
  let staleAt = sentAt + seconds * 1000;
  return new ChangingBlock(fresh, (moment) => {
    const isDue = moment.now >= staleAt;
    if (isDue) staleAt = Infinity;
    moment.deadlineIn(staleAt - moment.now);
    return isDue ? stale() : undefined;
  });
}
