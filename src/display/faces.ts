import type { GlyphTable } from '../glyphs/glyph-table';
import { MATRIX_FONTS, NORMAL_FONT } from '../glyphs/matrix-fonts';
import { times } from '../input/arrays';
import { has } from '../models/models';
import { tubeHas, type ChipSettings } from '../settings/chip-settings';
import { CellFace } from '../text/cell-face';
import { DotFace } from '../text/dot-face';
import type { Face } from '../text/face';
import type { Region } from './region';

/** The ways in which a display can set text. It never changes: new glyphs or settings make a new one. */
export class Faces {
  /** One for each row of character cells. */
  private readonly cellFaces: readonly Face[];

  constructor(
    private readonly settings: ChipSettings,
    readonly glyphs: GlyphTable,
  ) {
    const hasSegments = has(settings.model, 'segments');
    this.cellFaces = times(settings.matrix ? 0 : settings.geometry.rows, (row) => {
      const folds = hasSegments ? ['.', ',', ':'] : tubeHas(settings, 'DP', row) ? ['.'] : [];
      return new CellFace(hasSegments, folds, glyphs);
    });
  }

  /** One for each line of text that the rows hold. Only a matrix has a choice of fonts. */
  linesIn({ row, rows }: Pick<Region, 'row' | 'rows'>, fontName = 'normal'): Face[] {
    const { settings, glyphs } = this;
    if (!settings.matrix) return this.cellFaces.slice(row, row + rows);
    const face = new DotFace(MATRIX_FONTS.get(fontName) ?? glyphs.font(fontName) ?? NORMAL_FONT, glyphs, rows);
    return times(Math.floor(rows / face.rows), () => face);
  }
}
