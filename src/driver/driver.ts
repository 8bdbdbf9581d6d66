import { BusError, mergeFaults } from '../bus/bus-error';
import type { Display } from '../display/display';
import { render, type Ending, type Rendering } from '../render/render';
import { at } from '../input/arrays';
import type { ChipSettings } from '../settings/chip-settings';
import type { RegisterCache } from '../sync/register-cache';
import type { Depth, Link } from '../sync/link';
import { Loop, type Settle } from '../sync/loop';
import { Alarm } from './alarm';
import type { Connection } from './connection';
import { SupplyBudget } from './supply-budget';
import type { TimeSource } from './time-source';

const RETRY_MS = 1000;

export function closedError(): BusError {
  return new BusError('The display', 'closed', 'The flows are stopping. Send the message again once they run.');
}

export interface DriverOptions {
  readonly clock: TimeSource;
  /** Nothing is sent before this settles. */
  readonly after?: Promise<unknown>;
  /** Leaves the chips of all other connections alone. */
  readonly only?: readonly Connection[];
  /** The same chips as an earlier driver left them. Their ports stay that way, whatever the display says. */
  readonly portsFrom?: readonly RegisterCache[];
  /** For an error that is a fault of this package. */
  readonly onDefect: (error: Error) => void;
}

/** Makes a row of chips show a display: one loop, one timer, and nothing but the newest picture. */
export class Driver {
  readonly settings: ChipSettings;
  readonly clock: TimeSource;
  readonly caches: readonly RegisterCache[];
  /** The last picture made. Undefined until the first round has ended. */
  rendering: Rendering | undefined;
  private readonly links: readonly Link[];
  private readonly portsFrom: DriverOptions['portsFrom'];
  private readonly budget: SupplyBudget | undefined;
  private readonly loop: Loop;
  private readonly alarm: Alarm;
  private readonly watchers = new Set<() => void>();
  private jobs: (() => Promise<void>)[] = [];
  private after: Promise<unknown> | undefined;
  /** The chips may have lost power while no node was watching them. */
  private depth: Depth = 'refresh';
  private refreshAt = Infinity;
  private retryAt = Infinity;
  private ending: Ending | undefined;
  private closing: Promise<void> | undefined;
  private closed = false;

  constructor(
    readonly display: Display,
    readonly connections: readonly Connection[],
    { clock, after, only = connections, portsFrom, onDefect }: DriverOptions,
  ) {
    this.settings = display.settings;
    this.clock = clock;
    this.after = after;
    this.portsFrom = portsFrom;
    this.links = only.map(({ link }) => link);
    this.caches = connections.flatMap(({ link }) => link.caches);
    this.budget = SupplyBudget.of(display, this.caches, only);
    this.loop = new Loop((awaited) => this.round(awaited), onDefect);
    this.alarm = new Alarm(clock, () => this.loop.request());
    display.setReachable(true);
    this.loop.request();
  }

  /** What is wrong with each chip select or address that does not work. A fault of the whole bus is there once. */
  get faults(): BusError[] {
    if (!this.links.some(({ fault }) => fault)) return [];
    return mergeFaults(this.links.map(({ fault }) => fault).filter((fault) => fault !== undefined));
  }

  /** Sends what has changed in the display. `settle` is called once the chips hold it, or something newer. */
  commit(settle?: Settle): void {
    if (this.closed) settle?.(closedError());
    else this.loop.request(settle);
  }

  /** The next round sets the chips up again. */
  reset(): void {
    this.depth = 'reset';
  }

  /** Reads addresses of one chip's image from the chip itself, after all changes made so far. */
  read(unit: number, addresses: readonly number[]): Promise<number[]> {
    const { chain } = this.settings.options;
    const { link } = at(this.connections, Math.floor(unit / chain));
    if (this.closed) return Promise.reject(closedError());
    return new Promise((resolve, reject) => {
      this.jobs.push(() => link.read(unit % chain, addresses).then(resolve, reject));
      this.loop.request();
    });
  }

  /** `watcher` is called after every round. Returns a function that ends that. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Sends what is waiting, ends tones, and releases the devices and the timer. */
  close(ending: Ending): Promise<void> {
    this.ending ??= ending;
    this.alarm.set(Infinity);
    return (this.closing ??= this.drain());
  }

  private async drain(): Promise<void> {
    // Node-RED still delivers the messages that were on their way when it closed this node.
    await new Promise((resolve) => setImmediate(resolve));
    this.closed = true;
    await new Promise((resolve) => this.loop.request(resolve));
    await Promise.all(this.links.map(({ channel }) => channel.close()));
  }

  private async round(awaited: boolean): Promise<BusError | undefined> {
    if (this.after) await this.after;
    const { jobs } = this;
    const now = this.clock.now();
    const depth = this.depth === 'update' && now >= this.refreshAt && !this.ending ? 'refresh' : this.depth;
    const retry = awaited || jobs.length > 0 || now >= this.retryAt;
    [this.after, this.jobs, this.depth] = [undefined, [], 'update'];

    const rendering = this.encode(now);
    const send = (): Promise<void> => this.send(depth, retry, rendering.restartBlink);
    await (this.budget ? this.budget.guard(send) : send());
    for (const job of jobs) await job();
    this.rendering = rendering;
    this.schedule(depth !== 'update', retry, rendering.nextAt);
    for (const watcher of this.watchers) watcher();
    return this.faults[0];
  }

  private encode(now: number): Rendering {
    const rendering = render(this.display, now, this.clock.epochMs(), this.ending);
    this.caches.forEach((cache, unit) => {
      const { rawWrites } = at(this.display.units, unit);
      cache.image.clear();
      this.settings.model.chip.encode(at(rendering.chips, unit), cache.setup, cache.image);
      if (this.ending !== 'dark') rawWrites.overlay(cache.image, cache.shadow);
      if (this.portsFrom) cache.keepPorts(at(this.portsFrom, unit).image);
      cache.hasRawWrites = rawWrites.any;
    });
    return rendering;
  }

  /** A link that is down is tried only for a message or a retry, so an animation does not hammer it. */
  private async send(depth: Depth, retry: boolean, restartBlink: boolean): Promise<void> {
    const links = this.links.filter((link) => !link.isDown || retry || depth !== 'update');
    const isAlone = this.links.length === 1;
    const lostState = await Promise.all(
      links.map((link) =>
        link.sync(link.fault && retry && depth === 'update' ? 'refresh' : depth, restartBlink && isAlone),
      ),
    );
    // Chips stay in phase only if they are all restarted in quick succession, once nothing else is left to send.
    const outOfPhase = this.caches.length > 1 && lostState.includes(true);
    if (!outOfPhase && (isAlone || !restartBlink)) return;
    await Promise.all(this.links.filter((link) => !link.isDown).map((link) => link.sync('update', true)));
  }

  private schedule(refreshed: boolean, retried: boolean, nextPictureAt: number): void {
    const now = this.clock.now();
    const { refreshSeconds } = this.settings.options;
    if (refreshed) this.refreshAt = refreshSeconds > 0 ? now + refreshSeconds * 1000 : Infinity;
    if (!this.links.some(({ fault }) => fault)) this.retryAt = Infinity;
    else if (retried || this.retryAt === Infinity) this.retryAt = now + RETRY_MS;
    if (this.ending) return;
    this.alarm.set(Math.min(nextPictureAt, this.refreshAt, this.retryAt));

    // Notifications and pages wait while nobody can see them.
    if (this.display.setReachable(this.links.some((link) => !link.isDown))) this.loop.request();
  }
}
