import type { ChipState } from '../chips/chip';
import type { Digit } from '../chips/digit';
import type { AnnunciatorState, TubeState } from '../chips/tube';
import type { Allocation } from '../glyphs/font-cache';
import { at, filled } from '../input/arrays';
import { has } from '../models/models';
import type { Cell } from '../text/cell';
import { Moment, type Canvas } from '../display/canvas';
import { advance, compose, type ContentView } from './compose';
import { allocateFonts, toDigits } from './digits';
import type { Display } from '../display/display';
import { identifyModules } from './identify';
import { splitModules, toModules } from './modules';

/** A display at one moment. */
export interface Rendering {
  readonly chips: readonly ChipState[];
  /** The first blink phase, row after row. */
  readonly cells: readonly Cell[];
  readonly content: ContentView;
  /** One, or one for each cell from the left. */
  readonly levels: readonly number[];
  /** Whether blinking starts again from its first phase. */
  readonly restartBlink: boolean;
  /** When it next changes by itself. */
  readonly nextAt: number;
}

/** `freeze` is the last picture before a stop, which must not be a timer's blank phase. `dark` also shuts down. */
export type Ending = 'freeze' | 'dark';

/** Each attempt that runs out of font slots makes some cell do without one, so this ends. */
function composeWithFonts(
  display: Display,
  moment: Moment,
): { canvas: Canvas; content: ContentView; fonts: Allocation[] } {
  for (let isRetry = false; ; isRetry = true) {
    const { canvas, content } = compose(display, moment, isRetry);
    const { fonts, complete } = allocateFonts(display, canvas);
    if (complete) return { canvas, content, fonts };
  }
}

/** Digits without a cell take their chip's first level, so that one level for all is one value in every register. */
function chipLevels({ geometry, settings }: Display, levels: readonly number[]): number[][] {
  if (levels.length === 1) return filled(settings.setups.length, filled(at(settings.setups, 0).scanned, at(levels, 0)));
  const chips: number[][] = [];
  geometry.places.forEach(({ unit, digit }, cell) => {
    const level = at(levels, cell);
    chips[unit] ??= new Array<number>(at(settings.setups, unit).scanned).fill(level);
    chips[unit].fill(level, digit, digit + (geometry.bicolor ? 2 : 1));
  });
  return chips;
}

const NO_FONT: ChipState['font'] = [];
const NO_TUBE: TubeState = { cursor: undefined, annunciators: [], ports: {} };

function tubeState({ geometry, marks, units }: Display, unit: number, moment: Moment): TubeState {
  const { cursor } = marks;
  const byGrid: AnnunciatorState[][] = [];
  for (const [cell, states] of marks.annunciators()) {
    const place = at(geometry.places, cell);
    if (place.unit === unit) byGrid[place.digit] = states;
  }
  const place = cursor?.on ? at(geometry.places, cursor.cell) : undefined;
  return {
    cursor: cursor && place?.unit === unit ? { digit: place.digit, row: cursor.row, blink: cursor.blink } : undefined,
    annunciators: byGrid,
    ports: at(units, unit).ports.advance(moment),
  };
}

function digitsOf(display: Display, cells: readonly Cell[], fonts: readonly Allocation[]): Digit[][] {
  const { matrix } = display.settings;
  if (!matrix) return toDigits(display, cells, fonts);
  return display.identifying && !display.testing ? splitModules(identifyModules(matrix)) : toModules(matrix, cells);
}

export function render(display: Display, now: number, epochMs: number, ending?: Ending): Rendering {
  const { blink, settings } = display;
  const softwareTest = display.testing && display.testsInSoftware;
  const running = ending !== 'dark' && (display.on || softwareTest);
  if (ending || !running) display.silence();

  const moment = new Moment(now, epochMs);
  advance(display, moment);
  // Nobody sees a dark display scroll or blink, so those ask for no timer.
  const motion = running ? moment : new Moment(now, epochMs, moment);
  const { canvas, content, fonts } = composeWithFonts(display, motion);
  const blinking = blink.pattern !== undefined || canvas.blinks;
  const restartBlink = blink.advance(now, blinking);
  const hasPlanes = has(settings.model, 'planes');
  const showsSecond = blinking && !hasPlanes && !ending && blink.isSecondPhase(motion);
  const digits = digitsOf(display, showsSecond ? canvas.second : canvas.first, fonts);
  const alternates = blinking && hasPlanes ? toDigits(display, canvas.second, fonts) : [];
  const levels = display.levels.advance(moment);

  const isTube = has(settings.model, 'tube');
  const testing = ending !== 'dark' && display.testing && !softwareTest;
  const fastBlink = blink.rate === 'fast';
  const chips = chipLevels(display, levels).map((unitLevels, unit) => ({
    running,
    testing,
    fastBlink,
    digits: at(digits, unit),
    alternate: alternates[unit],
    levels: unitLevels,
    font: fonts[unit]?.font ?? NO_FONT,
    tube: isTube ? tubeState(display, unit, moment) : NO_TUBE,
  }));
  return { chips, cells: canvas.first, content, levels, restartBlink, nextAt: moment.nextAt };
}
