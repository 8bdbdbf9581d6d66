import { LIMITS, tooLarge } from '../input/limits';
import type { Block } from './block';
import type { Canvas, Moment, Surface } from './canvas';
import type { Kept, Remake } from './content';
import { overlaps, type Region } from './region';
import { Stopwatch } from './stopwatch';

export interface Notification {
  readonly topic: string | undefined;
  readonly block: Block;
  /** 0 holds it until it is dismissed. */
  readonly seconds: number;
  readonly priority: number;
  readonly blink: boolean;
}

interface Entry extends Kept<Notification> {
  readonly shown: Stopwatch;
  /** Runs on when the same text is sent again. */
  readonly scrolled: Stopwatch;
}

const regionOf = ({ made }: Entry): Region => made.block.region;

function matches(entry: Entry, topic: string | undefined, region: Region): boolean {
  return entry.made.topic === topic && overlaps(regionOf(entry), region);
}

function toEntry(kept: Kept<Notification>, shown: Stopwatch, older?: Entry): Entry {
  const goesOn = older && kept.made.block.continues(older.made.block);
  return { ...kept, shown, scrolled: goesOn ? older.scrolled : new Stopwatch() };
}

/** Text above everything else. Notifications compete only where their regions overlap. */
export class Notifications {
  /** In order of arrival. */
  private queue: Entry[] = [];
  private onTop: Entry[] = [];

  post(kept: Kept<Notification>): void {
    const { topic, block, priority } = kept.made;
    const older = topic === undefined ? undefined : this.queue.find((entry) => matches(entry, topic, block.region));
    if (!older) this.makeRoom(priority);
    this.queue[older ? this.queue.indexOf(older) : this.queue.length] = toEntry(kept, new Stopwatch(), older);
  }

  /** Without a topic, it dismisses the one in front among those that have none. */
  dismiss(topic: string | undefined, region: Region): void {
    const matching = this.ranked().filter((entry) => matches(entry, topic, region));
    const gone = topic === undefined ? matching.slice(0, 1) : matching;
    this.queue = this.queue.filter((entry) => !gone.includes(entry));
  }

  /** They keep their place in the queue, and the time that they have been in view. */
  revise(owner: string, remake: Remake<Notification>): void {
    this.queue = this.queue.flatMap((entry) => {
      if (entry.owner !== owner) return [entry];
      const made = remake(entry.message);
      return made ? [toEntry({ owner, message: entry.message, made }, entry.shown, entry)] : [];
    });
  }

  forget(owner: string): void {
    this.queue = this.queue.filter((entry) => entry.owner !== owner);
  }

  clear(): void {
    this.queue = [];
  }

  covers(region: Region): boolean {
    return this.onTop.some((entry) => overlaps(regionOf(entry), region));
  }

  /** Drops those whose time is over, and picks those to show. Time counts only while the display is `lit`. */
  advance(moment: Moment, surface: Surface, lit: boolean): void {
    this.onTop = [];
    if (this.queue.length === 0) return;
    const { now } = moment;
    const msLeft = ({ made: { seconds, block }, shown, scrolled }: Entry): number => {
      if (seconds === 0) return Infinity;
      return Math.max(seconds * 1000 - shown.elapsed(now), block.passMs(surface, moment) - scrolled.elapsed(now));
    };
    // An edit can shorten the time of one that is hidden. Those that were never shown are spared their layout.
    this.queue = this.queue.filter((entry) => entry.shown.elapsed(now) === 0 || msLeft(entry) > 0);
    for (const entry of this.ranked()) {
      if (!this.covers(regionOf(entry))) this.onTop.push(entry);
      const visible = lit && this.onTop.includes(entry);
      entry.shown.run(visible, now);
      entry.scrolled.run(visible, now);
      if (visible) moment.wakeIn(msLeft(entry));
    }
  }

  paint(canvas: Canvas): void {
    for (const { made, scrolled } of this.onTop) {
      const rows = made.block.view(canvas, scrolled);
      canvas.draw(made.block.region, rows, made.blink ? [] : rows);
    }
  }

  /** An alarm must get past a queue full of doorbells. The one whose turn would come last gives way. */
  private makeRoom(priority: number): void {
    if (this.queue.length < LIMITS.notifications) return;
    const last = this.ranked().at(-1);
    if (!last || last.made.priority >= priority) {
      const remedy = 'Give repeated notifications the same msg.topic, dismiss some with "", or raise its priority';
      throw tooLarge('One more notification', LIMITS.notifications, 'for a display', remedy);
    }
    this.queue.splice(this.queue.indexOf(last), 1);
  }

  private ranked(): Entry[] {
    return this.queue.toSorted((a, b) => b.made.priority - a.made.priority);
  }
}
