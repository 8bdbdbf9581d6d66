import { option, optional, type Schema } from '../../input/options';
import { listOf, whole } from '../../input/parsers';
import { MOST_CELLS } from '../../settings/chip-options';
import type { ChipSettings } from '../../settings/chip-settings';
import { checkEach } from '../form/check';
import { readOr, type Values } from '../form/values';

function ranges({ geometry: { width, rows }, setups }: ChipSettings, values: Values): Schema {
  const below = (count: number): ReturnType<typeof whole> => whole(0, count - 1, count > 1 ? `0 to ${count - 1}` : '0');
  const cell = option(below(width), 0);
  const room = width - readOr(cell, values.start);
  return {
    start: cell,
    cell,
    cells: optional(listOf(below(width), MOST_CELLS)),
    width: optional(whole(1, room, room > 1 ? `1 to ${room}` : '1')),
    row: optional(below(rows)),
    unit: optional(below(setups.length)),
  };
}

/** As `checkEach`. An option alone knows only the limits of all displays, so its problem is told with this one's. */
export function checkOn(settings: ChipSettings | undefined, schema: Schema, values: Values): Map<string, string> {
  const problems = checkEach(schema, values);
  if (!settings) return problems;
  return new Map([...problems, ...checkEach(ranges(settings, values), values, [...problems.keys()])]);
}
