import { locateDot, MODULE_DOTS, pictureSize, type MatrixWiring } from '../chips/matrix-wiring';
import { range } from '../input/arrays';

/** A rectangle of cells. */
export interface Region {
  readonly start: number;
  readonly width: number;
  readonly row: number;
  readonly rows: number;
}

export function contains(outer: Region, inner: Region): boolean {
  const across = outer.start <= inner.start && outer.start + outer.width >= inner.start + inner.width;
  return across && outer.row <= inner.row && outer.row + outer.rows >= inner.row + inner.rows;
}

export function isSameRegion(a: Region, b: Region): boolean {
  return contains(a, b) && contains(b, a);
}

export function overlaps(a: Region, b: Region): boolean {
  const across = a.start < b.start + b.width && b.start < a.start + a.width;
  return across && a.row < b.row + b.rows && b.row < a.row + a.rows;
}

/** Whether the others leave none of its cells free. */
export function isCovered({ start, width, row, rows }: Region, others: readonly Region[]): boolean {
  const fromLeft = others.toSorted((a, b) => a.start - b.start);
  return range(rows, row).every((each) => {
    const inRow = fromLeft.filter((other) => other.row <= each && each < other.row + other.rows);
    const reach = (end: number, other: Region): number =>
      other.start <= end ? Math.max(end, other.start + other.width) : end;
    return inRow.reduce(reach, start) >= start + width;
  });
}

/** The cells of a matrix that one chip shows. */
export function moduleRegion(wiring: MatrixWiring, unit: number): Region {
  const across = pictureSize(wiring).width / MODULE_DOTS;
  const blockAt = (index: number): Region => {
    return { start: (index % across) * MODULE_DOTS, width: MODULE_DOTS, row: Math.floor(index / across), rows: 1 };
  };
  const isOwn = ({ start, row }: Region): boolean => locateDot(wiring, start, row * MODULE_DOTS).unit === unit;
  return blockAt(range(wiring.modules).findIndex((index) => isOwn(blockAt(index))));
}
