import type { Panel } from '../../picture/panel';
import { t } from '../i18n';
import { play, type Outcome, type Scene } from './scene';
import { loadSpelling, missedSpellings } from './spelling';

const SHORTEST_FRAME_MS = 40;
/** A browser's timer overflows after 24 days. */
const LONGEST_FRAME_MS = 60_000;
/** Before something that has ended, such as a notification, is shown again. */
const REPLAY_MS = 1500;

export interface Shown {
  readonly panel: Panel;
  readonly refusal: string | undefined;
  readonly notes: readonly string[];
  /** Set while the picture lacks a spelling. */
  readonly isUnsure: boolean;
}

/** Runs one scene at a time in real time, with one timer. */
export class Player {
  private timer: number | undefined;
  private scene: Scene | undefined;

  constructor(private readonly show: (shown: Shown) => void) {}

  start(scene: Scene): void {
    this.stop();
    this.scene = scene;
    const missed = missedSpellings();
    this.step(scene, play(scene), performance.now(), 0, missed);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.scene = undefined;
  }

  private step(scene: Scene, outcome: Outcome, began: number, now: number, missed = missedSpellings()): void {
    const { panel, nextAt } = outcome.emulation.frame(now);
    const isUnsure = missedSpellings() > missed;
    const shown = { panel, refusal: outcome.refusal, notes: [...outcome.notes], isUnsure };
    this.show(shown);
    if (isUnsure) return this.awaitSpelling(scene, shown);
    if (nextAt < Infinity) {
      const ms = Math.min(Math.max(nextAt - now, SHORTEST_FRAME_MS), LONGEST_FRAME_MS);
      this.timer = window.setTimeout(() => this.step(scene, outcome, began, performance.now() - began), ms);
    } else if (now > 0) this.timer = window.setTimeout(() => this.start(scene), REPLAY_MS);
  }

  private awaitSpelling(scene: Scene, shown: Shown): void {
    loadSpelling().then(
      () => this.scene === scene && this.start(scene),
      () => this.scene === scene && this.show({ ...shown, notes: [t('preview.noSpelling')] }),
    );
  }
}
