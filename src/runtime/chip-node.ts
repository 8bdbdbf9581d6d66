import type { Node, NodeAPI } from 'node-red';
import { attempt, DisplayError } from '../input/errors';
import type { Config } from './config';
import { logFaults } from './fault-log';
import { hostOf } from './host';

export function startChipNode(RED: NodeAPI, node: Node, config: Config): void {
  const host = hostOf(RED);
  const { id } = node;
  const name = typeof config.name === 'string' && config.name !== '' ? config.name : id;
  const outcome = attempt(() => host.deployments.start(id, name, config));
  if (outcome instanceof DisplayError) node.error(outcome.message);
  else {
    logFaults(node, outcome);
    outcome.display.onNotice = (text) => node.warn(text);
  }
  host.setChip(id, { id, name, outcome });
  // Node-RED picks the arguments by the handler's arity, and does not wait for a promise.
  node.on('close', (removed: boolean, done: () => void) => {
    host.setChip(id, undefined);
    host.deployments.stop(id, removed).then(done, done);
  });
}
