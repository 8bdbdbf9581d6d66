import { at, times } from '../input/arrays';
import type { Moment } from './canvas';

interface Fade {
  readonly from: readonly number[];
  readonly startedAt: number;
  readonly steps: number;
  readonly stepMs: number;
}

const levelOf = (levels: readonly number[], cell: number): number => levels[cell] ?? at(levels, 0);

/** The intensity: one level, or on chips that can do that one for each cell from the left. */
export class Levels {
  private target: readonly number[] | undefined;
  private fade: Fade | undefined;

  /** No level that is shown is higher. */
  private ceiling = Infinity;

  /** `initial` holds until a message sets a level. */
  constructor(private initial: readonly number[]) {}

  configure(initial: readonly number[], ceiling: number): void {
    this.initial = initial;
    this.ceiling = ceiling;
  }

  /** Takes over from wherever a fade has got to. The level that is already the aim changes nothing. */
  set(target: readonly number[], fadeMs: number, now: number): void {
    const { target: aim } = this;
    if (
      fadeMs > 0 &&
      aim &&
      target.every((level, cell) => level === levelOf(aim, cell)) &&
      aim.every((level, cell) => level === levelOf(target, cell))
    )
      return;
    const shown = this.levelsAt(now);
    const from = times(Math.max(shown.length, target.length), (cell) => levelOf(shown, cell));
    const steps = Math.max(...from.map((level, cell) => Math.abs(level - levelOf(target, cell))));
    this.fade = fadeMs > 0 && steps > 0 ? { from, startedAt: now, steps, stepMs: fadeMs / steps } : undefined;
    this.target = target;
  }

  advance(moment: Moment): readonly number[] {
    const { fade } = this;
    if (fade) {
      const step = this.stepAt(fade, moment.now);
      if (step < fade.steps) moment.wakeIn(fade.startedAt + (step + 1) * fade.stepMs - moment.now);
      else this.fade = undefined;
    }
    return this.levelsAt(moment.now);
  }

  private stepAt({ startedAt, steps, stepMs }: Fade, now: number): number {
    return Math.min(steps, Math.floor((now - startedAt) / stepMs + 1e-6));
  }

  private levelsAt(now: number): readonly number[] {
    return this.uncutLevelsAt(now).map((level) => Math.min(level, this.ceiling));
  }

  private uncutLevelsAt(now: number): readonly number[] {
    const { fade, target = this.initial } = this;
    if (!fade) return target;
    const share = this.stepAt(fade, now) / fade.steps;
    return fade.from.map((from, cell) => from + Math.round((levelOf(target, cell) - from) * share));
  }
}
