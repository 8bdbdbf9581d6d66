import type { Driver } from '../../driver/driver';
import { registersOf, snapshot, type Snapshot } from '../../driver/snapshot';
import { DisplayError } from '../../input/errors';
import type { DeployedChip } from '../host';
import { lastErrorOf } from './last-error';
import type { ChipRow, DisplayReport } from './protocol';

function statusOf(latest: Snapshot | undefined): DisplayReport['status'] {
  if (!latest) return 'starting';
  if (!latest.state.online) return 'offline';
  return latest.state.on ? 'online' : 'off';
}

function rowOf({ settings, connections }: Driver): ChipRow {
  const isHardware = settings.options.backend === 'hardware';
  return {
    model: settings.model.name,
    chips: settings.setups.length,
    devices: isHardware ? connections.map(({ claim }) => claim.device) : [],
    blind: isHardware && !settings.wiring.readable,
  };
}

/** `unit` is the chip of the row whose registers are wanted. */
export function reportOn({ id, name: nameOrId, outcome }: DeployedChip, unit: number | undefined): DisplayReport {
  const name = nameOrId === id ? '' : nameOrId;
  if (outcome instanceof DisplayError)
    return { id, name, status: 'invalid', lastError: { messages: [outcome.message] } };
  const latest = snapshot(outcome);
  return {
    id,
    name,
    status: statusOf(latest),
    row: rowOf(outcome),
    svg: latest?.svg,
    lastError: lastErrorOf(outcome),
    registers: unit === undefined ? undefined : registersOf(outcome)[unit],
  };
}
