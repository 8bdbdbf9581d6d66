import { CHIP_OPTIONS } from '../../settings/chip-options';
import { say } from '../dom';
import type { Extra, State } from '../form/spec';
import { readOr } from '../form/values';
import { t } from '../i18n';

function usesDout({ values }: State): boolean {
  return (
    readOr(CHIP_OPTIONS.chain, values.chain) > 1 ||
    readOr(CHIP_OPTIONS.chainAfter, values.chainAfter) > 0 ||
    readOr(CHIP_OPTIONS.readback, values.readback)
  );
}

function advise(state: State): string | undefined {
  const { model, values, problems } = state;
  if (model?.chip.bus.kind !== 'spi' || problems.has('speedHz') || !usesDout(state)) return undefined;
  const hertz = model.chip.bus.chainSpeedHz;
  if (hertz === undefined || readOr(CHIP_OPTIONS.speedHz, values.speedHz) <= hertz) return undefined;
  return t('chip.chainTooFast', { name: model.name, megahertz: hertz / 1e6, hertz });
}

/** Only a warning, because the limit is the datasheet's worst case and a faster chain may well work. */
export const chainSpeedAdvice: Extra = (container) => {
  const warning = $('<div class="max-warning" role="status" hidden>').appendTo(container);
  return (state) => say(warning, advise(state));
};
