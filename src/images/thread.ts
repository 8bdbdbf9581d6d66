import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DisplayError, toError } from '../input/errors';
import { broken } from './checks';
import { Image, type ImageFile, type Size } from './image';
import type { Reply, Request } from './worker';

interface Job extends Request {
  readonly settle: (outcome: Image | Error) => void;
}

/** They bound the heap. The buffers beside it are bounded by the limits on a file. */
const resourceLimits = { maxOldGenerationSizeMb: 96, maxYoungGenerationSizeMb: 8 };

/** One thread for all nodes, which lives only while it has work. */
class Thread {
  private readonly waiting = new Set<Job>();
  private current: Job | undefined;
  private worker: Worker | undefined;

  add(job: Job): void {
    this.waiting.add(job);
    this.startNext();
  }

  cancel(job: Job, reason: Error): void {
    if (job === this.current) this.abandon(reason);
    else if (this.waiting.delete(job)) job.settle(reason);
  }

  private startNext(): void {
    const [job] = this.waiting;
    if (this.current || !job) return;
    this.waiting.delete(job);
    this.current = job;
    try {
      this.worker ??= this.spawn();
      this.worker.postMessage({ file: job.file, most: job.most } satisfies Request);
    } catch (error) {
      this.fail(error);
    }
  }

  private spawn(): Worker {
    const worker = new Worker(join(__dirname, 'worker.js'), { resourceLimits });
    worker.on('message', (reply: Reply) => {
      if (worker !== this.worker) return;
      if ('code' in reply) this.finish(new DisplayError(reply.code, reply.message));
      else this.finish(new Image(reply.width, reply.height, reply.step, reply.frames));
    });
    worker.on('error', (error) => {
      if (worker === this.worker) this.fail(error);
    });
    return worker;
  }

  private finish(outcome: Image | Error): void {
    this.current?.settle(outcome);
    this.current = undefined;
    // By then a node with more files has handed in its next one.
    setImmediate(() => {
      this.startNext();
      if (!this.current) this.stop();
    });
  }

  private fail(error: unknown): void {
    if (this.current) this.abandon(broken(this.current.file, `could not be unpacked: ${toError(error).message}`));
  }

  private abandon(reason: Error): void {
    this.stop();
    this.finish(reason);
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

const thread = new Thread();

export function unpackInThread(file: ImageFile, most: Size | undefined, signal: AbortSignal): Promise<Image> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const cancel = (): void => thread.cancel(job, toError(signal.reason));
    const settle = (outcome: Image | Error): void => {
      signal.removeEventListener('abort', cancel);
      if (outcome instanceof Image) resolve(outcome);
      else reject(outcome);
    };
    const job = { file, most, settle };
    signal.addEventListener('abort', cancel);
    thread.add(job);
  });
}
