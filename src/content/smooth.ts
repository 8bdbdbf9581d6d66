import { FONT_SLOTS, GLYPH_WIDTH, type Columns } from '../glyphs/glyph';
import { ROM_GLYPHS } from '../glyphs/rom';
import { at, times } from '../input/arrays';
import { bitmapGlyph, type Cell } from '../text/cell';
import type { Surface } from '../display/canvas';
import type { Region } from '../display/region';

/** A cell's five columns, and the gap to the next, so that letters do not touch on their way across. */
export const SMOOTH_STEPS = GLYPH_WIDTH + 1;

/** Every cell needs two slots: the next step is loaded while the present one is still shown. */
export function hasRoomForSmooth(
  { geometry, faces: { glyphs } }: Surface,
  region: Region,
  scrollingRows: number,
): boolean {
  const free = FONT_SLOTS - glyphs.pinned.filter(Boolean).length;
  const needed = geometry.fitted.map(() => 0);
  for (const { unit } of geometry.places.slice(region.start, region.start + region.width)) {
    needed[unit] = at(needed, unit) + 2 * scrollingRows;
  }
  return Math.max(...needed) <= free;
}

function columnsOf({ glyph }: Cell): Columns {
  if (glyph.kind === 'bitmap') return glyph.columns;
  return (glyph.kind === 'rom' ? ROM_GLYPHS.get(glyph.char) : undefined) ?? [];
}

/** What a cell shows when `left` has moved `shift` columns out of it, and `right` is on its way in. */
function between(left: Cell, right: Cell, shift: number, giveWay: () => void): Cell {
  const [leaving, coming] = [columnsOf(left), columnsOf(right)];
  const columns = times(GLYPH_WIDTH, (column) => leaving[column + shift] ?? coming[column + shift - SMOOTH_STEPS] ?? 0);
  const { text, point, colors } = shift * 2 < SMOOTH_STEPS ? left : right;
  return { text, point, colors, glyph: bitmapGlyph(columns), giveWay, decorative: true };
}

/** The steps of one row's smooth scroll. Each passes through every cell in turn, so it is made only once. */
export class SmoothSteps {
  private readonly made: (Cell | undefined)[];
  private readonly period: number;

  constructor(
    private readonly cells: readonly Cell[],
    gapCells: number,
    private readonly gap: Cell,
    private readonly giveWay: () => void,
  ) {
    this.period = cells.length + gapCells;
    this.made = new Array<Cell | undefined>(this.period * SMOOTH_STEPS);
  }

  /** The cells in view, so many steps from the beginning. */
  window(offset: number, width: number): Cell[] {
    const first = Math.floor(offset / SMOOTH_STEPS);
    const shown = new Array<Cell>(width);
    for (let column = 0; column < width; column++) shown[column] = this.at(first + column, offset % SMOOTH_STEPS);
    return shown;
  }

  private at(index: number, shift: number): Cell {
    const { cells, period, gap } = this;
    const left = index % period;
    return (this.made[shift * period + left] ??= between(
      cells[left] ?? gap,
      cells[(left + 1) % period] ?? gap,
      shift,
      this.giveWay,
    ));
  }
}
