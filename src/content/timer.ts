import type { Block } from '../display/block';
import type { Moment } from '../display/canvas';
import type { Content, Message, News, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer } from '../display/layers';
import { Stopwatch } from '../display/stopwatch';
import { BlockLayer } from './block-layer';
import { TextBlock, type TextStyle } from './text-block';
import { Ticking, type Tick } from './ticking';

export interface TimerCommand {
  /** `set` begins anew. `start` does so only if nothing is under way. */
  readonly verb: 'set' | 'start' | 'pause' | 'stop';
  /** A date follows the time of day. A duration does not, so it is right even if the system's date jumps. */
  readonly from: { readonly ms: number } | { readonly epochMs: number };
  readonly countsUp: boolean;
  readonly style: TextStyle;
  /** When it was read. */
  readonly moment: Moment;
}

interface Run {
  readonly command: TimerCommand;
  readonly message: Message;
  readonly paused: Stopwatch;
  hasEnded: boolean;
}

/** The milliseconds counted, or left. */
function readingOf({ command: { from, countsUp }, message, paused, hasEnded }: Run, moment: Moment): number {
  const since = 'ms' in from ? moment.now - message.at : moment.epochMs - from.epochMs;
  const [first, passed] = ['ms' in from ? from.ms : 0, since - paused.elapsed(moment.now)];
  if (countsUp) return first + passed;
  return hasEnded ? 0 : Math.max(0, first - passed);
}

/** A countdown rounds up, so that 0:00 appears only at its end. */
function tickOf(run: Run, moment: Moment): Tick {
  const { countsUp, style } = run.command;
  const ms = Math.round(readingOf(run, moment) * 1000) / 1000;
  const seconds = countsUp ? Math.floor(ms / 1000) : Math.ceil(ms / 1000);
  const stands = run.paused.running || (!countsUp && ms === 0);
  return {
    key: seconds,
    msToNext: stands ? Infinity : countsUp ? (seconds + 1) * 1000 - ms : ms - (seconds - 1) * 1000,
    layer: () => new BlockLayer(new TextBlock([{ kind: 'duration', seconds }], style)),
  };
}

/** A countdown or a stopwatch. It is a function of the time since its message, so it runs on unseen and never drifts. */
export class Timer implements Content<TimerCommand> {
  private readonly ticking: Ticking;
  private run: Run | undefined;
  private ends: News[] = [];

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {
    this.ticking = new Ticking(display, owner);
  }

  get block(): Block | undefined {
    return this.ticking.block;
  }

  take(command: TimerCommand, message: Message): void {
    const { verb, moment, style } = command;
    this.noticeEnd(moment);
    const underWay = this.run?.hasEnded ? undefined : this.run;
    if (verb === 'pause' || (verb === 'start' && underWay)) {
      underWay?.paused.run(verb === 'pause', moment.now);
      return this.display.endIdentify();
    }
    this.run = verb === 'stop' ? undefined : { command, message, paused: new Stopwatch(), hasEnded: false };
    this.ticking.end();
    this.display.write(this.owner, new StillLayer(style.region));
    if (this.run) this.ticking.write(tickOf(this.run, moment));
  }

  revise(remake: Remake<TimerCommand>): void {
    const command = this.run && remake(this.run.message);
    this.run = this.run && command && { ...this.run, command, hasEnded: this.run.hasEnded && !command.countsUp };
    this.ticking.end();
    this.display.layers.forget(this.owner);
    if (this.run) this.ticking.place(tickOf(this.run, this.run.command.moment));
  }

  advance(moment: Moment): void {
    this.noticeEnd(moment);
    if (this.run) this.ticking.advance(tickOf(this.run, moment), moment);
  }

  clear(): void {
    this.ticking.clear();
  }

  resume(): void {
    if (!this.run?.hasEnded) this.ticking.resume();
  }

  /** They wait here, so that one which ends in the middle of a deploy is not lost. */
  takeNews(): News[] {
    return this.ends.splice(0);
  }

  private noticeEnd(moment: Moment): void {
    const { run } = this;
    if (!run || run.hasEnded || run.command.countsUp || tickOf(run, moment).key !== 0) return;
    run.hasEnded = true;
    this.ends.push({ payload: 0, topic: run.message.topic });
  }
}
