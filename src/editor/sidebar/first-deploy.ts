import { isRecord } from '../../input/parsers';
import { CHIP_OPTIONS } from '../../settings/chip-options';
import { readOr } from '../form/values';

/** Among the user's settings, which Node-RED keeps on the server. */
const DONE = 'max-display.sidebarOpened';

function hasEmulatedDisplay(): boolean {
  let found = false;
  RED.nodes.eachConfig((node: unknown) => {
    if (isRecord(node) && node.type === 'max-chip' && node.d !== true)
      found ||= readOr(CHIP_OPTIONS.backend, node.backend) === 'emulator';
    return true;
  });
  return found;
}

/** An emulated display can be seen only in the sidebar, and nobody finds that in a menu. */
export function afterFirstEmulatedDeploy(act: () => void): void {
  RED.events.on('deploy', () => {
    if (RED.settings.get<boolean>(DONE, false) || !hasEmulatedDisplay()) return;
    RED.settings.set(DONE, true);
    act();
  });
}
