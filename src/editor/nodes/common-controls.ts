import { textOf } from '../dom';
import type { Control, ControlSetup } from '../form/spec';

/** Adopts the list of configuration nodes that Node-RED has made of the template's input. */
export function chipControl({ id }: ControlSetup): Control {
  const select = $(`#${id}`);
  // While the type max-chip is disabled, the input stays as it is.
  return { element: select.is('select') ? select.parent() : select, read: () => ({ chip: textOf(select) }) };
}
