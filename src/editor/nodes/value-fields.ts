import { isUnset } from '../../input/parsers';
import { PAGE_OPTIONS, VALUE_OPTIONS } from '../../settings/node-options';
import type { Field, Section, State } from '../form/spec';
import { isDefault, isEnv, readOr, type Values } from '../form/values';
import { entriesOf } from './pages/entries';
import { COLOR, feature, FONT, hasColors, onMatrix, PROGRESS, hasRows, REGION } from './fields';
import { hasIcons, iconPicker } from './icon-picker';
import { presetRow, VALUE_PRESETS } from './presets';
import { FORMAT, LOCALE, TIME_ZONE } from './time-fields';
import { typedControl } from './typed';

/** Whether the node, or a listed page that inherits from it, may have one of these values for an option. */
function may(name: 'kind' | 'overflow', ...wanted: string[]): (state: State) => boolean {
  const has = (values: Values): boolean =>
    isEnv(values[name]) || wanted.includes(readOr<string>(VALUE_OPTIONS[name], values[name]));
  return ({ values }) =>
    has(values) || (entriesOf(values.pages) ?? []).some((page) => !isUnset(page[name]) && has(page));
}

const isNumber = may('kind', 'auto', 'number');
const isTime = may('kind', 'time');
const scrolls = may('overflow', 'scroll', 'shrink');
const hasTime = (state: State): boolean =>
  isTime(state) || (entriesOf(state.values.pages) ?? []).some(({ clock }) => !isUnset(clock));

/** A prefix and a unit go with the placeholder of any kind, so they stay in sight while they are set. */
function isAffixed(name: 'prefix' | 'suffix'): (state: State) => boolean {
  return (state) => isNumber(state) || !isUnset(state.values[name]);
}

export const LABEL: Field = { name: 'label', control: typedControl('label') };
export const SUFFIX: Field = { name: 'suffix', control: typedControl('suffix'), when: isAffixed('suffix') };
export const DECIMALS: Field = { name: 'decimals', when: isNumber };

export const TRANSITION: Section = {
  fold: 'transition',
  parts: [
    'transition',
    { name: 'transitionMs', when: ({ values }) => !isDefault(PAGE_OPTIONS.transition, values.transition) },
  ],
};

export const MISSING: Section = { fold: 'missing', parts: ['placeholder', 'staleSeconds'] };

/** The form of every node that formats as `max-text` does, below its own fields. */
export function valueSections(missing = MISSING): Section[] {
  return [
    {
      parts: [
        presetRow(VALUE_PRESETS),
        'kind',
        LABEL,
        DECIMALS,
        SUFFIX,
        { name: 'durationUnit', when: may('kind', 'duration') },
        { ...FORMAT, when: isTime },
        { ...TIME_ZONE, when: hasTime },
        COLOR,
        FONT,
      ],
    },
    { fold: 'icons', when: hasIcons, parts: [iconPicker] },
    REGION,
    missing,
    {
      fold: 'long',
      parts: [
        'overflow',
        { name: 'scroll', when: scrolls },
        { name: 'scrollMs', when: scrolls, variant: onMatrix },
        { name: 'smooth', when: scrolls, needs: feature('font') },
        { name: 'wrap', when: may('kind', 'auto', 'text'), needs: hasRows },
      ],
    },
    {
      fold: 'format',
      parts: [
        'align',
        { ...LOCALE, when: (state) => isNumber(state) || hasTime(state) },
        { name: 'prefix', when: isAffixed('prefix') },
        { name: 'radix', when: isNumber },
        { name: 'grouping', when: isNumber, needs: (chip) => !chip.model || !feature('segments')(chip) },
        { name: 'zeroPad', when: isNumber },
        'entities',
        PROGRESS,
        { name: 'invert', needs: feature('invert') },
        { name: 'background', needs: hasColors },
      ],
    },
  ];
}
