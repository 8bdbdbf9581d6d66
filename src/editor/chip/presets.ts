import { isUnset } from '../../input/parsers';
import { button } from '../dom';
import type { Extra } from '../form/spec';
import { t } from '../i18n';
import { setFields } from './set-fields';

const MODEL = 'MAX7219';

const MATRIX = {
  ...{ model: MODEL, leds: 'matrix', chain: 4, module: 'FC16', moduleRows: 1 },
  ...{ firstModule: 'bottom-right', snake: false, mirror: false, rotate: 0 },
};

/** This board has digit 0 on the right. */
const DIGITS = { model: MODEL, leds: 'digits', chain: 1, digits: 8, scanDigits: '', digitOrder: 'reversed', rotate: 0 };

/** The two boards that most people own. Not offered beside another model: a MAX7219's set-up can burn a tube. */
export const presets: Extra = (container) => {
  container.addClass('max-tools max-presets').append(
    $('<span>').text(t('chip.presets.title')),
    button('th', t('chip.presets.matrix'), () => setFields(MATRIX)),
    button('calculator', t('chip.presets.digits'), () => setFields(DIGITS)),
  );
  return ({ model, values }) => container.prop('hidden', !isUnset(values.model) && model?.name !== MODEL);
};
