import type { Feature } from '../../chips/chip';
import { MATRIX_FONTS } from '../../glyphs/matrix-fonts';
import { isRecord } from '../../input/parsers';
import { has } from '../../models/models';
import { REGION_OPTIONS } from '../../settings/node-options';
import { listControl, type Choice } from '../form/controls';
import type { ChipFacts, Field, Section } from '../form/spec';
import { asTyped, readOr, type Values } from '../form/values';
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

export const ROW: Field = { name: 'row', needs: hasRows };
export const COLOR: Field = { name: 'color', needs: hasColors };
export const UNIT: Field = { name: 'unit', needs: ({ settings }) => !settings || settings.setups.length > 1 };

/** On a matrix a cell is a column of dots, and the form says so. */
export const onMatrix = ({ model }: ChipFacts): 'matrix' | undefined =>
  model && has(model, 'matrix') ? 'matrix' : undefined;

export const REGION: Section = {
  fold: 'region',
  parts: [{ name: 'start', variant: onMatrix }, { name: 'width', variant: onMatrix }, ROW],
};

/** The built-in fonts, and those that the flow's font nodes name. */
function fontNames(): string[] {
  const named = RED.nodes
    .filterNodes({ type: 'max-font' })
    .map((node) => (isRecord(node) ? asTyped(node.fontName) : ''));
  return [...new Set([...MATRIX_FONTS.keys(), ...named.filter(Boolean)])];
}

export const FONT: Field = {
  name: 'font',
  control(setup) {
    const [names, font] = [fontNames(), asTyped(setup.stored.font) || 'normal'];
    const choices = names.map((name): Choice => [name, setup.text(`choice.${name}`) ?? name]);
    return listControl(setup, choices, names.includes(font) ? font : undefined);
  },
  needs: (chip) => onMatrix(chip) !== undefined,
};
export const PROGRESS: Field = { name: 'progress', needs: FONT.needs };

/** For a label: nothing for the whole display, and otherwise such as `row 1, 4–7`. */
export function describeRegion(values: Values): string {
  const start = readOr(REGION_OPTIONS.start, values.start);
  const width = readOr(REGION_OPTIONS.width, values.width);
  const row = readOr(REGION_OPTIONS.row, values.row);
  const toEnd = start > 0 ? `${start}…` : '';
  const cells = width === undefined ? toEnd : width === 1 ? String(start) : `${start}–${start + width - 1}`;
  return [row === undefined ? '' : t('form.row', { row }), cells].filter(Boolean).join(', ');
}
