import { has } from '../../models/models';
import { icon } from '../dom';
import { textControl, usualControl } from '../form/controls';
import type { Control, ControlSetup, Extra } from '../form/spec';
import { asTyped } from '../form/values';
import { findText, t } from '../i18n';

// Parts of the form whose texts are under `chip` in the chip's catalogue, where rows and folds do not look.

/** The usual widget, with its label, unit and hint. A list also returns to its default when the model changes. */
export const ownControl =
  (iconName: string) =>
  (setup: ControlSetup): Control => {
    const { name, id, option } = setup;
    const text = (key: string): string | undefined => findText('max-chip', `chip.field.${name}.${key}`);
    const control = usualControl({ ...setup, text });
    const [label, unit, hint, placeholder] = ['label', 'unit', 'hint', 'placeholder'].map(text);
    const input = control.element.first();
    return {
      reset: () => void input.val(asTyped(option.fallback)).triggerHandler('change'),
      ...control,
      start() {
        const row = input.closest('.max-row');
        const title = $('<label>').attr({ for: id, title: name });
        if (label)
          row
            .children()
            .first()
            .replaceWith(title.append(icon(iconName), ' ', $('<span>').text(label)));
        if (unit) input.after($('<span class="max-unit">').text(unit));
        if (hint) row.append($('<div class="max-hint">').attr('id', `${id}-hint`).text(hint));
      },
      update() {
        if (placeholder) input.attr({ placeholder });
      },
    };
  };

/** Gives its fold a title. */
export const ownTitle =
  (key: string): Extra =>
  (container) =>
    void container
      .siblings('summary')
      .children('span')
      .text(t(`chip.fold.${key}`));

/** A matrix's nearest module need not be the leftmost, so its chain is described in other words. */
export function chainControl(setup: ControlSetup): Control {
  const control = textControl(setup);
  return {
    ...control,
    update({ model }) {
      const unit = model && has(model, 'matrix') ? t('chip.modules') : setup.text('unit');
      control.element.siblings('.max-unit').text(unit ?? '');
    },
  };
}
