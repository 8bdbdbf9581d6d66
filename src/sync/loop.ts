import { toError } from '../input/errors';

export type Settle = (error?: Error) => void;

/** A flood has hundreds waiting, and the garbage collector copies them all: one object is less than a closure. */
export type Waiter = Settle | { settle: Settle };

export function settle(waiter: Waiter, error: Error | undefined): void {
  if (typeof waiter === 'function') waiter(error);
  else waiter.settle(error);
}

/** So many new messages in one turn of the event loop are a flood. */
const FLOOD = 16;
/** Fewer rounds save time, but more messages than this would cost it again in garbage collection. */
const MOST_GATHERED = 800;

/** Runs one round at a time. Whatever is asked for while a round is under way is merged into the next. */
export class Loop {
  /** Set while a flood puts the next round off: when this turn of the event loop began. */
  floodTime: number | undefined;
  private waiting: Waiter[] = [];
  private wanted = false;
  private busy = false;

  constructor(
    /** Resolves to the error for those who waited, if there is one. `awaited` says whether anyone did. */
    private readonly round: (awaited: boolean) => Promise<Error | undefined>,
    private readonly onDefect: (error: Error) => void,
    private readonly clock: { now(): number },
  ) {}

  /** Asks for a round. The waiter is settled after one that began after this call. */
  request(waiter?: Waiter): void {
    if (waiter) this.waiting.push(waiter);
    this.wanted = true;
    if (this.busy) return;
    this.busy = true;
    // Not a microtask: Node-RED delivers the messages of a burst in separate callbacks, and they belong in one round.
    setImmediate(() => this.gather(0));
  }

  /** Asks for a round for which no more messages are to be expected, and saves it a turn of the event loop. */
  runSoonest(): void {
    if (this.busy) return this.request();
    this.busy = true;
    void this.run();
  }

  /** In a flood the next turn brings newer values, so the round waits a few turns for them. */
  private gather(before: number): void {
    const { length } = this.waiting;
    const waits = length - before >= FLOOD && length < MOST_GATHERED;
    this.floodTime = waits ? this.clock.now() : undefined;
    if (waits) setImmediate(() => this.gather(length));
    else void this.run();
  }

  private async run(): Promise<void> {
    const { waiting } = this;
    this.waiting = [];
    this.wanted = false;
    const error = await this.round(waiting.length > 0).catch((thrown: unknown) => this.report(thrown));
    for (const waiter of waiting) {
      try {
        settle(waiter, error);
      } catch (thrown) {
        this.report(thrown);
      }
    }
    // An array that has reached the old generation would keep all these messages alive until the next full collection.
    waiting.length = 0;
    this.finish();
  }

  private finish(): void {
    this.busy = false;
    if (this.wanted) this.request();
  }

  /** An unhandled rejection would end Node-RED. */
  private report(thrown: unknown): Error {
    const error = toError(thrown);
    this.onDefect(error);
    return error;
  }
}
