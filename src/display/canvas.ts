import { filled, range } from '../input/arrays';
import type { Geometry } from '../settings/geometry';
import { BLANK, type Cell } from '../text/cell';
import type { Faces } from './faces';
import type { Region } from './region';

export type Rows = readonly (readonly Cell[])[];

/** A point in time at which a picture is made, and what its makers ask of the scheduler. */
export class Moment {
  /** When the picture next changes by itself. */
  nextAt = Infinity;

  constructor(
    readonly now: number,
    readonly epochMs: number,
    /** Set for a dark display's picture: the moment that the scheduler heeds instead of this one. */
    private readonly heeded?: Moment,
  ) {}

  wakeIn(ms: number): void {
    this.nextAt = Math.min(this.nextAt, this.now + ms);
  }

  /** Like `wakeIn`, but also while the display is dark. */
  deadlineIn(ms: number): void {
    (this.heeded ?? this).wakeIn(ms);
  }
}

/** What content needs to know about the display that it is drawn on. */
export interface Surface {
  readonly geometry: Geometry;
  readonly faces: Faces;
  /** Tells the user something, once. */
  notice(text: string): void;
}

/** Both blink phases of every cell, row after row. */
export class Canvas {
  readonly first: Cell[];
  /** The texts drawn so far of which only a part is in view. */
  readonly scrolling: { readonly region: Region; readonly text: string }[] = [];
  /** Most pictures do not blink, so it is made only when it is asked for. Until then it equals the first. */
  private secondPhase: Cell[] | undefined;

  constructor(
    readonly surface: Surface,
    readonly moment: Moment,
    /** Set while a picture is made again because the font slots ran out. */
    readonly isRetry = false,
  ) {
    this.first = filled(surface.geometry.width * surface.geometry.rows, BLANK);
  }

  get second(): Cell[] {
    return (this.secondPhase ??= this.first.slice());
  }

  get blinks(): boolean {
    return this.secondPhase?.some((cell, index) => cell !== this.first[index]) ?? false;
  }

  /** What has been drawn in the region so far, in the first phase. */
  read({ start, width, row, rows }: Region): Rows {
    return range(rows, row).map((each) => {
      const offset = each * this.surface.geometry.width + start;
      return this.first.slice(offset, offset + width);
    });
  }

  /** Fills the whole region: what `rows` leaves out is blank. */
  draw(region: Region, rows: Rows, alternate: Rows = rows): void {
    if (alternate !== rows || this.secondPhase) this.drawPhase(this.second, region, alternate);
    this.drawPhase(this.first, region, rows);
  }

  private drawPhase(phase: Cell[], region: Region, rows: Rows): void {
    for (let row = 0; row < region.rows; row++) {
      const offset = (region.row + row) * this.surface.geometry.width + region.start;
      const cells = rows[row] ?? [];
      for (let column = 0; column < region.width; column++) phase[offset + column] = cells[column] ?? BLANK;
    }
  }
}
