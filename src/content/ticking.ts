import type { Block } from '../display/block';
import type { Moment } from '../display/canvas';
import type { Display } from '../display/display';
import type { Layer } from '../display/layers';

/** What a clock or a timer shows at one moment. */
export interface Tick {
  /** Equal for equal pictures. */
  readonly key: string | number;
  readonly msToNext: number;
  layer(): Layer;
}

/** A node's live layer. Each change is a write, so it comes back over whatever was written on it meanwhile. */
export class Ticking {
  private shown: { readonly key: Tick['key']; readonly layer: Layer; isCleared: boolean } | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  get block(): Block | undefined {
    return this.shown?.layer.block;
  }

  /** For a message. It is written at once, so that what comes after it in the same burst lies on top. */
  write(tick: Tick): void {
    this.display.layers.writeLive(this.owner, this.adopt(tick));
  }

  /** For a deploy. */
  place(tick: Tick): void {
    this.display.layers.placeLive(this.owner, this.adopt(tick), 'top');
  }

  advance(tick: Tick, moment: Moment): void {
    moment.wakeIn(tick.msToNext);
    if (tick.key !== this.shown?.key) this.write(tick);
  }

  /** Leaves its cells blank. */
  end(): void {
    this.display.layers.endLive(this.owner);
    this.shown = undefined;
  }

  clear(): void {
    if (this.shown) this.shown.isCleared = true;
  }

  /** After "clear" it would wait for its next change, but the cells that a deploy frees are taken back at once. */
  resume(): void {
    if (!this.shown?.isCleared) return;
    this.shown.isCleared = false;
    this.display.layers.placeLive(this.owner, this.shown.layer, 'bottom');
  }

  private adopt(tick: Tick): Layer {
    this.shown = { key: tick.key, layer: tick.layer(), isCleared: false };
    return this.shown.layer;
  }
}
