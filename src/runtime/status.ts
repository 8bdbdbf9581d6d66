import type { Node, NodeStatus } from 'node-red';
import type { Driver } from '../driver/driver';
import type { DisplayError } from '../input/errors';
import { Throttle } from './throttle';

/** Node-RED queues every status for the editor, without a limit. */
const STATUS_INTERVAL_MS = 100;
const LONGEST_TEXT = 48;

export function showProblem(node: Node, { message }: DisplayError): void {
  const [sentence = ''] = message.split('. ');
  const text = sentence.length > LONGEST_TEXT ? `${sentence.slice(0, LONGEST_TEXT)}…` : sentence;
  node.status({ fill: 'red', shape: 'dot', text });
}

function statusOf({ faults, settings }: Driver): NodeStatus {
  const [fault] = faults;
  if (fault) return { fill: 'red', shape: 'ring', text: fault.summary };
  const { model, options } = settings;
  return { fill: 'green', shape: 'dot', text: options.backend === 'emulator' ? `${model.name} emulator` : model.name };
}

/** Keeps the node green while its chip works, and red while it does not, until the function that it returns is called. */
export function followHealth(node: Node, driver: Driver): () => void {
  let shown: string | undefined;
  const show = (): void => {
    const status = statusOf(driver);
    if (status.text !== shown) node.status(status);
    shown = status.text;
  };
  const throttle = new Throttle(show, STATUS_INTERVAL_MS);
  const update = (): void => {
    if (driver.rendering && statusOf(driver).text !== shown) throttle.request();
  };
  const unwatch = driver.watch(update);
  update();
  return () => {
    unwatch();
    throttle.stop();
  };
}
