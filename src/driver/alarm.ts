import type { TimeSource } from './time-source';

/** However fast a scroll is set, pictures come no closer than this. */
const SHORTEST_WAIT_MS = 2;

/** A display's one timer. */
export class Alarm {
  private dueAt = Infinity;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly clock: TimeSource,
    private readonly ring: () => void,
  ) {}

  /** `Infinity` turns it off. */
  set(dueAt: number): void {
    if (dueAt === this.dueAt) return;
    this.cancel?.();
    this.cancel = undefined;
    this.dueAt = dueAt;
    if (dueAt === Infinity) return;
    this.cancel = this.clock.setTimer(
      () => {
        this.cancel = undefined;
        this.dueAt = Infinity;
        this.ring();
      },
      Math.max(SHORTEST_WAIT_MS, dueAt - this.clock.now()),
    );
  }
}
