import type { Canvas, Rows } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer, type Layer } from '../display/layers';
import type { Region } from '../display/region';
import { slotShortage } from '../display/slot-budget';
import { frameAt } from '../glyphs/frames';
import type { DotPicture } from '../images/dots';
import { at, range } from '../input/arrays';
import type { Geometry } from '../settings/geometry';
import type { DotField } from './dot-field';
import { Writes } from './writes';

interface Frame {
  readonly ms: number;
  /** Drawn when it is first needed. */
  readonly rows: () => Rows;
}

/** Each chip's part of the frame that takes the most of its font slots. */
function busiest(frames: readonly Rows[], { start, width, rows }: Region, { places }: Geometry): Rows {
  const units = range(width, start).map((cell) => at(places, cell).unit);
  const slots = (frame: Rows, unit: number): number => {
    const cells = frame.flatMap((row) => row.filter((_, column) => units[column] === unit));
    return new Set(cells.flatMap(({ glyph }) => (glyph.kind === 'bitmap' ? [glyph.key] : []))).size;
  };
  const chosen: Rows[] = [];
  for (const unit of new Set(units)) {
    const counts = frames.map((frame) => slots(frame, unit));
    chosen[unit] = at(frames, counts.indexOf(Math.max(...counts)));
  }
  return range(rows).map((row) => units.map((unit, column) => at(at(at(chosen, unit), row), column)));
}

/** A picture that plays in a loop. It goes by its message's time, so a deploy does not move it. */
export class ImageLayer implements Layer {
  readonly region: Region;
  readonly fixed: Rows | undefined;
  readonly frames: readonly Frame[];

  /** `left` is the picture's first column of dots in the field. */
  constructor(
    picture: DotPicture,
    field: DotField,
    left: number,
    private readonly startedAt: number,
    { settings, geometry }: Display,
  ) {
    this.region = field.region;
    this.frames = picture.frames.map(({ ms, isLit }) => {
      let rows: Rows | undefined;
      return { ms, rows: () => (rows ??= field.draw((x, y) => isLit(x - left, y))) };
    });
    const drawn = settings.matrix ? undefined : this.frames.map(({ rows }) => rows());
    this.fixed = drawn && busiest(drawn, this.region, geometry);
  }

  paint(canvas: Canvas): void {
    const { frame, msToNext } = frameAt(this.frames, Math.max(0, canvas.moment.now - this.startedAt));
    canvas.moment.wakeIn(msToNext);
    canvas.draw(this.region, frame.rows());
  }
}

/** A `max-image`. On 5×7 cells, each frame must fit the font slots beside the display's other pictures. */
export class Images implements Content<Layer> {
  private readonly writes: Writes;

  constructor(
    private readonly display: Display,
    owner: string,
  ) {
    this.writes = new Writes(display, owner);
  }

  take(layer: Layer, message: Message): void {
    const { display } = this;
    for (const { rows } of layer instanceof ImageLayer && layer.fixed ? layer.frames : []) {
      const layers = [...display.layers.all, new StillLayer(layer.region, rows())];
      const shortage = slotShortage(display, layers, display.blink.pattern, display.glyphs.table);
      if (shortage) throw shortage;
    }
    this.writes.take(layer, message);
  }

  revise(remake: Remake<Layer>): void {
    this.writes.revise(remake);
  }
}
