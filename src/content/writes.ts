import type { Block } from '../display/block';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Layer } from '../display/layers';

/** Content of which each message is one layer: text, bars and pixels. */
export class Writes implements Content<Layer> {
  block: Block | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(layer: Layer, message: Message): void {
    this.display.write(this.owner, layer, message);
    this.block = layer.block;
  }

  revise(remake: Remake<Layer>): void {
    this.block = undefined;
    this.display.layers.revise(this.owner, (message) => {
      const layer = remake(message);
      this.block = layer?.block;
      return layer;
    });
  }
}
