import type { Node, NodeAPI } from 'node-red';
import type { Driver } from '../driver/driver';
import { attempt, DisplayError, quote } from '../input/errors';
import type { Config } from './config';
import { hostOf, type DeployedChip } from './host';
import { showProblem } from './status';

/** What a node has set up for one driver. */
export interface Attachment {
  detach(): void;
}

/**
 * A node's hold on the `max-chip` that it names. A partial deploy may replace that chip without restarting the node,
 * as in a subflow that takes it as a property, so the node follows it by itself.
 */
export class ChipUser<A extends Attachment> {
  /** The attachment, or why there is none. */
  current: A | DisplayError;
  private chip: DeployedChip | undefined;

  /** `attach` may throw `BAD_CONFIG`. */
  constructor(
    private readonly RED: NodeAPI,
    private readonly node: Node,
    private readonly config: Config,
    private readonly attach: (driver: Driver, chipName: string) => A,
  ) {
    this.chip = this.findChip();
    this.current = this.connect();
    hostOf(RED).users.add(this);
  }

  /** Called when the flows have started. */
  follow(): void {
    const chip = this.findChip();
    if (chip === this.chip) return;
    this.detach();
    this.chip = chip;
    this.current = this.connect();
  }

  close(): void {
    hostOf(this.RED).users.delete(this);
    this.detach();
  }

  private detach(): void {
    if (!(this.current instanceof DisplayError)) this.current.detach();
  }

  /** Only Node-RED knows which node an id means inside a subflow. */
  private findChip(): DeployedChip | undefined {
    const { chip: id } = this.config;
    const chipNode = typeof id === 'string' ? (this.RED.nodes.getNode(id) as Node | null) : null;
    return hostOf(this.RED).chips.get(chipNode?.id ?? '');
  }

  private connect(): A | DisplayError {
    const outcome = attempt(() => this.attach(this.driver(), this.chip?.name ?? ''));
    if (outcome instanceof DisplayError) showProblem(this.node, outcome);
    return outcome;
  }

  private driver(): Driver {
    const { chip, config } = this;
    if (!chip) {
      const cause = config.chip ? `The chip ${quote(config.chip)} is missing or disabled` : 'No chip is chosen';
      throw new DisplayError('BAD_CONFIG', `${cause}. Open this node, and choose or enable a max-chip.`);
    }
    if (!(chip.outcome instanceof DisplayError)) return chip.outcome;
    throw new DisplayError('BAD_CONFIG', `${chip.outcome.message} (In the settings of the max-chip "${chip.name}".)`);
  }
}
