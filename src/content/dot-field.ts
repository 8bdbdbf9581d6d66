import type { Rows } from '../display/canvas';
import type { Region } from '../display/region';
import { MATRIX_ROW_DOTS } from '../glyphs/dot-font';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from '../glyphs/glyph';
import { times } from '../input/arrays';
import { has, need, type Model } from '../models/models';
import { pictureCell, pictureColumns, type Colors } from '../text/cell';

/** A region as a field of dots: on a matrix, or running through 5×7 cells. */
export class DotField {
  readonly width: number;
  readonly height: number;
  private readonly isMatrix: boolean;

  /** Throws `UNSUPPORTED` for a display of segments. `what` is for its message. */
  constructor(
    readonly region: Region,
    private readonly colors: Colors,
    model: Model,
    what: string,
  ) {
    this.isMatrix = has(model, 'matrix');
    need(model, ['font', 'matrix'], `dots for ${what}`);
    this.width = region.width * (this.isMatrix ? 1 : GLYPH_WIDTH);
    this.height = region.rows * (this.isMatrix ? MATRIX_ROW_DOTS : GLYPH_HEIGHT);
  }

  /** `isLit` is asked about each dot, counted from the top left. */
  draw(isLit: (x: number, y: number) => boolean): Rows {
    const { region, colors } = this;
    const rowDots = this.height / region.rows;
    return times(region.rows, (row) => {
      const columns = times(this.width, (x) => {
        let dots = 0;
        for (let y = 0; y < rowDots; y++) if (isLit(x, row * rowDots + y)) dots |= 1 << y;
        return dots;
      });
      if (this.isMatrix) return pictureColumns(columns, colors);
      return times(region.width, (cell) => {
        return pictureCell(columns.slice(cell * GLYPH_WIDTH, (cell + 1) * GLYPH_WIDTH), false, colors);
      });
    });
  }
}
