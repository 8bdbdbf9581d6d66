import { overlaps, type Region } from '../display/region';
import { range } from '../input/arrays';
import type { ChipSettings } from '../settings/chip-settings';
import { textOf, type Cell } from '../text/cell';
import type { Rendering } from './render';

/** For each row of a region, the text of its cells. On a matrix each blank column would be a space, so those go. */
export function linesOf(cells: readonly Cell[], { geometry, matrix }: ChipSettings, region: Region): string[] {
  return range(region.rows, region.row).map((row) => {
    const first = row * geometry.width + region.start;
    const line = textOf(cells.slice(first, first + region.width));
    return matrix ? line.replace(/ +/g, ' ').trim() : line;
  });
}

/** What a region says beneath any notification, on one line. A text that scrolls is there in full. */
export function contentText({ content }: Rendering, settings: ChipSettings, region: Region): string {
  const scrolling = content.scrolling.findLast((block) => overlaps(block.region, region));
  return (
    scrolling?.text ??
    linesOf(content.cells, settings, region)
      .map((line) => line.trim())
      .filter(Boolean)
      .join(' ')
  );
}
