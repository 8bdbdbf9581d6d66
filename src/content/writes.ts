import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Layer } from '../display/layers';

/** Content of which each message is one layer: text, bars and pixels. */
export class Writes implements Content<Layer> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(layer: Layer, message: Message): void {
    this.display.write(this.owner, layer, message);
  }

  revise(remake: Remake<Layer>): void {
    this.display.layers.revise(this.owner, remake);
  }
}
