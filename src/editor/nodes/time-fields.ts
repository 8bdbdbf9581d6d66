import { option, textOf } from '../dom';
import { suggestingControl, textControl } from '../form/controls';
import type { Control, ControlSetup, Field } from '../form/spec';
import { t } from '../i18n';

/** Each with how it shows 20:34:56 on Monday, 5 January 2026. */
const TIME_FORMATS: readonly (readonly [format: string, sample: string])[] = [
  ['HH:mm', '20:34'],
  ['HH:mm:ss', '20:34:56'],
  ['h:mm A', '8:34 PM'],
  ['ddd HH:mm', 'Mon 20:34'],
  ['ddd D MMM', 'Mon 5 Jan'],
  ['dddd', 'Monday'],
  ['D.M.', '5.1.'],
  ['DD.MM.YYYY', '05.01.2026'],
  ['M/D/YY', '1/5/26'],
  ['YYYY-MM-DD', '2026-01-05'],
];

const LOCALES = [
  ...['cs-CZ', 'da-DK', 'de-CH', 'de-DE', 'el-GR', 'en-GB', 'en-IN', 'en-US', 'es-ES', 'fi-FI', 'fr-FR'],
  ...['hu-HU', 'it-IT', 'nb-NO', 'nl-NL', 'pl-PL', 'pt-BR', 'pt-PT', 'ru-RU', 'sv-SE', 'tr-TR', 'uk-UA'],
];

/** A browser suggests only what matches the text so far, and a format is never empty: so the examples are a menu. */
export function formatExamples(input: JQuery): JQuery {
  const menu = $('<select class="max-examples">').attr('aria-label', t('form.examples'));
  menu.append(
    option('', t('form.examples')),
    TIME_FORMATS.map(([format, sample]) => option(format, sample)),
  );
  return menu.on('change', () => {
    if (textOf(menu)) input.val(textOf(menu));
    menu.val('');
  });
}

function formatControl(setup: ControlSetup): Control {
  const control = textControl(setup);
  return { ...control, element: control.element.add(formatExamples(control.element)) };
}

function localeControl(setup: ControlSetup): Control {
  const names = new Intl.DisplayNames(undefined, { type: 'language' });
  return suggestingControl(setup, LOCALES, (tag) => names.of(tag));
}

export const FORMAT: Field = { name: 'format', control: formatControl };
export const LOCALE: Field = { name: 'locale', control: localeControl };
export const TIME_ZONE: Field = {
  name: 'timeZone',
  control: (setup) => suggestingControl(setup, Intl.supportedValuesOf('timeZone')),
};
