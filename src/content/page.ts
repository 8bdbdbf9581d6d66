import type { Block } from '../display/block';
import type { Canvas, Moment, Rows, Surface } from '../display/canvas';
import type { Layer } from '../display/layers';
import { isSameRegion, type Region } from '../display/region';
import { Stopwatch } from '../display/stopwatch';
import { Transition, type TransitionStyle } from '../display/transition';

export interface Page {
  readonly topic: string;
  readonly block: Block;
  readonly seconds: number;
  readonly transition: TransitionStyle;
  readonly expiresAt: number;
  /** Set for `""`. */
  readonly removes: boolean;
}

/** What a page's values share during one turn. */
export class Appearance {
  /** Runs while the page is in view, once it has come in. */
  readonly stopwatch = new Stopwatch();
  /** The last picture, from which the next page takes over. */
  rows: Rows = [];
  entrance: { readonly transition: Transition; readonly from: Rows } | undefined;
}

export class PageLayer implements Layer {
  readonly region: Region;
  /** The stopwatch's reading at which the scroll began. */
  scrollFrom = 0;

  constructor(
    readonly page: Page,
    readonly appearance: Appearance,
  ) {
    this.region = page.block.region;
  }

  paint(canvas: Canvas): void {
    const { appearance, region } = this;
    const { entrance } = appearance;
    const rows = this.page.block.view(canvas, appearance.stopwatch, this.scrollFrom);
    const isEntering =
      entrance && entrance.transition.isRunning(canvas.moment.now) && isSameRegion(entrance.transition.region, region);
    appearance.rows = isEntering ? entrance.transition.blend(entrance.from, rows, canvas.moment) : rows;
    canvas.draw(region, appearance.rows);
  }

  passStart(moment: Moment): number {
    return this.page.block.restartedAt?.(this.appearance.stopwatch, moment) ?? this.scrollFrom;
  }

  passEnd(surface: Surface, moment: Moment): number {
    return this.passStart(moment) + this.page.block.passMs(surface, moment);
  }
}

export function entranceOf({ page, region }: PageLayer, before: PageLayer, now: number): Appearance['entrance'] {
  const transition = new Transition(page.transition, region, now);
  return { transition, from: isSameRegion(region, before.region) ? transition.frozen(before.appearance.rows) : [] };
}
