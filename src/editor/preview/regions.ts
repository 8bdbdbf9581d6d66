import { overlaps, type Region } from '../../display/region';
import { range } from '../../input/arrays';
import type { Geometry } from '../../settings/geometry';

// A node's region has one row, or all of them.

export type Size = Pick<Geometry, 'width' | 'rows'>;

export interface Spot {
  readonly cell: number;
  readonly row: number;
}

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export function between(from: Spot, to: Spot, { rows }: Size): Region {
  const across = { start: Math.min(from.cell, to.cell), width: Math.abs(from.cell - to.cell) + 1 };
  return from.row === to.row ? { ...across, row: from.row, rows: 1 } : { ...across, row: 0, rows };
}

/** At the display's edge it gets narrower, so that one that fills the display can be moved too. */
export function moved(region: Region, by: number, size: Size): Region {
  const start = clamp(region.start + by, 0, size.width - 1);
  const end = clamp(region.start + region.width + by, start + 1, size.width);
  return { ...region, start, width: end - start };
}

export function widened(region: Region, by: number, size: Size): Region {
  return { ...region, width: clamp(region.width + by, 1, size.width - region.start) };
}

export function movedDown(region: Region, by: number, { rows }: Size): Region {
  const row = region.rows > 1 ? (by > 0 ? rows - 1 : 0) : clamp(region.row + by, 0, rows - 1);
  return { ...region, row, rows: 1 };
}

/** The largest region that none of the others touches. */
export function largestFree(taken: readonly Region[], size: Size): Region | undefined {
  const bands = [{ row: 0, rows: size.rows }, ...range(size.rows).map((row) => ({ row, rows: 1 }))];
  let best: Region | undefined;
  for (const band of bands) {
    const inBand = taken.filter((other) => overlaps(other, { ...band, start: 0, width: size.width }));
    for (const start of [0, ...inBand.map((other) => other.start + other.width)]) {
      const ahead = inBand.filter((other) => other.start + other.width > start);
      const width = Math.min(size.width, ...ahead.map((other) => other.start)) - start;
      if (width * band.rows > (best ? best.width * best.rows : 0)) best = { ...band, start, width };
    }
  }
  return best;
}
