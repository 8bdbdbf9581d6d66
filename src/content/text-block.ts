import type { Block } from '../display/block';
import type { Canvas, Rows, Surface } from '../display/canvas';
import type { Faces } from '../display/faces';
import type { Region } from '../display/region';
import type { Stopwatch } from '../display/stopwatch';
import { at, times } from '../input/arrays';
import { blankCell, columnCell, ownDots, type Cell } from '../text/cell';
import { layOut, type LayoutStyle, type Row } from '../text/layout';
import type { Face, Shortage } from '../text/face';
import type { Value } from '../values/value';
import { animated, hasFrames } from './animated';
import { withProgress } from './progress';
import { fromRight, gapOf, passMs, Scroller, windowOn, type Scroll } from './scroll';
import { hasRoomForSmooth, SMOOTH_STEPS, SmoothSteps } from './smooth';

export interface TextStyle extends LayoutStyle {
  readonly region: Region;
  readonly scroll: Scroll['mode'];
  readonly scrollMs: number;
  readonly smooth: boolean;
  readonly font: string;
  readonly progress: number | undefined;
}

const NO_ROOM_TO_BE_SMOOTH =
  'Smooth scrolling needs two free font slots for each cell, and this display lacks them, so it steps by whole ' +
  'cells. Use a narrower region on a 5×7 chip, or turn smooth off.';

const withoutNumbers = (text: string): string => text.replace(/[+\-\u2212]?\d+(?:[.,]\d+)*/g, '0');

function differOnlyInNumbers(one: Value, other: Value | undefined): boolean {
  if (one.kind !== 'text' || other?.kind !== 'text') return one.kind === other?.kind;
  return one.text === other.text || withoutNumbers(one.text) === withoutNumbers(other.text);
}

function looksOf(style: TextStyle): string {
  return JSON.stringify({ ...style, label: withoutNumbers(style.label), progress: undefined });
}

/** The rows that a line takes. In a tall font, its cells hold the dots of those below. */
function rowsOf(cells: readonly Cell[], face: Face): Rows {
  if (face.rows === 1) return [cells];
  const below = (row: number): Cell[] =>
    cells.map((cell) => columnCell((ownDots(cell) >>> (8 * row)) & 0xff, cell.colors));
  return times(face.rows, (row) => (row === 0 ? cells : below(row)));
}

interface Layout {
  readonly faces: Faces;
  readonly face: Face;
  readonly rows: readonly Row[];
  /** How many of them do not fit. */
  readonly scrolling: number;
  readonly isAnimated: boolean;
  readonly canBeSmooth: boolean;
  text?: string;
}

/** Values in a region. They are laid out only when they are drawn, so one that is replaced costs nothing. */
export class TextBlock implements Block {
  readonly region: Region;
  private layout: Layout | undefined;
  /** For each row and the label, the graphemes that found no font slot. */
  private spelled: Map<number | 'label', Set<number>> | undefined;
  /** Set while any row scrolls. */
  private scroller: Scroller | undefined;
  /** The stopwatch of its last view, if all rows fitted then. */
  private fittedOn: Stopwatch | undefined;
  private smoothSteps: WeakMap<readonly Cell[], SmoothSteps> | undefined;
  private smoothFailed = false;

  constructor(
    private readonly values: readonly Value[],
    private readonly style: TextStyle,
  ) {
    this.region = style.region;
  }

  /** A live text keeps its place, or a meter that is read twice a second would never be seen to its end. */
  continues(older: Block): boolean {
    const shown = older.current ?? older;
    if (!(shown instanceof TextBlock) || !(shown.scroller ?? shown.layout?.scrolling)) return false;
    const { values, style } = shown;
    if (values.length !== this.values.length || (style !== this.style && looksOf(style) !== looksOf(this.style))) {
      return false;
    }
    if (!this.values.every((value, row) => differOnlyInNumbers(value, values[row]))) return false;
    [this.scroller, this.smoothFailed] = [shown.scroller, shown.smoothFailed];
    // A scroll keeps its spelling, or its letters would jump.
    if (shown.spelled && JSON.stringify(values) === JSON.stringify(this.values)) this.spelled = shown.spelled;
    return true;
  }

  passMs(surface: Surface): number {
    const { rows, face } = this.laidOut(surface);
    return Math.max(0, ...rows.map((row) => passMs(this.scrollOf(row, face))));
  }

  text(surface: Surface): string {
    const layout = this.laidOut(surface);
    return (layout.text ??= layout.rows
      .map(({ text }) => text)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim());
  }

