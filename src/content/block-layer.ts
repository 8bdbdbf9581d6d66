import type { Block } from '../display/block';
import type { Canvas, Rows } from '../display/canvas';
import type { Layer } from '../display/layers';
import type { Region } from '../display/region';
import { Stopwatch } from '../display/stopwatch';

/** A value that stays, and scrolls from the moment at which it is first drawn. */
export class BlockLayer implements Layer {
  readonly region: Region;
  readonly fixed: Rows | undefined;
  private stopwatch: Stopwatch | undefined;

  constructor(readonly block: Block) {
    this.region = block.region;
    this.fixed = block.fixed;
  }

  succeed(older: Layer): void {
    if (older instanceof BlockLayer && older.stopwatch && this.block.continues(older.block)) {
      this.stopwatch = older.stopwatch;
    }
  }

  paint(canvas: Canvas): void {
    this.stopwatch ??= new Stopwatch();
    if (!this.stopwatch.running) this.stopwatch.run(true, canvas.moment.now);
    canvas.draw(this.region, this.block.view(canvas, this.stopwatch));
  }
}
