import { MATRIX_ROW_DOTS } from '../glyphs/dot-font';
import { times } from '../input/arrays';
import { BLANK, columnCell, dotsOf, PLAIN, type Cell } from '../text/cell';
import type { Moment, Rows } from './canvas';
import type { Region } from './region';

export interface TransitionStyle {
  readonly effect: 'none' | 'slide' | 'wipe' | 'roll';
  readonly ms: number;
}

/** A wide panel moves several columns at once, rather than make more pictures than anyone can see. */
const SHORTEST_STEP_MS = 10;

const cellAt = (rows: Rows, row: number, column: number): Cell => rows[row]?.[column] ?? BLANK;

/** The old picture, and below it the new one, moved up by so many dots. */
function rolled(from: Rows, to: Rows, { rows }: Region, row: number, column: number, dots: number): Cell {
  const cellIn = (each: number): Cell => (each < rows ? cellAt(from, each, column) : cellAt(to, each - rows, column));
  const [first, shift] = [row + Math.floor(dots / MATRIX_ROW_DOTS), dots % MATRIX_ROW_DOTS];
  const both = dotsOf(cellIn(first)) | (dotsOf(cellIn(first + 1)) << MATRIX_ROW_DOTS);
  const { text } = cellAt(to, row, column);
  return { ...columnCell((both >> shift) & 0xff, PLAIN), text };
}

/** One picture giving way to another within a region. It begins with its first step, at the moment it is made. */
export class Transition {
  private readonly steps: number;
  private endsAt: number;

  constructor(
    private readonly style: TransitionStyle,
    readonly region: Region,
    private readonly startedAt: number,
  ) {
    this.steps = (style.effect === 'roll' ? region.rows * MATRIX_ROW_DOTS : region.width) - 1;
    this.endsAt = startedAt + (style.effect === 'none' || this.steps === 0 ? 0 : style.ms);
  }

  isRunning(now: number): boolean {
    return now < this.endsAt;
  }

  /** A picture that its owner no longer draws. If it finds no font slots, the transition is left out. */
  frozen(rows: Rows): Rows {
    const giveWay = (): void => {
      this.endsAt = this.startedAt;
    };
    const freeze = (cell: Cell): Cell => (cell.glyph.kind === 'bitmap' ? { ...cell, giveWay, decorative: true } : cell);
    return rows.map((cells) => cells.map(freeze));
  }

  blend(from: Rows, to: Rows, moment: Moment): Rows {
    const { region, steps, style } = this;
    const [elapsed, stepMs] = [moment.now - this.startedAt, style.ms / steps];
    const step = Math.min(steps, 1 + Math.floor(elapsed / stepMs + 1e-6));
    const msToNext = stepMs < SHORTEST_STEP_MS ? SHORTEST_STEP_MS : step * stepMs - elapsed;
    moment.wakeIn(Math.min(msToNext, this.endsAt - moment.now));
    const pick = (row: number, column: number): Cell => {
      if (style.effect === 'roll') return rolled(from, to, region, row, column, step);
      if (style.effect === 'wipe') return cellAt(column < step ? to : from, row, column);
      const place = column + step;
      return place < region.width ? cellAt(from, row, place) : cellAt(to, row, place - region.width);
    };
    return times(region.rows, (row) => times(region.width, (column) => pick(row, column)));
  }
}
