import type { TextStyle } from '../content/text-block';
import type { Display } from '../display/display';
import { readOptions, type Options } from '../input/options';
import { VALUE_OPTIONS } from '../settings/node-options';
import { readColors, readRegion } from './placement';

export type ValueOptions = Options<typeof VALUE_OPTIONS>;

const DEFAULTS = readOptions(VALUE_OPTIONS, {});

/** A label stands on one row, and is followed by exactly one blank. */
export function tidyLabel(label: string): string {
  return label.replace(/[\r\n]+/g, ' ').trimEnd();
}

/** For any node that shows text. The options that it lacks take their defaults. */
export function readTextStyle(given: Partial<ValueOptions>, display: Display): TextStyle {
  const options = { ...DEFAULTS, ...given };
  const { kind, placeholder, locale, entities, durationUnit, format, timeZone, prefix, decimals, grouping } = options;
  const { zeroPad, radix, overflow, align, wrap, scroll, scrollMs, smooth } = options;
  return {
    ...{ region: readRegion(options, display), colors: readColors(options, display) },
    ...{ kind, placeholder, locale, entities, durationUnit, format, timeZone, prefix, decimals, grouping },
    ...{ zeroPad, radix, overflow, align, wrap, scroll, scrollMs, smooth },
    label: options.labelType === 'str' ? tidyLabel(options.label) : '',
    suffix: options.suffixType === 'str' ? options.suffix : '',
  };
}
