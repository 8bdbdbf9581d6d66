import type { Node, NodeStatus } from 'node-red';
import type { Driver } from '../driver/driver';
import { Throttle } from './throttle';

/** Node-RED queues every status for the editor, without a limit. */
const STATUS_INTERVAL_MS = 100;
const LONGEST_TEXT = 56;

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function causeOf({ message }: Error): string {
  return shortened(message.replace(/\. [A-Z][^]*/, ''));
}

/** For a node that cannot work as it is set up. */
export function showProblem(node: Node, error: Error): void {
  node.status({ fill: 'red', shape: 'dot', text: causeOf(error) });
}

/** Red while the chip does not work, yellow from a refused message to the next good one, and otherwise green. */
export class Status {
  private readonly throttle: Throttle;
  private shown: NodeStatus | undefined;
  private summarized: string | undefined;
  private green: NodeStatus | undefined;
  private refusal: Error | undefined;
  private unwatch: (() => void) | undefined;

  constructor(
    private readonly node: Node,
    private readonly driver: Driver,
    /** What the node last showed. */
    private readonly summary: () => string | undefined = () => undefined,
  ) {
    this.throttle = new Throttle(() => this.show(), STATUS_INTERVAL_MS, driver.clock);
  }

  start(): void {
    this.unwatch = this.driver.watch(() => this.update());
    this.update();
  }

  /** The round that follows brings the status up to date. */
  accept(): void {
    this.refusal = undefined;
  }

  refuse(error: Error): void {
    this.refusal = error;
    if (this.unwatch) this.throttle.request();
  }

  stop(): void {
    this.unwatch?.();
    this.unwatch = undefined;
    this.throttle.stop();
  }

  private update(): void {
    if (!this.throttle.isWaiting && this.news()) this.throttle.request();
  }

  private show(): void {
    const status = this.news();
    if (status) this.node.status((this.shown = status));
  }

  private news(): NodeStatus | undefined {
    const status = this.driver.rendering && this.current();
    return status?.text === this.shown?.text && status?.fill === this.shown?.fill ? undefined : status;
  }

  private current(): NodeStatus {
    const { faults, settings } = this.driver;
    if (faults[0]) return { fill: 'red', shape: 'ring', text: faults[0].summary };
    if (this.refusal) return { fill: 'yellow', shape: 'ring', text: causeOf(this.refusal) };
    const summary = this.summary();
    // This runs after every frame of a scroll, whose text stays the same.
    if (this.green && summary === this.summarized) return this.green;
    this.summarized = summary;
    const chip = settings.options.backend === 'emulator' ? `${settings.model.name} emulator` : settings.model.name;
    return (this.green = { fill: 'green', shape: 'dot', text: shortened(summary ?? '') || chip });
  }
}