  /** The cells that the label takes at the start of the first row. */
  labelWidth(surface: Surface): number {
    return this.laidOut(surface).rows[0]?.head.length ?? 0;
  }

  view(canvas: Canvas, stopwatch: Stopwatch, from = 0): Rows {
    const { surface, moment } = canvas;
    // Slots may have come free.
    if (this.spelled && !canvas.isRetry && this.passMs(surface) === 0) this.spelled = this.layout = undefined;
    const { rows, face, scrolling, isAnimated, canBeSmooth } = this.laidOut(surface);
    this.scroller = scrolling > 0 ? this.scrollerOn(stopwatch, from, moment.now) : undefined;
    this.fittedOn = scrolling > 0 ? undefined : stopwatch;
    if (scrolling > 0) canvas.scrolling.push({ region: this.region, text: this.text(surface) });
    const wantsSmooth = this.style.smooth && scrolling > 0;
    const smooth = wantsSmooth && !this.smoothFailed && canBeSmooth;
    if (wantsSmooth && !smooth) surface.notice(NO_ROOM_TO_BE_SMOOTH);

    const shown: (readonly Cell[])[] = [];
    rows.forEach((row, index) => {
      const scroll = this.scrollOf(row, face);
      const position = this.scroller?.position(index, scroll, moment.now, smooth ? SMOOTH_STEPS : 1);
      if (position && stopwatch.running) moment.wakeIn(position.msToNext);
      const body = position ? this.window(row, position.offset, scroll, smooth) : row.body;
      const cells = row.head.length > 0 ? row.head.concat(body) : body;
      shown.push(...rowsOf(isAnimated ? animated(cells, moment) : cells, face));
    });
    return this.withProgress(shown);
  }

  withProgress(rows: Rows): Rows {
    const { progress, colors } = this.style;
    return progress === undefined || rows.length === 0 ? rows : withProgress(rows, this.region, progress, colors);
  }

  /** Each turn of a page has its own stopwatch. A text that a glyph or font has made too long starts at that moment. */
  private scrollerOn(stopwatch: Stopwatch, from: number, now: number): Scroller {
    if (this.scroller?.stopwatch === stopwatch) return this.scroller;
    return new Scroller(stopwatch, this.fittedOn === stopwatch ? stopwatch.elapsed(now) : from);
  }

  private window({ body: cells, isRightToLeft }: Row, moved: number, scroll: Scroll, smooth: boolean): readonly Cell[] {
    const offset = isRightToLeft ? fromRight(scroll, moved, smooth ? SMOOTH_STEPS : 1) : moved;
    const gap = blankCell(this.style.colors);
    if (!smooth) return windowOn(cells, offset, scroll, gap);
    this.smoothSteps ??= new WeakMap();
    let steps = this.smoothSteps.get(cells);
    if (!steps) {
      steps = new SmoothSteps(cells, gapOf(scroll), gap, () => (this.smoothFailed = true));
      this.smoothSteps.set(cells, steps);
    }
    return steps.window(offset, scroll.width);
  }

  private scrollOf({ head, body }: Row, { cellsInStep }: Face): Scroll {
    const { scroll: mode, scrollMs, region } = this.style;
    return {
      mode,
      cellMs: scrollMs / cellsInStep,
      cellsInStep,
      length: body.length,
      width: region.width - head.length,
    };
  }

  private shortage(part: number | 'label'): Shortage {
    return {
      has: (index) => this.spelled?.get(part)?.has(index) ?? false,
      add: (index) => {
        this.spelled ??= new Map();
        this.spelled.set(part, (this.spelled.get(part) ?? new Set<number>()).add(index));
        this.layout = undefined;
      },
    };
  }

  private laidOut(surface: Surface): Layout {
    const { faces } = surface;
    if (this.layout?.faces === faces) return this.layout;
    const lines = faces.linesIn(this.region, this.style.font);
    const sheet = { width: this.region.width, faces: lines, shortage: this.shortage.bind(this) };
    const rows = layOut(this.values, this.style, sheet);
    const scrolling = rows.filter(({ head, body }) => head.length + body.length > this.region.width).length;
    const isAnimated = rows.some(({ head, body }) => head.some(hasFrames) || body.some(hasFrames));
    const face = at(lines, 0);
    const canBeSmooth = this.style.smooth && !face.hasSegments && hasRoomForSmooth(surface, this.region, scrolling);
    return (this.layout = { faces, face, rows, scrolling, isAnimated, canBeSmooth });
  }
}
