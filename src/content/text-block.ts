import type { Block } from '../display/block';
import { at, times } from '../input/arrays';
import { BLANK, type Cell } from '../text/cell';
import { layOut, type LineStyle } from '../text/layout';
import { isEmpty, type Line } from '../values/lines';
import type { Face } from '../text/typeset';
import type { Canvas, Rows, Surface } from '../display/canvas';
import type { Region } from '../display/region';
import { LOOP_GAP, passMs, scrollPosition, type Scroll } from './scroll';
import { between, hasRoomForSmooth, SMOOTH_STEPS } from './smooth';
import type { Stopwatch } from '../display/stopwatch';

export interface TextStyle extends LineStyle {
  readonly region: Region;
  readonly scroll: Scroll['mode'];
  readonly scrollMs: number;
  readonly smooth: boolean;
}

const NO_ROOM_TO_BE_SMOOTH =
  'Smooth scrolling needs two free font slots for each cell, and this display lacks them, so it steps by whole ' +
  'cells. Use a narrower region on a 5×7 chip, or turn smooth off.';

/** Text in a region. It is laid out only when it is drawn, so a value that a newer one replaces costs nothing. */
export class TextBlock implements Block {
  readonly region: Region;
  private layout: { faces: readonly Face[]; rows: Rows } | undefined;
  /** For each row, the graphemes that found no font slot. */
  private spelled: Set<number>[] | undefined;
  private smoothFailed = false;

  constructor(
    private readonly lines: readonly Line[],
    private readonly style: TextStyle,
  ) {
    this.region = style.region;
  }

  continues(older: Block): boolean {
    if (!(older instanceof TextBlock)) return false;
    const { lines, style } = older;
    if (lines.length !== this.lines.length || lines.some((line, row) => line !== this.lines[row])) return false;
    if (style !== this.style && JSON.stringify(style) !== JSON.stringify(this.style)) return false;
    [this.spelled, this.smoothFailed] = [older.spelled, older.smoothFailed];
    return true;
  }

  passMs(surface: Surface): number {
    return Math.max(0, ...this.rows(surface).map((cells) => passMs(this.scrollOf(cells))));
  }

  view(canvas: Canvas, stopwatch: Stopwatch, from = 0): Rows {
    const { surface, moment } = canvas;
    const { region } = this.style;
    // Slots may have come free. A scroll keeps its spelling, or its letters would jump.
    if (this.spelled && !canvas.isRetry && this.passMs(surface) === 0) this.spelled = this.layout = undefined;
    const rows = this.rows(surface);
    const scrolling = rows.filter((cells) => cells.length > region.width).length;
    if (scrolling === 0) return rows;

    const smooth = this.style.smooth && !this.smoothFailed && hasRoomForSmooth(surface, region, scrolling);
    if (this.style.smooth && !smooth) surface.notice(NO_ROOM_TO_BE_SMOOTH);
    const elapsedMs = stopwatch.elapsed(moment.now) - from;
    return rows.map((cells) => {
      if (cells.length <= region.width) return cells;
      const { offset, msToNext } = scrollPosition(this.scrollOf(cells), elapsedMs, smooth ? SMOOTH_STEPS : 1);
      if (stopwatch.running) moment.wakeIn(msToNext);
      return this.window(cells, offset, smooth);
    });
  }

  private window(cells: readonly Cell[], offset: number, smooth: boolean): Cell[] {
    const { region, colors } = this.style;
    const gap = { ...BLANK, colors };
    const cellAt = (index: number): Cell => cells[index % (cells.length + LOOP_GAP)] ?? gap;
    if (!smooth) return times(region.width, (column) => cellAt(offset + column));
    const first = Math.floor(offset / SMOOTH_STEPS);
    const giveWay = (): void => {
      this.smoothFailed = true;
    };
    return times(region.width, (column) => {
      return between(cellAt(first + column), cellAt(first + column + 1), offset % SMOOTH_STEPS, giveWay);
    });
  }

  private scrollOf({ length }: readonly Cell[]): Scroll {
    return { mode: this.style.scroll, cellMs: this.style.scrollMs, length, width: this.style.region.width };
  }

  private rows({ faces }: Surface): Rows {
    if (this.layout?.faces === faces) return this.layout.rows;
    const { region } = this.style;
    const rows = (isEmpty(this.lines) ? [] : this.lines).map((line, row) => {
      return layOut(line, this.style, region.width, at(faces, region.row + row), {
        has: (index) => this.spelled?.[row]?.has(index) ?? false,
        add: (index) => {
          ((this.spelled ??= [])[row] ??= new Set()).add(index);
          this.layout = undefined;
        },
      });
    });
    this.layout = { faces, rows };
    return rows;
  }
}
