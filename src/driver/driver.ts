import { BusError, mergeFaults } from '../bus/bus-error';
import type { Display } from '../display/display';
import { render, type Ending, type Rendering } from '../render/render';
import { at } from '../input/arrays';
import type { ChipSettings } from '../settings/chip-settings';
import type { RegisterCache } from '../sync/register-cache';
import type { Depth, Link } from '../sync/link';
import { Loop, settle, type Waiter } from '../sync/loop';
import { Alarm } from './alarm';
import type { Connection } from './connection';
import { SupplyBudget } from './supply-budget';
import type { TimeSource } from './time-source';

const RETRY_MS = 1000;
const NO_FAULTS: readonly BusError[] = [];

const hasFault = ({ fault }: Link): boolean => fault !== undefined;
const isUp = ({ isDown }: Link): boolean => !isDown;

/** A link that is down is tried only for a message or a retry, so an animation does not hammer it. */
function syncLink(link: Link, depth: Depth, retry: boolean, restartBlink: boolean): Promise<boolean> {
  if (depth !== 'update') return link.sync(depth, restartBlink);
  if (link.isDown && !retry) return Promise.resolve(false);
  return link.sync(link.fault && retry ? 'refresh' : 'update', restartBlink);
}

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
    this.loop = new Loop((awaited) => this.round(awaited), onDefect, clock);
    this.alarm = new Alarm(clock, () => this.loop.runSoonest());
    display.setReachable(true);
    this.loop.request();
  }

  /** What is wrong with each chip select or address that does not work. A fault of the whole bus is there once. */
  get faults(): readonly BusError[] {
    if (!this.links.some(hasFault)) return NO_FAULTS;
    return mergeFaults(this.links.map(({ fault }) => fault).filter((fault) => fault !== undefined));
  }

  /** Sends what has changed in the display. The waiter is settled once the chips hold it, or something newer. */
  commit(waiter?: Waiter): void {
    if (!this.closed) this.loop.request(waiter);
    else if (waiter) settle(waiter, closedError());
  }

  /** The time of a message that comes now. In a flood one reading serves a whole turn: each would add 5 % to it. */
  arrivalTime(): number {
    return this.loop.floodTime ?? this.clock.now();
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
    this.after = undefined;
    this.jobs = [];
    this.depth = 'update';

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
    const { chip } = this.settings.model;
    const { units } = this.display;
    this.caches.forEach((cache, unit) => {
      const { rawWrites } = at(units, unit);
      cache.image.clear();
      chip.encode(at(rendering.chips, unit), cache.setup, cache.image);
      if (this.ending !== 'dark') rawWrites.overlay(cache.image, cache.shadow);
      if (this.portsFrom) cache.keepPorts(at(this.portsFrom, unit).image);
      cache.hasRawWrites = rawWrites.any;
    });
    return rendering;
  }

  private async send(depth: Depth, retry: boolean, restartBlink: boolean): Promise<void> {
    const { links } = this;
    const isAlone = links.length === 1;
    const lostState = isAlone
      ? await syncLink(at(links, 0), depth, retry, restartBlink)
      : (await Promise.all(links.map((link) => syncLink(link, depth, retry, false)))).includes(true);
    // Chips stay in phase only if they are all restarted in quick succession, once nothing else is left to send.
    const outOfPhase = this.caches.length > 1 && lostState;
    if (!outOfPhase && (isAlone || !restartBlink)) return;
    await Promise.all(links.filter(isUp).map((link) => link.sync('update', true)));
  }

  private schedule(refreshed: boolean, retried: boolean, nextPictureAt: number): void {
    const now = this.clock.now();
    const { refreshSeconds } = this.settings.options;
    if (refreshed) this.refreshAt = refreshSeconds > 0 ? now + refreshSeconds * 1000 : Infinity;
    if (!this.links.some(hasFault)) this.retryAt = Infinity;
    else if (retried || this.retryAt === Infinity) this.retryAt = now + RETRY_MS;
    if (this.ending) return;
    this.alarm.set(Math.min(nextPictureAt, this.refreshAt, this.retryAt));

    // Notifications and pages wait while nobody can see them.
    if (this.display.setReachable(this.links.some(isUp))) this.loop.request();
  }
}
