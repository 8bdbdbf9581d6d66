import type { Region } from '../../display/region';
import type { ChipSettings } from '../../settings/chip-settings';
import { t } from '../i18n';
import type { Size } from './regions';

/** Fills in the form's fields. The whole display leaves them empty, so that the node grows with it. */
export function setRegion({ start, width, row, rows }: Region, size: Size): void {
  const fields = { start, width: width === size.width ? '' : width, row: rows === size.rows ? '' : row };
  const inputs = Object.entries(fields).map(([name, value]) => $(`#node-input-${name}`).val(value));
  for (const input of inputs) input.trigger('change');
}

export function inWords({ start, width, row, rows }: Region, { matrix, geometry }: ChipSettings): string {
  const inserts = { count: width, first: start, last: start + width - 1 };
  const cells = t(matrix ? 'preview.columns' : 'preview.cells', inserts);
  return rows === geometry.rows ? cells : t('preview.inRow', { cells, row });
}
