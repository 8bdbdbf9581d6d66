import { at } from '../input/arrays';
import { BLANK, type Cell } from '../text/cell';
import type { Canvas, Moment } from './canvas';
import { revised, type Kept, type Remake } from './content';

export const PHASE_MS = { slow: 1000, fast: 500 } as const;
export type BlinkRate = keyof typeof PHASE_MS;

export interface BlinkPattern {
  /** The cells that blink, counted row after row. */
  readonly indexes: readonly number[];
  /** Their second phase, in the same order. What it leaves out is blank. */
  readonly alternate?: (canvas: Canvas) => readonly (Cell | undefined)[];
  /** Set if the second phase is a picture that cannot give up its font slots. */
  readonly fixed?: readonly (Cell | undefined)[];
}

export interface BlinkSetting {
  readonly rate: BlinkRate;
  /** Without cells, only the rate is set. */
  readonly pattern: BlinkPattern;
}

/** What `max-blink` set. The rate and the phase are shared with all else that blinks. */
export class Blink {
  /** The last message that set the rate, and the last that set cells. Mostly they are the same. */
  private rateFrom: Kept<BlinkSetting> | undefined;
  private cellsFrom: Kept<BlinkSetting> | undefined;
  /** The second phase is content, and goes when the display is cleared. */
  private isCleared = false;
  private restartWanted = false;
  private wasBlinking = false;
  private startedAt = 0;

  get rate(): BlinkRate {
    return this.rateFrom?.made.rate ?? 'slow';
  }

  get pattern(): BlinkPattern | undefined {
    const pattern = this.cellsFrom?.made.pattern;
    return pattern && this.isCleared ? { indexes: pattern.indexes } : pattern;
  }

  /** The same blinking again changes nothing; new blinking, or a new rate, starts with its first phase. */
  set(kept: Kept<BlinkSetting>): void {
    if (kept.made.pattern.indexes.length > 0) {
      if (kept.made.rate !== this.rate || !this.cellsFrom) this.restart();
      this.cellsFrom = kept;
      this.isCleared = false;
    }
    this.rateFrom = kept;
  }

  stop(): void {
    this.cellsFrom = undefined;
  }

  clear(): void {
    this.isCleared = true;
  }

  revise(owner: string, remake: Remake<BlinkSetting>): void {
    [this.rateFrom, this.cellsFrom] = [this.rateFrom, this.cellsFrom].map((kept) => {
      return kept && revised([kept], owner, remake)[0];
    });
    if (this.cellsFrom?.made.pattern.indexes.length === 0) this.stop();
    this.rateFrom ??= this.cellsFrom;
  }

  forget(owner: string): void {
    this.revise(owner, () => undefined);
  }

  restart(): void {
    this.restartWanted = true;
  }

  /** On a bicolour display, a second phase takes the colours of the cells that it replaces. */
  paint(canvas: Canvas): void {
    const { pattern } = this;
    const alternate = pattern?.fixed ?? pattern?.alternate?.(canvas);
    pattern?.indexes.forEach((index, order) => {
      const cell = alternate?.[order] ?? BLANK;
      const isRecolored = cell !== BLANK && canvas.surface.geometry.bicolor;
      canvas.second[index] = isRecolored ? { ...cell, colors: at(canvas.first, index).colors } : cell;
    });
  }

  /** Tells whether the phase starts again with this picture. */
  advance(now: number, blinking: boolean): boolean {
    const restarts = this.restartWanted || (blinking && !this.wasBlinking);
    if (restarts) this.startedAt = now;
    this.restartWanted = false;
    this.wasBlinking = blinking;
    return restarts;
  }

  /** For chips without planes: whether the timer is in the second phase. */
  isSecondPhase(moment: Moment): boolean {
    const [elapsed, phaseMs] = [moment.now - this.startedAt, PHASE_MS[this.rate]];
    moment.wakeIn(phaseMs - (elapsed % phaseMs));
    return Math.floor(elapsed / phaseMs) % 2 === 1;
  }
}
