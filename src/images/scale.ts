import { times } from '../input/arrays';
import type { Size } from './image';

/** The largest size of the same shape within `most`. Nothing is enlarged. */
export function fitted({ width, height }: Size, most: Size): Size {
  const scale = Math.min(1, most.width / width, most.height / height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** The samples that one dot of the result covers along a side, and the share that each has in it. */
export interface Span {
  readonly first: number;
  readonly shares: readonly number[];
}

/** Cuts a side of `length` dots, with a sample for every `step`, into parts of `part` dots. */
export function spans(length: number, step: number, part: number): Span[] {
  return times(Math.ceil(length / part - 1e-9), (index) => {
    const [start, end] = [index * part, Math.min(length, (index + 1) * part)];
    const first = Math.floor(start / step);
    const shares = times(Math.ceil(end / step) - first, (offset) => {
      const from = (first + offset) * step;
      return (Math.min(end, from + step) - Math.max(start, from)) / (end - start);
    });
    return { first, shares };
  });
}

/** The mean shades of each area. `shades` has rows of `width` samples. */
export function averaged(shades: Uint8Array, width: number, across: Span[], down: Span[]): Uint8Array {
  const means = new Uint8Array(across.length * down.length * 2);
  let place = 0;
  for (const rows of down) {
    for (const { first, shares } of across) {
      let light = 0.5;
      let dark = 0.5;
      for (let y = 0; y < rows.shares.length; y++) {
        const rowShare = rows.shares[y] ?? 0;
        const start = ((rows.first + y) * width + first) * 2;
        for (let x = 0; x < shares.length; x++) {
          const share = rowShare * (shares[x] ?? 0);
          light += share * (shades[start + x * 2] ?? 0);
          dark += share * (shades[start + x * 2 + 1] ?? 0);
        }
      }
      means[place++] = light;
      means[place++] = dark;
    }
  }
  return means;
}
