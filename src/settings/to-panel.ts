import { hasOutput } from '../chips/output-map';
import { ANNUNCIATORS } from '../chips/tube';
import type { ChipLook, DigitLook } from '../emulator/look';
import { viewModules } from '../emulator/modules';
import { at, range, times } from '../input/arrays';
import { has } from '../models/models';
import type { Panel, PanelRow, PanelStyle } from '../picture/panel';
import type { ChipSettings } from './chip-settings';

function cellRows({ model, geometry, setups }: ChipSettings, looks: readonly ChipLook[]): PanelRow[] {
  const outputs = at(setups, 0).tube?.outputMap ?? [];
  const annunciators = range(ANNUNCIATORS).filter(
    (index) => geometry.rows === 1 && hasOutput(outputs, `A${index + 1}`),
  );
  const panelRow = (row: number): PanelRow => ({
    cells: geometry.places.map(({ unit, digit }) => {
      const digits = at(at(looks, unit).rows, row);
      return { digit: at(digits, digit), red: geometry.bicolor ? at(digits, digit + 1) : undefined };
    }),
    hasPoint: has(model, 'segments') || hasOutput(outputs, 'DP', row),
    hasCursor: hasOutput(outputs, 'CURSOR', row),
    hasAnnunciators: annunciators.reduce((bits, index) => bits | (1 << index), 0),
  });
  return times(geometry.rows, panelRow);
}

/** One row of 8×8 modules. */
export function moduleRow(modules: readonly DigitLook[]): PanelRow {
  return { cells: modules.map((digit) => ({ digit })), hasPoint: false, hasCursor: false, hasAnnunciators: 0 };
}

function styleOf({ model, matrix, options }: ChipSettings): PanelStyle {
  if (matrix) return 'modules';
  if (has(model, 'segments')) return options.rotate === 180 ? 'turned-segments' : 'segments';
  return has(model, 'tube') ? 'tube' : 'dots';
}

/** Arranges what each chip drives as the settings say that the display is built. */
export function toPanel(settings: ChipSettings, looks: readonly ChipLook[], online: boolean, label: string): Panel {
  const rows = settings.matrix ? viewModules(settings.matrix, looks).map(moduleRow) : cellRows(settings, looks);
  return { style: styleOf(settings), rows, phaseMs: at(looks, 0).phaseMs, online, label };
}
