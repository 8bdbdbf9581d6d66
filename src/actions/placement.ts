import type { Display } from '../display/display';
import type { Region } from '../display/region';
import type { TransitionStyle } from '../display/transition';
import { DisplayError, invalid } from '../input/errors';
import type { Options } from '../input/options';
import { modelsWith, need } from '../models/models';
import type { REGION_OPTIONS } from '../settings/node-options';
import { LEDS, type Colors } from '../text/cell';

/** Refuses a cell, row or unit that the display does not have. */
export function checkIndex(name: string, index: number, count: number, things: string): number {
  if (index < count) return index;
  throw invalid(name, index, `is past the display's ${count} ${things}`, count > 1 ? `0 to ${count - 1}` : '0');
}

export function checkCell(name: string, cell: number, { geometry }: Display): number {
  return checkIndex(name, cell, geometry.width, 'cells');
}

export function checkRow(row: number, { geometry }: Display): number {
  return checkIndex('row', row, geometry.rows, geometry.rows > 1 ? 'rows' : 'row');
}

export function checkUnit(unit: number, { units }: Display): number {
  return checkIndex('unit', unit, units.length, units.length > 1 ? 'chips' : 'chip');
}

export function readRegion({ start, width, row }: Options<typeof REGION_OPTIONS>, display: Display): Region {
  const room = display.geometry.width - checkCell('start', start, display);
  if (width !== undefined && width > room) {
    throw invalid(
      'width',
      width,
      `runs past the end of the display from start ${start}`,
      room > 1 ? `1 to ${room}` : '1',
    );
  }
  const rows = row === undefined ? { row: 0, rows: display.geometry.rows } : { row: checkRow(row, display), rows: 1 };
  return { start, width: width ?? room, ...rows };
}

interface ColorOptions {
  readonly color: keyof typeof LEDS;
  readonly background?: keyof typeof LEDS;
  readonly invert?: boolean;
}

export function readColors({ color, background = 'none', invert }: ColorOptions, { settings }: Display): Colors {
  if (invert) need(settings.model, 'invert', 'inverted digits');
  if (!settings.geometry.bicolor && (color !== 'green' || background !== 'none')) {
    const asked = color === 'green' ? `background is "${background}"` : `color is "${color}"`;
    const remedy = `Colours take a ${modelsWith('bicolor')}: turn bicolor on in its settings`;
    throw new DisplayError('UNSUPPORTED', `${asked}, but this ${settings.model.name} has one colour. ${remedy}.`);
  }
  return invert ? { ink: LEDS[background], paper: LEDS[color] } : { ink: LEDS[color], paper: LEDS[background] };
}

export function readTransition(
  { transition: effect, transitionMs: ms }: { transition: TransitionStyle['effect']; transitionMs: number },
  { settings }: Display,
): TransitionStyle {
  if (effect === 'roll') need(settings.model, 'matrix', 'rows of dots for the transition "roll"');
  return { effect, ms };
}
