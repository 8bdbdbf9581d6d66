import { bitmapKey } from '../glyphs/font-cache';
import { FONT_SLOTS } from '../glyphs/glyph';
import type { GlyphTable } from '../glyphs/glyph-table';
import { at } from '../input/arrays';
import type { DisplayError } from '../input/errors';
import { tooLarge } from '../input/limits';
import type { BlinkPattern } from './blink';
import { Canvas, Moment, type Surface } from './canvas';
import type { Layer } from './layers';

/** Text can be spelled without font RAM, but pixels cannot: the refusal of a state in which they would not all fit. */
export function slotShortage(
  surface: Surface,
  layers: readonly Layer[],
  blink: BlinkPattern | undefined,
  { pinned }: GlyphTable,
): DisplayError | undefined {
  const { places, fitted, rows, width } = surface.geometry;
  const pins = pinned.filter((columns) => columns !== undefined).map(bitmapKey);
  if (places.length === 0 || pins.length + 2 * rows * Math.max(...fitted) <= FONT_SLOTS) return undefined;

  const canvas = new Canvas(surface, new Moment(0, 0));
  for (const { region, fixed } of layers) canvas.draw(region, fixed ?? [], []);
  blink?.indexes.forEach((index, order) => {
    const cell = blink.fixed?.[order];
    if (cell) canvas.second[index] = cell;
  });
  const keys = fitted.map(() => new Set<number>());
  [...canvas.first, ...canvas.second].forEach(({ glyph }, index) => {
    if (glyph.kind === 'bitmap' && !pins.includes(glyph.key)) at(keys, at(places, index % width).unit).add(glyph.key);
  });
  const unit = keys.findIndex(({ size }) => pins.length + size > FONT_SLOTS);
  if (unit < 0) return undefined;
  const what = `Showing ${at(keys, unit).size} different pixel cells and ${pins.length} pinned glyphs on chip ${unit}`;
  return tooLarge(what, FONT_SLOTS, 'font slots', 'Use fewer different pictures, or pin fewer glyphs');
}
