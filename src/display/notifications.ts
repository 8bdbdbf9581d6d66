import { LIMITS, tooLarge } from '../input/limits';
import type { Block } from './block';
import type { Canvas, Moment, Rows, Surface } from './canvas';
import type { Kept, Remake } from './content';
import { isSameRegion, overlaps, type Region } from './region';
import { Stopwatch } from './stopwatch';
import { Transition, type TransitionStyle } from './transition';

export interface Notification {
  readonly topic: string | undefined;
  readonly block: Block;
  /** 0 holds it until it is dismissed. */
  readonly seconds: number;
  readonly priority: number;
  readonly blink: boolean;
  readonly transition: TransitionStyle;
}

/** A transition, and the picture of the notification that gives way in it. Without one, that is what lies beneath. */
interface Change {
  readonly transition: Transition;
  readonly from: Rows | undefined;
}

/** What a notification shares with those that replace it in place. */
interface Appearance {
  rows: Rows;
  entrance?: Change | undefined;
}

interface Entry extends Kept<Notification> {
  readonly shown: Stopwatch;
  /** Runs on when the same text is sent again. */
  readonly scrolled: Stopwatch;
  readonly appearance: Appearance;
}

const regionOf = ({ made }: Entry): Region => made.block.region;

function matches(entry: Entry, topic: string | undefined, region: Region): boolean {
  return entry.made.topic === topic && overlaps(regionOf(entry), region);
}

function toEntry(kept: Kept<Notification>, shown: Stopwatch, older?: Entry): Entry {
  const goesOn = older && kept.made.block.continues(older.made.block);
  return {
    ...kept,
    shown,
    scrolled: goesOn ? older.scrolled : new Stopwatch(),
    appearance: older?.appearance ?? { rows: [] },
  };
}

/** Text above everything else. Notifications compete only where their regions overlap. */
export class Notifications {
  /** In order of arrival. */
  private queue: Entry[] = [];
  private onTop: Entry[] = [];
  /** Of those that have gone, and uncover what lies beneath. */
  private exits: Change[] = [];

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
    this.onTop = this.onTop.filter((entry) => entry.owner !== owner);
  }

  clear(): void {
    [this.queue, this.onTop, this.exits] = [[], [], []];
  }

  covers(region: Region): boolean {
    return this.hasOnTop(region) || this.exits.some(({ transition }) => overlaps(transition.region, region));
  }

  /** Drops those whose time is over, and picks those to show. Time counts only while the display is `lit`. */
  advance(moment: Moment, surface: Surface, lit: boolean): void {
    const before = this.onTop;
    if (this.queue.length + before.length + this.exits.length === 0) return;
    this.onTop = [];
    const { now } = moment;
    const msLeft = ({ made: { seconds, block }, shown, scrolled }: Entry): number => {
      if (seconds === 0) return Infinity;
      return Math.max(seconds * 1000 - shown.elapsed(now), block.passMs(surface, moment) - scrolled.elapsed(now));
    };
    // An edit can shorten the time of one that is hidden. Those that were never shown are spared their layout.
    this.queue = this.queue.filter((entry) => entry.shown.elapsed(now) === 0 || msLeft(entry) > 0);
    for (const entry of this.ranked()) if (!this.hasOnTop(regionOf(entry))) this.onTop.push(entry);
    if (lit) this.beginTransitions(before, now);
    this.exits = this.exits.filter(({ transition }) => transition.isRunning(now) && !this.hasOnTop(transition.region));
    for (const entry of this.queue) {
      const isEntering = entry.appearance.entrance?.transition.isRunning(now) ?? false;
      if (!isEntering) entry.appearance.entrance = undefined;
      const visible = lit && !isEntering && this.onTop.includes(entry);
      entry.shown.run(visible, now);
      entry.scrolled.run(visible, now);
      if (visible) moment.wakeIn(msLeft(entry));
    }
  }

  paint(canvas: Canvas): void {
    const { moment } = canvas;
    for (const { transition, from = [] } of this.exits) {
      const { region } = transition;
      if (transition.isRunning(moment.now)) canvas.draw(region, transition.blend(from, canvas.read(region), moment));
    }
    for (const { made, scrolled, appearance } of this.onTop) {
      const [{ region }, { entrance }] = [made.block, appearance];
      const rows = (appearance.rows = made.block.view(canvas, scrolled));
      if (entrance?.transition.isRunning(moment.now) && isSameRegion(entrance.transition.region, region)) {
        canvas.draw(region, entrance.transition.blend(entrance.from ?? canvas.read(region), rows, moment));
      } else canvas.draw(region, rows, made.blink ? [] : rows);
    }
  }

  private hasOnTop(region: Region): boolean {
    return this.onTop.some((entry) => overlaps(regionOf(entry), region));
  }

  private beginTransitions(before: readonly Entry[], now: number): void {
    const notIn = (others: readonly Entry[]) => (entry: Entry) =>
      others.every(({ appearance }) => appearance !== entry.appearance);
    const change = (entry: Entry, leaving: Entry | undefined): Change => {
      const transition = new Transition(entry.made.transition, regionOf(entry), now);
      return { transition, from: leaving && transition.frozen(leaving.appearance.rows) };
    };
    const gone = before.filter(notIn(this.onTop));
    for (const entry of this.onTop.filter(notIn(before))) {
      entry.appearance.entrance = change(
        entry,
        gone.find((each) => isSameRegion(regionOf(each), regionOf(entry))),
      );
    }
    this.exits.push(...gone.map((entry) => change(entry, entry)));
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
