import type { Canvas, Rows } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer, type Layer } from '../display/layers';
import { contains, type Region } from '../display/region';
import { slotShortage } from '../display/slot-budget';
import { frameAt } from '../glyphs/frames';
import type { DotFrame, DotPicture } from '../images/dots';
import { at, range, times } from '../input/arrays';
import type { Geometry } from '../settings/geometry';
import { BLANK } from '../text/cell';
import type { DotField } from './dot-field';
import { Writes } from './writes';

interface Frame {
  readonly ms: number;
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
  readonly fixed: Rows | undefined;
  readonly frames: readonly Frame[];

  /** `field` is the part of the region that the picture reaches, and `left` the picture's first column of dots in it. */
  constructor(
    readonly region: Region,
    picture: DotPicture,
    { field, left }: { field: DotField; left: number },
    private readonly startedAt: number,
    { settings, geometry }: Display,
  ) {
    const margin = times(field.region.start - region.start, () => BLANK);
    const inRegion = (rows: Rows): Rows => rows.map((cells) => margin.concat(cells));
    const draw = ({ isLit }: DotFrame): Rows => field.draw((x, y) => isLit(x - left, y));
    // Font slots are checked beforehand. A matrix has none, so its frames can wait until they are shown.
    const drawn = settings.matrix ? undefined : picture.frames.map(draw);
    this.fixed = drawn && inRegion(busiest(drawn, field.region, geometry));
    this.frames = picture.frames.map((frame, index) => {
      let rows: Rows | undefined;
      return { ms: frame.ms, rows: () => (rows ??= inRegion(drawn?.[index] ?? draw(frame))) };
    });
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
    if (layer instanceof ImageLayer && layer.fixed) this.checkFrames(layer);
    this.writes.take(layer, message);
  }

  revise(remake: Remake<Layer>): void {
    this.writes.revise(remake);
  }

  /** Writing checks the busiest frame. Another can need more only if the busiest shares slots with something else. */
  private checkFrames({ region, frames }: ImageLayer): void {
    const { display } = this;
    const [blink, { table }] = [display.blink.pattern, display.glyphs];
    const others = display.layers.all.filter((layer) => !contains(region, layer.region));
    if (!others.some(({ fixed }) => fixed?.length) && !blink?.fixed && !table.pinned.some(Boolean)) return;
    for (const { rows } of frames) {
      const shortage = slotShortage(display, [...others, new StillLayer(region, rows())], blink, table);
      if (shortage) throw shortage;
    }
  }
}
