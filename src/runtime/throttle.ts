import { systemTime, type TimeSource } from '../driver/time-source';

/** Runs a task soon after it is asked for, at most once in each interval, and always after the last request. */
export class Throttle {
  private lastRunAt = -Infinity;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly task: () => void,
    private readonly intervalMs: number,
    private readonly clock: TimeSource = systemTime,
  ) {}

  get isWaiting(): boolean {
    return this.cancel !== undefined;
  }

  request(): void {
    this.cancel ??= this.clock.setTimer(() => this.fire(), Math.max(0, this.msToWait()));
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private msToWait(): number {
    return this.lastRunAt + this.intervalMs - this.clock.now();
  }

  private fire(): void {
    this.cancel = undefined;
    // Node's timers can be a little early.
    if (this.msToWait() > 0) return this.request();
    this.lastRunAt = this.clock.now();
    this.task();
  }
}
