import { at } from '../input/arrays';
import type { Panel } from './panel';
import { FACES } from './svg';

/** Where `drawPanel` puts things, in its viewBox's units. Each cell and row has half of the gaps around it. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly cells: { readonly left: number; readonly width: number };
  /** The top of each row, and then the bottom of the last. */
  readonly rowEdges: readonly number[];
}

export function layoutOf({ style, rows }: Panel): Layout {
  const face = FACES[style];
  const { margin, rowGap } = face;
  const rowEdges = [margin - rowGap / 2];
  for (const row of rows) rowEdges.push(at(rowEdges, rowEdges.length - 1) + face.size(row).height + rowGap);
  const widest = rows.reduce((one, other) => (face.size(other).width > face.size(one).width ? other : one));
  const { width } = face.size(widest);
  const pitch = face.size({ ...widest, cells: [...widest.cells, at(widest.cells, 0)] }).width - width;
  const span = pitch * widest.cells.length;
  return {
    width: width + 2 * margin,
    height: at(rowEdges, rows.length) - rowGap / 2 + margin,
    cells: { left: margin - (span - width) / 2, width: span },
    rowEdges,
  };
}
