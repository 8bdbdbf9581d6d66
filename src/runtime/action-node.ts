import type { Node, NodeAPI, NodeInitializer, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import type { Driver } from '../driver/driver';
import { DisplayError } from '../input/errors';
import type { Schema } from '../input/options';
import { ChipUser, type Attachment } from './chip-user';
import type { Config } from './config';
import { logBusErrorsOnce } from './fault-log';
import { hostOf } from './host';
import { Input } from './input';
import { showProblem, Status } from './status';

interface Running extends Attachment {
  readonly driver: Driver;
  readonly input: Input;
}

function attach(RED: NodeAPI, node: Node, config: Config, kind: Action<Schema>, driver: Driver): Running {
  const status = new Status(node, driver, () => input.action.summary());
  const input: Input = new Input({ RED, node, driver, status }, kind, config, node.id);
  const { action } = input;
  if (action.unsupported) showProblem(node, action.unsupported);
  else status.start();
  const stopLog = logBusErrorsOnce(node, driver);
  const unwatch = driver.watch(() => {
    for (const { payload, topic } of action.takeNews()) node.send([null, { payload, topic: topic as string }]);
  });
  const { lastMessages } = hostOf(RED);
  lastMessages.set(node.id, () => action.lastMessage);
  driver.commit();
  const detach = (): void => {
    lastMessages.delete(node.id);
    input.close();
    status.stop();
    unwatch();
    stopLog();
  };
  return { driver, input, detach };
}

function startActionNode(RED: NodeAPI, node: Node, config: Config, kind: Action<Schema>): void {
  const user = new ChipUser(RED, node, config, (driver) => attach(RED, node, config, kind, driver));

  // It does what the `send` of each message does, without a closure that must wait with each.
  const send = (msg: NodeMessage): void => node.send(msg);

  // Never an async handler: if one rejects, Node-RED exits.
  node.on('input', (msg, _send, done) => {
    if (user.current instanceof DisplayError) done(user.current);
    else user.current.input.receive(msg, send, done);
  });

  node.on('close', (done: () => void) => {
    user.close();
    if (user.current instanceof DisplayError) done();
    else user.current.driver.commit(() => done());
  });
}

/** The module of a node type that turns messages into changes of a display. */
export function actionNode(type: string, action: Action<Schema>): NodeInitializer {
  return (RED) => {
    RED.nodes.registerType(type, function (this: Node, config: Config) {
      RED.nodes.createNode(this, config);
      startActionNode(RED, this, config, action);
    });
  };
}
