import type { Block } from '../display/block';
import type { Canvas, Moment, Rows } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { StillLayer, type Layer } from '../display/layers';
import type { Region } from '../display/region';
import { Stopwatch } from '../display/stopwatch';
import { BLANK } from '../text/cell';
import { TimeFormat } from '../values/time-format';
import { ChangingBlock } from './changing-block';
import { TextBlock, type TextStyle } from './text-block';
import { Ticking, type Tick } from './ticking';

/** The time of day in one style. Each wait is worked out afresh from the date, so nothing drifts. */
export class ClockFace {
  private readonly format: TimeFormat;
  private last: { step: number; text: string } | undefined;

  constructor(readonly style: TextStyle) {
    this.format = new TimeFormat(style.format, style.timeZone, style.locale);
  }

  text(epochMs: number): string {
    const step = Math.floor(epochMs / this.format.stepMs);
    if (step !== this.last?.step) this.last = { step, text: this.format.text(epochMs) };
    return this.last.text;
  }

  msToNext(epochMs: number): number {
    return this.format.stepMs - (epochMs % this.format.stepMs);
  }

  block(epochMs: number): TextBlock {
    return new TextBlock([{ kind: 'time', epochMs, format: this.format }], this.style);
  }

  /** A block that keeps up with the time while it is in view. */
  running(epochMs: number): Block {
    let shown = this.text(epochMs);
    return new ChangingBlock(this.block(epochMs), (moment) => {
      const before = shown;
      shown = this.text(moment.epochMs);
      moment.wakeIn(this.msToNext(moment.epochMs));
      return shown === before ? undefined : this.block(moment.epochMs);
    });
  }
}

/** The second blink phase. On a matrix a colon is several columns, of which only the first has its text. */
function withoutColons(rows: Rows, from: number): Rows {
  let isColon = false;
  const colons = (rows[0] ?? []).map(
    ({ text }, column) => (isColon = column >= from && (text === '' ? isColon : text === ':')),
  );
  return rows.map((cells) => {
    return cells.map((cell, column) => {
      if (colons[column]) return { ...BLANK, colors: cell.colors };
      return column >= from && cell.point && cell.text.endsWith(':') ? { ...cell, point: false } : cell;
    });
  });
}

class TimeLayer implements Layer {
  readonly region: Region;

  constructor(
    readonly block: TextBlock,
    private readonly blinkColon: boolean,
  ) {
    this.region = block.region;
  }

  paint(canvas: Canvas): void {
    const rows = this.block.view(canvas, new Stopwatch());
    const second = this.blinkColon ? withoutColons(rows, this.block.labelWidth(canvas.surface)) : rows;
    canvas.draw(this.region, rows, second === rows ? rows : this.block.withProgress(second));
  }
}

export interface ClockSetting {
  readonly face: ClockFace;
  readonly blinkColon: boolean;
  readonly runs: boolean;
  /** The time to begin with. */
  readonly epochMs: number;
}

function tickOf({ face, blinkColon }: ClockSetting, epochMs: number): Tick {
  const layer = (): Layer => new TimeLayer(face.block(epochMs), blinkColon);
  return { key: face.text(epochMs), msToNext: face.msToNext(epochMs), layer };
}

/** A `max-clock`. */
export class Clock implements Content<ClockSetting> {
  private readonly ticking: Ticking;
  /** Without one, the node's settings hold. */
  private message: Message | undefined;
  private setting: ClockSetting | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {
    this.ticking = new Ticking(display, owner);
  }

  get block(): Block | undefined {
    return this.ticking.block;
  }

  /** Runs it, unless it runs already or a message has stopped it. */
  deploy(setting: ClockSetting): void {
    if (!this.setting) this.place(setting);
  }

  take(setting: ClockSetting, message: Message): void {
    [this.setting, this.message] = [setting, message];
    this.ticking.end();
    this.display.write(this.owner, new StillLayer(setting.face.style.region));
    if (setting.runs) this.ticking.write(tickOf(setting, setting.epochMs));
  }

  revise(remake: Remake<ClockSetting>): void {
    const setting = this.message && remake(this.message);
    this.ticking.end();
    this.display.layers.forget(this.owner);
    if (setting) this.place(setting);
    else this.message = this.setting = undefined;
  }

  advance(moment: Moment): void {
    if (this.setting?.runs) this.ticking.advance(tickOf(this.setting, moment.epochMs), moment);
  }

  clear(): void {
    this.ticking.clear();
  }

  resume(): void {
    this.ticking.resume();
  }

  private place(setting: ClockSetting): void {
    this.setting = setting;
    if (setting.runs) this.ticking.place(tickOf(setting, setting.epochMs));
  }
}
