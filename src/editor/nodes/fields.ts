import type { Feature } from '../../chips/chip';
import { has } from '../../models/models';
import { REGION_OPTIONS } from '../../settings/node-options';
import { selectControl } from '../form/controls';
import type { ChipFacts, Field, Section } from '../form/spec';
import { readOr, type Values } from '../form/values';
import { t } from '../i18n';

// Fields that several nodes have. While the display is not known, all that it might have is offered.

export function feature(name: Feature): (chip: ChipFacts) => boolean {
  return ({ model }) => !model || has(model, name);
}

export function hasRows(chip: ChipFacts): boolean {
  return chip.settings ? chip.settings.geometry.rows > 1 : feature('tube')(chip);
}

export function hasColors(chip: ChipFacts): boolean {
  return chip.settings ? chip.settings.geometry.bicolor : feature('bicolor')(chip);
}

export const ROW: Field = { name: 'row', control: (setup) => selectControl(setup, [0, 1]), needs: hasRows };
export const COLOR: Field = { name: 'color', needs: hasColors };
export const UNIT: Field = { name: 'unit', needs: ({ settings }) => !settings || settings.setups.length > 1 };

export const REGION: Section = { fold: 'region', parts: ['start', 'width', ROW] };

/** For a label: nothing for the whole display, and otherwise such as `row 1, 4–7`. */
export function describeRegion(values: Values): string {
  const start = readOr(REGION_OPTIONS.start, values.start);
  const width = readOr(REGION_OPTIONS.width, values.width);
  const row = readOr(REGION_OPTIONS.row, values.row);
  const toEnd = start > 0 ? `${start}…` : '';
  const cells = width === undefined ? toEnd : width === 1 ? String(start) : `${start}–${start + width - 1}`;
  return [row === undefined ? '' : t('form.row', { row }), cells].filter(Boolean).join(', ');
}
