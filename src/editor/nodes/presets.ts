import { option, textOf } from '../dom';
import { plainRow } from '../form/row';
import type { Extra, Fill } from '../form/spec';
import { asTyped, type Values } from '../form/values';
import { t } from '../i18n';

type Presets = Readonly<Record<string, Values>>;

/** Every preset sets all of these, so that none leaves its unit behind for the next. */
const PLAIN = { kind: 'auto', decimals: '', prefix: '', suffix: '', suffixType: 'str' };
const NUMBER = { ...PLAIN, kind: 'number' };

export const VALUE_PRESETS: Presets = {
  temperature: { ...NUMBER, decimals: '1', suffix: '°C' },
  fahrenheit: { ...NUMBER, decimals: '0', suffix: '°F' },
  humidity: { ...NUMBER, decimals: '0', suffix: '%' },
  power: { ...NUMBER, decimals: '0', suffix: 'W' },
  price: { ...NUMBER, decimals: '2', prefix: '$' },
  duration: { ...PLAIN, kind: 'duration' },
  time: { ...PLAIN, kind: 'time', format: 'HH:mm' },
  date: { ...PLAIN, kind: 'time', format: 'DD.MM.' },
  plain: PLAIN,
};

export const CLOCK_PRESETS: Presets = {
  time: { format: 'HH:mm' },
  seconds: { format: 'HH:mm:ss' },
  twelveHours: { format: 'h:mm A' },
  date: { format: 'DD.MM.' },
  weekday: { format: 'ddd D MMM' },
};

interface PresetMenu {
  readonly element: JQuery;
  /** Shows the preset that these values amount to, if any. A preset is not stored. */
  readonly show: (values: Values) => void;
}

export function presetMenu(presets: Presets, fill: Fill, prompt = t('presets.choose')): PresetMenu {
  const element = $('<select class="max-preset">').attr('aria-label', t('presets.label'));
  element.append(
    option('', prompt),
    Object.keys(presets).map((name) => option(name, t(`presets.choice.${name}`))),
  );
  // `input` comes first, and the form would answer it by showing the old preset again.
  element.on('input change', () => fill(presets[textOf(element)] ?? {}));
  const show = (values: Values): void => {
    const given = (name: string): string => asTyped(values[name]) || asTyped((PLAIN as Values)[name]);
    const fits = (preset: Values): boolean => Object.entries(preset).every(([name, value]) => given(name) === value);
    element.val(Object.entries(presets).find(([, preset]) => preset !== PLAIN && fits(preset))?.[0] ?? '');
  };
  return { element, show };
}

export function presetRow(presets: Presets): Extra {
  return (container, fill) => {
    const { element, show } = presetMenu(presets, fill, t('presets.hint'));
    container.append(plainRow('node-input-preset', 'magic', t('presets.label'), element));
    return ({ values }) => show(values);
  };
}
