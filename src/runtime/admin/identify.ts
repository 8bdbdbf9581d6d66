import type { Driver } from '../../driver/driver';
import { DisplayError, invalid } from '../../input/errors';
import { LIMITS } from '../../input/limits';
import { isRecord, whole } from '../../input/parsers';
import type { Host } from '../host';
import type { IdentifyAnswer, IdentifyRequest } from './protocol';

/** An editor that is closed cannot end the pattern, which would hide a clock for good. */
const LONGEST_MS = 5000;

type Chips = Pick<Host, 'chips'>;

/** By the display, which outlives a redeploy: the timer that ends a pattern that an editor asked for. */
const timers = new WeakMap<Driver['display'], NodeJS.Timeout>();

function readRequest(body: unknown): IdentifyRequest {
  const { id, modules } = isRecord(body) ? body : { id: undefined, modules: undefined };
  if (typeof id !== 'string') throw invalid('id', id, 'names no display', 'the id of a max-chip node');
  return { id, modules: modules === undefined ? undefined : whole(1, LIMITS.modules)(modules, 'modules') };
}

function driverOf({ chips }: Chips, id: string): Driver | undefined {
  const outcome = chips.get(id)?.outcome;
  return outcome instanceof DisplayError ? undefined : outcome;
}

function end(driver: Driver | undefined): void {
  if (!driver || !timers.has(driver.display)) return;
  clearTimeout(timers.get(driver.display));
  timers.delete(driver.display);
  driver.display.endIdentify();
  driver.commit();
}

/** Shows or ends `identify` for the wiring finder. A display other than the asker expects is left alone. */
export async function identify(host: Chips, body: unknown): Promise<IdentifyAnswer> {
  const { id, modules } = readRequest(body);
  const driver = driverOf(host, id);
  if (!driver) return { outcome: 'absent' };
  if (modules === undefined) {
    end(driver);
    return { outcome: 'ended' };
  }
  const { display, settings, connections } = driver;
  if (settings.matrix?.modules !== modules) return { outcome: 'differs' };
  if (!display.on) return { outcome: 'off' };
  display.identify(id);
  clearTimeout(timers.get(display));
  timers.set(display, setTimeout(() => end(driverOf(host, id)), LONGEST_MS).unref());
  const fault = await new Promise<Error | undefined>((resolve) => driver.commit(resolve));
  if (fault) return { outcome: 'offline', detail: fault.message };
  if (settings.options.backend === 'emulator') return { outcome: 'emulated' };
  return { outcome: 'shown', detail: connections.map(({ claim }) => claim.device).join(', ') };
}
