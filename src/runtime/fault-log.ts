import type { Node } from 'node-red';
import { BusError } from '../bus/bus-error';
import type { Driver } from '../driver/driver';

/** Logs each fault of a chip when it begins, and once more when the chip is back. */
export function logFaults(node: Node, driver: Driver): void {
  const logged = new Set<string>();
  driver.watch(() => {
    const { faults } = driver;
    if (faults.length === 0 && logged.size > 0) node.log('The display works again.');
    if (faults.length === 0) logged.clear();
    for (const { key, message } of faults) {
      if (!logged.has(key)) node.error(message);
      logged.add(key);
    }
  });
}

interface Flow {
  handleError?(node: Node, error: unknown, msg: unknown): boolean;
}

/**
 * Node-RED logs every error that no Catch node takes, so a sensor feeding an unplugged display would fill the log.
 * After the first, a node's `BUS` errors go to Catch nodes only. Node-RED has no public way to do that, so where its
 * flow object is not as expected, they are logged as usual. Returns a function that lets go of the driver.
 */
export function logBusErrorsOnce(node: Node & { _flow?: Flow }, driver: Driver): () => void {
  // The node may have been here before, for another driver.
  const report = (Object.getPrototypeOf(node) as Node).error.bind(node);
  const logged = new Set<string>();
  node.error = (error: unknown, msg) => {
    if (!(error instanceof BusError)) return report(error, msg);
    if (logged.has(error.key) && node._flow?.handleError) node._flow.handleError(node, error, msg);
    else report(error, msg);
    logged.add(error.key);
  };
  return driver.watch(() => {
    if (logged.size > 0 && driver.faults.length === 0) logged.clear();
  });
}
