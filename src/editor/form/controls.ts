import { DisplayError } from '../../input/errors';
import { iconButton, option as optionElement, textOf } from '../dom';
import { t } from '../i18n';
import type { Control, ControlSetup } from './spec';
import { asTyped, read } from './values';

const OTHER = '_OTHER_';
const ENV_SAMPLE = '${NAME}';

export function textControl({ name, id, stored }: ControlSetup, typed = asTyped(stored[name])): Control {
  const input = $('<input type="text" autocomplete="off" spellcheck="false">').attr({ id }).val(typed);
  return {
    element: input,
    read: () => ({ [name]: textOf(input) }),
    write: (values) => void input.val(asTyped(values[name])),
    reset: () => void input.val(''),
  };
}

/** A text field with a list of likely values. */
export function suggestingControl(
  setup: ControlSetup,
  suggestions: readonly string[],
  describe?: (value: string) => string | undefined,
): Control {
  const control = textControl(setup);
  const id = `${setup.id}-suggestions`;
  const list = $('<datalist>')
    .attr({ id })
    .append(suggestions.map((value) => optionElement(value, describe?.(value) ?? '')));
  return { ...control, element: control.element.attr('list', id).add(list) };
}

/** Holds what a list or a checkbox cannot: an environment variable, or an invalid value that is to be corrected. */
function otherInput({ name, id, stored, text }: ControlSetup, isNeeded: boolean): JQuery {
  return $('<input type="text" class="max-other" autocomplete="off" spellcheck="false">')
    .attr({
      id: `${id}-other`,
      placeholder: text('otherSample') ?? ENV_SAMPLE,
      'aria-label': text('other') ?? t('form.env'),
    })
    .val(isNeeded ? asTyped(stored[name]) : '')
    .prop('hidden', !isNeeded);
}

export type Choice = readonly [value: string, text: string];

/** `chosen` is undefined if the stored value is none of the choices. */
export function listControl(setup: ControlSetup, choices: readonly Choice[], chosen: string | undefined): Control {
  const select = $('<select>').attr({ id: setup.id });
  const other = otherInput(setup, chosen === undefined);
  select.append(
    choices.map(([value, text]) => optionElement(value, text)),
    optionElement(OTHER, setup.text('other') ?? t('form.env')),
  );
  select.val(chosen ?? OTHER).on('change', () => other.prop('hidden', textOf(select) !== OTHER));
  return {
    element: select.add(other),
    read: () => ({ [setup.name]: textOf(textOf(select) === OTHER ? other : select) }),
    write: (values) => void select.val(asTyped(values[setup.name])).triggerHandler('change'),
  };
}

export function selectControl(setup: ControlSetup, choices = setup.option.choices ?? []): Control {
  const { name, option, stored, text } = setup;
  const value = read(option, stored[name]);
  const values = [...(option.fallback === undefined ? [''] : []), ...choices.map(String)];
  const named = values.map((each): Choice => [each, text(`choice.${each || 'unset'}`) ?? each]);
  const control = listControl(setup, named, value instanceof DisplayError ? undefined : asTyped(value));
  const reset = (): void => void control.element.first().val(asTyped(option.fallback)).triggerHandler('change');
  return { ...control, reset };
}

export function checkboxControl(setup: ControlSetup): Control {
  const { name, id, option, stored, text } = setup;
  const value = read(option, stored[name]);
  const box = $('<input type="checkbox">').attr({ id });
  const other = otherInput(setup, value instanceof DisplayError);
  const useOther = (isUsed: boolean): void => {
    box.prop('indeterminate', isUsed);
    other.prop('hidden', !isUsed);
  };
  box.prop({ checked: value === true, indeterminate: value instanceof DisplayError }).on('change', (event) => {
    // Node-RED fires a change of its own at every field when a form opens.
    if (event.originalEvent) useOther(false);
  });
  const env = iconButton('usd', t('form.env'), () => {
    useOther(true);
    other.trigger('focus').trigger('change');
  });
  const label = $('<label class="max-check">')
    .attr({ title: name })
    .append(box, $('<span>').text(text('text') ?? name));
  return {
    element: label.add(other).add(env.addClass('max-env')),
    read: () => ({ [name]: other.prop('hidden') ? box.is(':checked') : textOf(other) }),
    reset() {
      useOther(false);
      box.prop('checked', option.fallback === true);
    },
  };
}

/** The widget that suits the option. */
export function usualControl(setup: ControlSetup): Control {
  if (setup.option.choices) return selectControl(setup);
  return typeof setup.option.fallback === 'boolean' ? checkboxControl(setup) : textControl(setup);
}
