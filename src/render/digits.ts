import { packDigit, type Digit } from '../chips/digit';
import { BLANK_CODE, romCode } from '../chips/font-ram';
import type { Allocation, Bitmap } from '../glyphs/font-cache';
import { FONT_SLOTS } from '../glyphs/glyph';
import { at, filled } from '../input/arrays';
import { has } from '../models/models';
import { BLANK, LEDS, type Cell, type Glyph } from '../text/cell';
import type { Canvas } from '../display/canvas';
import type { Display } from '../display/display';

type BitmapCell = Cell & { readonly glyph: Bitmap };

const hasBitmap = (cell: Cell): cell is BitmapCell => cell.glyph.kind === 'bitmap';

/** Pixels first, because they cannot give way; then text from the left; then what is only there to look better. */
const rank = ({ giveWay, decorative }: Cell): number => (decorative ? 2 : giveWay ? 1 : 0);

/** Gives out each chip's font slots. `complete` is false if some cell found none and will be drawn another way. */
export function allocateFonts(display: Display, canvas: Canvas): { fonts: Allocation[]; complete: boolean } {
  if (!has(display.settings.model, 'font')) return { fonts: [], complete: true };
  const { places, width } = display.geometry;
  const { pinned } = display.glyphs.table;
  const wanted = display.units.map((): BitmapCell[] => []);
  const want = (cell: Cell, index: number): void => {
    if (hasBitmap(cell)) at(wanted, at(places, index % width).unit).push(cell);
  };
  canvas.first.forEach(want);
  if (canvas.blinks) canvas.second.forEach((cell, index) => cell !== canvas.first[index] && want(cell, index));
  let complete = true;
  const fonts = display.units.map(({ fontCache }, unit) => {
    const needs = at(wanted, unit);
    if (needs.some((cell) => rank(cell) !== rank(at(needs, 0)))) needs.sort((a, b) => rank(a) - rank(b));
    const allocation = fontCache.allocate(pinned, needs);
    // So few all find a slot.
    if (pinned.length + needs.length <= FONT_SLOTS) return allocation;
    for (const { giveWay, glyph } of needs) {
      if (!giveWay || allocation.slotOf(glyph) !== undefined) continue;
      giveWay();
      complete = false;
    }
    return allocation;
  });
  return { fonts, complete };
}

function codeOf(glyph: Glyph, font: Allocation | undefined, blank: number): number {
  if (glyph.kind === 'segments') return glyph.segments;
  if (glyph.kind === 'rom') return romCode(glyph.char);
  return glyph.kind === 'bitmap' ? (font?.slotOf(glyph) ?? romCode('?')) : blank;
}

/** What the LEDs of one colour show of a cell: its glyph, the inverse, everything or nothing. */
function toDigit({ glyph, point, colors }: Cell, leds: number, font: Allocation | undefined, blank: number): Digit {
  const ink = (colors.ink & leds) !== 0;
  const paper = (colors.paper & leds) !== 0;
  const hex = glyph.kind === 'segments' ? glyph.hex : undefined;
  return packDigit(ink === paper ? blank : codeOf(glyph, font, blank), point, paper, hex);
}

/** Segments a, b and c change places with d, e and f. The points are now at the top left, so each moves on a cell. */
function upsideDown(cells: readonly Cell[], isTest: boolean): Cell[] {
  return cells.map((cell, index) => {
    const lit = cell.glyph.kind === 'segments' ? cell.glyph.segments : 0;
    const segments = ((lit & 0x70) >> 3) | ((lit & 0x0e) << 3) | (lit & 0x01);
    return { ...cell, glyph: { kind: 'segments', segments }, point: cells[index - 1]?.point ?? isTest };
  });
}

/** Sorts one phase's cells into each chip's digit registers. Scanned digits without a cell are blank. */
export function toDigits(display: Display, cells: readonly Cell[], fonts: readonly Allocation[]): Digit[][] {
  const { model, setups, options } = display.settings;
  const { places, width, bicolor } = display.geometry;
  const blank = has(model, 'segments') ? 0 : BLANK_CODE;
  const chips = setups.map(({ scanned, rows }) => filled(scanned * rows, packDigit(blank, false, false)));
  const shown = options.rotate === 180 ? upsideDown(cells, display.testing) : cells;
  for (let index = 0; index < shown.length; index++) {
    const cell = shown[index] ?? BLANK;
    const { unit, digit } = at(places, index % width);
    const digits = at(chips, unit);
    const register = Math.floor(index / width) * at(setups, unit).scanned + digit;
    digits[register] = toDigit(cell, LEDS.green, fonts[unit], blank);
    if (bicolor) digits[register + 1] = toDigit(cell, LEDS.red, fonts[unit], blank);
  }
  return chips;
}
