import { GLYPH_WIDTH } from '../glyphs/glyph';
import { GlyphTable } from '../glyphs/glyph-table';
import { at, times } from '../input/arrays';
import { has } from '../models/models';
import { LEDS, pictureCell, PICTURE_TEXT, PLAIN, segmentCell, type Cell } from '../text/cell';
import { typeset } from '../text/typeset';
import { Canvas, type Moment } from '../display/canvas';
import type { Display } from '../display/display';

function allLit(display: Display): Cell {
  const colors = { ink: LEDS.yellow, paper: LEDS.none };
  if (has(display.settings.model, 'segments')) return segmentCell(PICTURE_TEXT, 0xff, colors);
  return pictureCell(new Array<number>(GLYPH_WIDTH).fill(0x7f), true, colors);
}

/** The last digit of each cell's wired position, in the chip's own font. */
function wiredPositions({ geometry, faces }: Display): Cell[] {
  const digits = geometry.places.map(({ position }) => position % 10).join('');
  return typeset(digits, { ...at(faces, 0), glyphs: new GlyphTable() }, PLAIN);
}

/** Lets time pass: notifications end, pages turn, the clock moves on. */
export function advance(display: Display, moment: Moment): void {
  display.notifications.advance(moment, display, display.lit);
  for (const content of display.owners.contents) content.advance?.(moment);
}

/** From the bottom up: what was written, its blinking, notifications, and the tests. */
export function compose(display: Display, moment: Moment, isRetry: boolean): Canvas {
  const canvas = new Canvas(display, moment, isRetry);
  const { whole } = display;
  display.layers.paint(canvas);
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
    canvas.draw(whole, [row, row]);
  }
  return canvas;
}
