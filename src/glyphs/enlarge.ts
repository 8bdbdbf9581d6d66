import { at, times } from '../input/arrays';
import { GLYPH_HEIGHT, type Columns } from './glyph';

/** Where each of five columns goes. The wide spacing keeps a gap of one dot open between thick strokes. */
const NARROW = [0, 1, 2, 3, 4];
const WIDE = [0, 1, 3, 5, 6];
/** An accent and the blank under it. */
const ACCENT_DOTS = 4;
const BASELINE = 2 * GLYPH_HEIGHT;

/** Traces a 5×7 picture at twice its height, with a pen of 2×2 dots. */
export function enlarge(columns: Columns): number[] {
  const lit = (x: number, y: number): boolean => y >= 0 && (((columns[x] ?? 0) >> y) & 1) === 1;
  const inBar = (x: number, y: number): boolean => lit(x - 1, y) || lit(x + 1, y);
  const hasGap = columns.some((dots, x) => dots & ~(columns[x + 1] ?? 0) & (columns[x + 2] ?? 0));
  const places = hasGap ? WIDE : NARROW;
  const large = times(at(places, columns.length - 1) + 2, () => 0);
  const pen = (x: number, y: number): void => {
    for (const column of [x, x + 1]) large[column] = at(large, column) | (0b11 << y);
  };
  places.forEach((place, x) => {
    for (let y = 0; y < GLYPH_HEIGHT; y++) {
      if (!lit(x, y)) continue;
      pen(place, 2 * y);
      for (const side of [x - 1, x + 1]) {
        if (!lit(side, y + 1) || lit(side, y) || lit(x, y + 1)) continue;
        // A stem that meets a bar at a corner reaches into it, which rounds the corner.
        const other = at(places, side);
        if (inBar(x, y) !== inBar(side, y + 1)) pen(inBar(x, y) ? other : place, 2 * y + 1);
        else if (Math.abs(other - place) > 1) pen((other + place) / 2, 2 * y + 1);
      }
    }
  });
  return large;
}

/** The row that is missed least: one of the longest run of equal rows. */
function spareRow(columns: readonly number[]): number | undefined {
  let [spare, longest, run]: [number | undefined, number, number] = [undefined, 0, 0];
  for (let y = 1; y < BASELINE; y++) {
    const repeats = columns.every((dots) => ((dots >> y) & 1) === ((dots >> (y - 1)) & 1));
    run = repeats && columns.some((dots) => (dots >> y) & 1) ? run + 1 : 0;
    if (run > longest) [spare, longest] = [y, run];
  }
  return spare;
}

/** Centres an accent above a large letter. A tall letter gives up rows for it, if it has enough to spare. */
export function withAccent(letter: readonly number[], accent: readonly number[]): number[] | undefined {
  if (letter.some((dots) => dots % (1 << ACCENT_DOTS) !== 0)) {
    const y = spareRow(letter);
    if (y === undefined) return undefined;
    const lowered = letter.map((dots) => ((dots >> (y + 1)) << (y + 1)) | ((dots % (1 << y)) << 1));
    return withAccent(lowered, accent);
  }
  return overlaid(letter, accent);
}

/** Hangs a mark under a large letter, unless a descender is there. */
export function withMarkBelow(letter: readonly number[], mark: readonly number[]): number[] | undefined {
  if (letter.some((dots) => dots >> BASELINE)) return undefined;
  return overlaid(
    letter,
    mark.map((dots) => dots << BASELINE),
  );
}

function overlaid(letter: readonly number[], mark: readonly number[]): number[] {
  const width = Math.max(letter.length, mark.length);
  const centred = (columns: readonly number[], x: number): number => columns[x - ((width - columns.length) >> 1)] ?? 0;
  return times(width, (x) => centred(letter, x) | centred(mark, x));
}
