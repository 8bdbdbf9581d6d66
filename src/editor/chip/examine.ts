import { attempt, DisplayError } from '../../input/errors';
import { option } from '../../input/options';
import { isUnset } from '../../input/parsers';
import {
  appliesTo,
  CHIP_OPTIONS,
  chipOptionsOf,
  OPTION_NAMES,
  parseModel,
  withLeds,
  type ChipOptionName,
} from '../../settings/chip-options';
import { readChipSettings } from '../../settings/chip-settings';
import { checkEach, pick, rememberLast, withoutEnv } from '../form/check';
import type { ChipFacts, Verdict } from '../form/spec';
import { isEnv, readOr, type Values } from '../form/values';
import { t } from '../i18n';

export const CHIP_SCHEMA = { model: option(parseModel, undefined), ...CHIP_OPTIONS };

/** No other setting is judged by these, so the rest can be checked while they come from the environment. */
const STANDALONE: readonly ChipOptionName[] = [
  ...(['backend', 'bus', 'speedHz', 'spiMode', 'chainBefore', 'intensity', 'maxIntensity'] as const),
  ...(['verifyChip', 'refreshSeconds', 'onStop', 'blankPolarity', 'maxMilliamps', 'segmentMilliamps'] as const),
];

const examine = rememberLast((values: Values): ChipFacts & Verdict => {
  if (isUnset(values.model)) return { problems: new Map([['model', t('chip.noModel')]]) };
  const named = readOr(CHIP_SCHEMA.model, values.model);
  const model = named && withLeds(named, values.leds);
  if (!model) return { problems: checkEach(CHIP_SCHEMA, values) };
  const names = OPTION_NAMES.filter((name) => appliesTo(model, name));
  const problems = checkEach(chipOptionsOf(model), values, names);
  const isOpen = names.some((name) => isEnv(values[name]) && !STANDALONE.includes(name));
  if (isOpen) return { model, problems };
  const settings = attempt(() => readChipSettings(withoutEnv(values)));
  if (!(settings instanceof DisplayError)) return { model, settings, problems };
  return { model, problems: problems.set(settings.property ?? 'model', settings.message) };
});

/** What the runtime would make of a `max-chip`, as far as that can be known in the editor. */
export function examineChip(values: Values): ChipFacts & Verdict {
  return examine(chipValues(values));
}

/** The settings alone: the editor's node also refers to its users, and they to it. */
export function chipValues(node: Values): Values {
  return pick(node, Object.keys(CHIP_SCHEMA));
}
