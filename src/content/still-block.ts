import type { Block } from '../display/block';
import type { Rows } from '../display/canvas';
import type { Region } from '../display/region';

/** Cells that never scroll. */
export function stillBlock(region: Region, fixed: Rows): Block {
  return { region, fixed, text: () => undefined, passMs: () => 0, view: () => fixed, continues: () => false };
}
