import type { Moment } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer, type Layer } from '../display/layers';
import { GLYPH_WIDTH } from '../glyphs/glyph';
import type { DotField } from './dot-field';
import { Series } from './series';

export interface ChartStyle {
  readonly field: DotField;
  readonly style: 'bars' | 'line';
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly columnMs: number | undefined;
}

export interface ChartInput {
  readonly style: ChartStyle;
  /** One value to add, or a whole series. Undefined is a gap. */
  readonly values: number | undefined | (number | undefined)[];
}

/** For each value, its dot above the lowest. */
function heights(values: readonly (number | undefined)[], { min, max, field }: ChartStyle): (number | undefined)[] {
  const known = values.filter((value) => value !== undefined);
  const [low, high] = [min ?? Math.min(...known), max ?? Math.max(...known)];
  return values.map((value) => {
    if (value === undefined) return undefined;
    // Only one of the two was given, and all values lie beyond it.
    if (high < low) return value > high && max !== undefined ? field.height - 1 : 0;
    const share = high === low ? 0 : Math.min(1, Math.max(0, (value / 2 - low / 2) / (high / 2 - low / 2)));
    return Math.round(share * (field.height - 1) + 1e-9);
  });
}

function draw(series: Series, style: ChartStyle): Layer {
  const { field } = style;
  const tops = heights(series.last(field.width), style);
  const isLit = (x: number, y: number): boolean => {
    const [top = -1, height] = [tops[x - field.width + tops.length], field.height - 1 - y];
    return style.style === 'bars' ? height <= top : height === top;
  };
  return new StillLayer(field.region, field.draw(isLit));
}

/** A `max-chart`. It keeps as many columns as the whole display could show, so that a wider region finds them. */
export class Chart implements Content<ChartInput> {
  private series: Series;
  /** The last message decides how all columns are drawn. */
  private last: { readonly message: Message; readonly style: ChartStyle } | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {
    this.series = new Series(display.geometry.width * (display.settings.matrix ? 1 : GLYPH_WIDTH));
  }

  take({ values, style }: ChartInput, message: Message): void {
    const { series: before } = this;
    const series = Array.isArray(values)
      ? before.replacedBy(values, message.at)
      : before.with(values, message.at, style.columnMs);
    this.display.writeLive(this.owner, draw(series, style));
    [this.series, this.last] = [series, { message, style }];
  }

  revise(remake: Remake<ChartInput>): void {
    const { display, owner, last } = this;
    const style = last && remake(last.message)?.style;
    display.layers.revise(owner, () => undefined);
    if (last && style) {
      this.last = { ...last, style };
      display.layers.placeLive(owner, draw(this.series, style), 'same');
    } else {
      this.clear();
      display.layers.forget(owner);
    }
  }

  /** A sensor that has gone silent moves out at the left. That is no write, so it covers nothing new. */
  advance(moment: Moment): void {
    if (!this.last) return;
    const { style } = this.last;
    const series = this.series.at(moment.now, style.columnMs);
    if (series !== this.series) this.display.layers.placeLive(this.owner, draw(series, style), 'same');
    this.series = series;
    moment.wakeIn(series.nextGapAt(style.columnMs) - moment.now);
  }

  clear(): void {
    [this.series, this.last] = [this.series.replacedBy([], 0), undefined];
  }
}
