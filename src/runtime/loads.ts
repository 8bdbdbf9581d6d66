import type { Load } from '../actions/action';
import { closedError } from '../driver/driver';
import { toError } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';

interface Waiting {
  readonly load: Load;
  readonly answer: (error: Error | undefined, value?: unknown) => void;
}

const OVERTAKEN = tooLarge(
  'The wait for large images and fonts to be read',
  LIMITS.waitingFiles,
  'messages',
  'Newer messages took the place of this one. Send fewer, or smaller files',
);

/** Runs one node's loads, one at a time, so that its flood cannot crowd out another node. */
export class Loads {
  private readonly waiting: Waiting[] = [];
  private readonly closing = new AbortController();
  private isBusy = false;

  /** In a full line the oldest is dropped, since the newest value is the one that must be shown. */
  add(load: Load, answer: Waiting['answer']): void {
    if (this.closing.signal.aborted) return answer(closedError());
    this.waiting.push({ load, answer });
    if (this.waiting.length > LIMITS.waitingFiles) this.waiting.shift()?.answer(OVERTAKEN);
    this.startNext();
  }

  close(): void {
    this.closing.abort(closedError());
    for (const { answer } of this.waiting.splice(0)) answer(closedError());
  }

  private startNext(): void {
    const job = this.isBusy ? undefined : this.waiting.shift();
    if (!job) return;
    const finish: Waiting['answer'] = (error, value) => {
      this.isBusy = false;
      this.startNext();
      job.answer(error, value);
    };
    this.isBusy = true;
    job.load(this.closing.signal).then(
      (value) => finish(undefined, value),
      (error: unknown) => finish(toError(error)),
    );
  }
}
