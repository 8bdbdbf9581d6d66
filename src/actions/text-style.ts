import type { TextStyle } from '../content/text-block';
import type { Display } from '../display/display';
import type { Region } from '../display/region';
import { MATRIX_ROW_DOTS } from '../glyphs/dot-font';
import { MATRIX_FONTS } from '../glyphs/matrix-fonts';
import { invalid } from '../input/errors';
import { readOptions, type Options } from '../input/options';
import { VALUE_OPTIONS } from '../settings/node-options';
import { readColors, readRegion } from './placement';

export type ValueOptions = Options<typeof VALUE_OPTIONS>;

const DEFAULTS = readOptions(VALUE_OPTIONS, {});

/** A label stands on one row, and is followed by exactly one blank. */
export function tidyLabel(label: string): string {
  return label.replace(/[\r\n]+/g, ' ').trimEnd();
}

/** A matrix always scrolls dot by dot. */
function onMatrix({ font, progress }: ValueOptions, { rows }: Region): Pick<TextStyle, 'font' | 'progress' | 'smooth'> {
  if ((MATRIX_FONTS.get(font)?.height ?? 0) > rows * MATRIX_ROW_DOTS) {
    throw invalid(
      'font',
      font,
      'is two rows high, and the region has one',
      'another font, or all rows of a taller panel',
    );
  }
  return { font, progress, smooth: false };
}

/** For any node that shows text. The options that it lacks take their defaults. */
export function readTextStyle(given: Partial<ValueOptions>, display: Display): TextStyle {
  const options = { ...DEFAULTS, ...given };
  const { kind, placeholder, locale, entities, durationUnit, format, timeZone, prefix, decimals, grouping } = options;
  const { zeroPad, radix, overflow, align, wrap, scroll, scrollMs, smooth } = options;
  const region = readRegion(options, display);
  return {
    ...{ region, colors: readColors(options, display) },
    ...{ kind, placeholder, locale, entities, durationUnit, format, timeZone, prefix, decimals, grouping },
    ...{ zeroPad, radix, overflow, align, wrap, scroll, scrollMs, smooth },
    ...(display.settings.matrix ? onMatrix(options, region) : { font: 'normal', progress: undefined }),
    label: options.labelType === 'str' ? tidyLabel(options.label) : '',
    suffix: options.suffixType === 'str' ? options.suffix : '',
  };
}
