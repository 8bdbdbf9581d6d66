import { at } from '../input/arrays';
import { BLANK, type Cell, type Colors } from '../text/cell';
import { fit, type Align } from '../text/layout';
import type { TimeFormat } from '../values/time-format';
import { typeset } from '../text/typeset';
import type { Canvas, Moment } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer, type Layer } from '../display/layers';
import type { Region } from '../display/region';

export interface ClockStyle {
  readonly region: Region;
  readonly format: TimeFormat;
  readonly align: Align;
  readonly colors: Colors;
  readonly blinkColon: boolean;
}

function withoutColon(cell: Cell): Cell {
  if (cell.text === ':') return { ...BLANK, colors: cell.colors };
  return cell.point && cell.text.endsWith(':') ? { ...cell, point: false } : cell;
}

class TimeLayer implements Layer {
  readonly region: Region;
  private readonly spelled = new Set<number>();

  constructor(
    readonly text: string,
    private readonly style: ClockStyle,
  ) {
    this.region = style.region;
  }

  paint(canvas: Canvas): void {
    const { region, align, colors, blinkColon } = this.style;
    const typed = typeset(this.text, at(canvas.surface.faces, region.row), colors, this.spelled);
    const cells = fit(
      typed.length > region.width ? typed.filter(({ text }) => text !== ':') : typed,
      region.width,
      align,
      colors,
    );
    canvas.draw(region, [cells], [blinkColon ? cells.map(withoutColon) : cells]);
  }
}

export interface ClockSetting {
  readonly style: ClockStyle;
  readonly runs: boolean;
  /** The time to begin with. */
  readonly epochMs: number;
}

/** The time of day. Each change is a write, so it comes back over whatever was written on it meanwhile. */
export class Clock implements Content<ClockSetting> {
  /** Without one, the node's settings hold. */
  private message: Message | undefined;
  private running: { readonly style: ClockStyle; layer: TimeLayer; step: number; isCleared: boolean } | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  /** Runs it, unless it runs already or a message has stopped it. */
  deploy(setting: ClockSetting): void {
    if (!this.message && !this.running) this.place(setting);
  }

  /** The time is written at once, so that what comes after it in the same burst lies on top. */
  take(setting: ClockSetting, message: Message): void {
    const { display, owner } = this;
    this.message = message;
    display.layers.endLive(owner);
    display.write(owner, new StillLayer(setting.style.region));
    const layer = this.begin(setting);
    if (layer) display.layers.writeLive(owner, layer);
  }

  revise(remake: Remake<ClockSetting>): void {
    const setting = this.message && remake(this.message);
    this.display.layers.forget(this.owner);
    if (setting) this.place(setting);
    else this.message = this.running = undefined;
  }

  advance(moment: Moment): void {
    const { running } = this;
    if (!running) return;
    const { format } = running.style;
    // Each wait is worked out afresh from the date, so nothing drifts, and a jump is followed at the next picture.
    moment.wakeIn(format.stepMs - (moment.epochMs % format.stepMs));
    const step = Math.floor(moment.epochMs / format.stepMs);
    if (step === running.step) return;
    running.step = step;
    const text = format.text(moment.epochMs);
    if (text === running.layer.text && !running.isCleared) return;
    [running.layer, running.isCleared] = [new TimeLayer(text, running.style), false];
    this.display.layers.writeLive(this.owner, running.layer);
  }

  clear(): void {
    if (this.running) this.running.isCleared = true;
  }

  resume(): void {
    if (!this.running?.isCleared) return;
    this.running.isCleared = false;
    this.display.layers.placeLive(this.owner, this.running.layer, 'bottom');
  }

  private place(setting: ClockSetting): void {
    const layer = this.begin(setting);
    if (layer) this.display.layers.placeLive(this.owner, layer, 'top');
  }

  private begin({ style, runs, epochMs }: ClockSetting): Layer | undefined {
    const layer = new TimeLayer(style.format.text(epochMs), style);
    const step = Math.floor(epochMs / style.format.stepMs);
    this.running = runs ? { style, layer, step, isCleared: false } : undefined;
    return this.running?.layer;
  }
}
