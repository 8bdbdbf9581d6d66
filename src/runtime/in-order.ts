interface Waiting {
  finish?: () => void;
  readonly drop: () => void;
}

/** Finishes jobs in the order in which they began, though they run side by side and take their own time. */
export class InOrder {
  private readonly line = new Set<Waiting>();

  constructor(private readonly most: number) {}

  get isEmpty(): boolean {
    return this.line.size === 0;
  }

  /**
   * Takes a place in the line, and returns the function with which the job says how it is to be finished. In a full
   * line the oldest job is dropped, since the newest value is the one that must be shown.
   */
  join(drop: () => void): (finish: () => void) => void {
    const job: Waiting = { drop };
    this.line.add(job);
    if (this.line.size > this.most) this.advance();
    return (finish) => {
      job.finish = finish;
      this.advance();
    };
  }

  private advance(): void {
    for (const job of this.line) {
      if (!job.finish && this.line.size <= this.most) return;
      this.line.delete(job);
      (job.finish ?? job.drop)();
    }
  }
}
