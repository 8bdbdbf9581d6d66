import { GLYPH_WIDTH } from '../glyphs/glyph';
import { GlyphTable } from '../glyphs/glyph-table';
import { times } from '../input/arrays';
import { has } from '../models/models';
import { columnCell, LEDS, pictureCell, PICTURE_TEXT, PLAIN, segmentCell, type Cell } from '../text/cell';
import { CellFace } from '../text/cell-face';
import { Canvas, type Moment } from '../display/canvas';
import type { Display } from '../display/display';

function allLit(display: Display): Cell {
  if (display.settings.matrix) return columnCell(0xff, PLAIN);
  const colors = { ink: LEDS.yellow, paper: LEDS.none };
  if (has(display.settings.model, 'segments')) return segmentCell(PICTURE_TEXT, 0xff, colors);
  return pictureCell(new Array<number>(GLYPH_WIDTH).fill(0x7f), true, colors);
}

/** The last digit of each cell's wired position, in the chip's own font. */
function wiredPositions({ geometry, settings }: Display): Cell[] {
  const digits = geometry.places.map(({ position }) => position % 10).join('');
  return new CellFace(has(settings.model, 'segments'), [], new GlyphTable()).typeset(digits, PLAIN);
}

/** Lets time pass: notifications end, pages turn, the clock moves on. */
export function advance(display: Display, moment: Moment): void {
  display.notifications.advance(moment, display, display.lit);
  for (const content of display.owners.contents) content.advance?.(moment);
}

/** What was written, without what lies over it. */
export interface ContentView {
  readonly cells: readonly Cell[];
  readonly scrolling: Canvas['scrolling'];
}

/** From the bottom up: what was written, its blinking, notifications, and the tests. */
export function compose(display: Display, moment: Moment, isRetry: boolean): { canvas: Canvas; content: ContentView } {
  const canvas = new Canvas(display, moment, isRetry);
  const { whole } = display;
  display.layers.paint(canvas);
  const isBare = display.lit && !display.notifications.covers(whole);
  const content = { cells: isBare ? canvas.first : canvas.first.slice(), scrolling: canvas.scrolling.slice() };
  display.blink.paint(canvas);
  display.notifications.paint(canvas);
  if (display.identifying) {
    canvas.draw(
      whole,
      times(whole.rows, () => wiredPositions(display)),
    );
  }
  if (display.testing && display.testsInSoftware) {
    const row = new Array<Cell>(whole.width).fill(allLit(display));
    canvas.draw(
      whole,
      times(whole.rows, () => row),
    );
  }
  return { canvas, content };
}
