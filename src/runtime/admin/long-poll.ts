import { createHash } from 'node:crypto';
import { systemTime, type TimeSource } from '../../driver/time-source';
import { DisplayError, toError } from '../../input/errors';
import type { Host } from '../host';
import { Throttle } from '../throttle';
import type { DisplayEntry, Displays } from './protocol';
import { reportOn } from './report';

// An editor asks, and is answered when something has changed. Unlike RED.comms.publish, that builds no queue, reaches
// only editors that look, and leaves nothing running once they stop asking.

const CHECK_INTERVAL_MS = 100;
/** Shorter than the time after which proxies give up on a silent request. */
const LONGEST_WAIT_MS = 25_000;

type Chips = Pick<Host, 'chips' | 'chipWatchers'>;

export interface Question {
  /** The revisions that the editor has. Without them it is answered at once. */
  readonly have: ReadonlySet<string> | undefined;
  /** By display, the chip whose registers are wanted. */
  readonly units: ReadonlyMap<string, number>;
}

/** Reads `have=REVISION,…` and any number of `registers=UNIT:ID`. */
export function readQuestion(url: string): Question {
  const query = new URLSearchParams(url.replace(/^[^?]*/, ''));
  const have = query.get('have')?.split(',').filter(Boolean);
  const units = query.getAll('registers').flatMap((entry) => {
    const [, unit, id] = /^(\d+):(.+)$/s.exec(entry) ?? [];
    return id === undefined ? [] : [[id, Number(unit)] as const];
  });
  return { have: have && new Set(have), units: new Map(units) };
}

function entriesFor({ chips }: Chips, { have, units }: Question): DisplayEntry[] {
  return Array.from(chips.values(), (chip) => {
    const report = reportOn(chip, units.get(chip.id));
    const revision = createHash('sha256').update(JSON.stringify(report)).digest('base64url').slice(0, 12);
    return { id: chip.id, revision, report: have?.has(revision) ? undefined : report };
  });
}

/** Calls `watcher` after each round of any display, and when one comes or goes. Returns a function that ends that. */
function watchAll({ chips, chipWatchers }: Chips, watcher: () => void): () => void {
  const watchDrivers = (): (() => void)[] =>
    [...chips.values()].flatMap(({ outcome }) => (outcome instanceof DisplayError ? [] : outcome.watch(watcher)));
  let unwatchers = watchDrivers();
  const unwatchDrivers = (): void => unwatchers.forEach((unwatch) => unwatch());
  const onDeploy = (): void => {
    unwatchDrivers();
    unwatchers = watchDrivers();
    watcher();
  };
  chipWatchers.add(onDeploy);
  return () => {
    chipWatchers.delete(onDeploy);
    unwatchDrivers();
  };
}

/** Resolves when the displays differ from what the editor has, or after a while. Once aborted, it never settles. */
export function nextDisplays(
  host: Chips,
  question: Question,
  signal: AbortSignal,
  clock: TimeSource = systemTime,
): Promise<Displays> {
  return new Promise((resolve, reject) => {
    const check = (isLastChance = false): void => {
      // This runs on a timer, where an exception would end Node-RED.
      try {
        const displays = entriesFor(host, question);
        const isNews = displays.length !== question.have?.size || displays.some(({ report }) => report);
        if (!isNews && !isLastChance) return;
        resolve({ displays });
      } catch (error) {
        reject(toError(error));
      }
      stop();
    };
    const throttle = new Throttle(check, CHECK_INTERVAL_MS, clock);
    const unwatch = watchAll(host, () => throttle.request());
    const cancelTimer = clock.setTimer(() => check(true), LONGEST_WAIT_MS);
    const stop = (): void => {
      throttle.stop();
      unwatch();
      cancelTimer();
    };
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    else throttle.request();
  });
}
