import type { Node, NodeAPI } from 'node-red';
import type { Message } from '../display/content';
import { Deployments } from '../driver/deployments';
import type { Driver } from '../driver/driver';
import type { DisplayError } from '../input/errors';

/** A deployed `max-chip`: its driver, or why it has none. */
export interface DeployedChip {
  readonly id: string;
  readonly name: string;
  readonly outcome: Driver | DisplayError;
}

/** `id` is that of the `mqtt out` node that has connected. */
export type BrokerWatcher = (event: 'started' | 'connected', id?: string) => void;

/** What all nodes of one Node-RED share. */
export class Host {
  readonly deployments: Deployments;
  readonly chips = new Map<string, DeployedChip>();
  /** Called when a chip is deployed or closed. */
  readonly chipWatchers = new Set<() => void>();
  /** The running nodes that name a chip. */
  readonly users = new Set<{ follow(): void }>();
  /** By node id, for the previews in forms. */
  readonly lastMessages = new Map<string, () => Message | undefined>();
  /** The MQTT topics that are taken, and by which node. */
  readonly baseTopics = new Map<string, Node>();
  /** Called when the flows have started, and when an MQTT node has reached its broker. */
  readonly brokerWatchers = new Set<BrokerWatcher>();

  constructor(RED: NodeAPI) {
    this.deployments = new Deployments((error) => RED.log.error(`max-display: ${error.stack ?? error.message}`));
    RED.events.on('flows:started', () => this.sweep());
    // Its status is the only sign that an MQTT node gives of a connection.
    RED.events.on('node-status', ({ id, status }: { id: string; status?: { fill?: string } }) => {
      if (this.brokerWatchers.size === 0 || status?.fill !== 'green') return;
      if ((RED.nodes.getNode(id) as Node | null)?.type !== 'mqtt out') return;
      for (const watcher of this.brokerWatchers) watcher('connected', id);
    });
  }

  setChip(id: string, chip: DeployedChip | undefined): void {
    if (chip) this.chips.set(id, chip);
    else this.chips.delete(id);
    for (const watcher of this.chipWatchers) watcher();
  }

  private sweep(): void {
    for (const user of this.users) user.follow();
    void this.deployments.sweep();
    for (const watcher of this.brokerWatchers) watcher('started');
  }
}

const hosts = new WeakMap<object, Host>();

/** Each node module gets its own `RED`, but they all have the same `events`. */
export function hostOf(RED: NodeAPI): Host {
  const host = hosts.get(RED.events) ?? new Host(RED);
  hosts.set(RED.events, host);
  return host;
}
