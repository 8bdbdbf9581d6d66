import type { Node, NodeAPI, NodeInitializer, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import { NodeAction } from '../actions/node-action';
import { closedError, type Driver } from '../driver/driver';
import { DisplayError, toError } from '../input/errors';
import type { Schema } from '../input/options';
import { ChipUser, type Attachment } from './chip-user';
import type { Config } from './config';
import { logBusErrorsOnce } from './fault-log';
import { followHealth, showProblem } from './status';
import { valueSource, type ValueSource } from './value-source';

type Send = (msg: NodeMessage) => void;
type Done = (error?: Error) => void;

interface Running extends Attachment {
  readonly driver: Driver;
  readonly action: Pick<NodeAction<Schema>, 'act'>;
  readonly source: ValueSource | undefined;
}

function attach<S extends Schema>(RED: NodeAPI, node: Node, config: Config, kind: Action<S>, driver: Driver): Running {
  const source = valueSource(RED, node, config);
  const action = new NodeAction(kind, config, { driver, display: driver.display, nodeId: node.id });
  driver.commit();
  if (action.unsupported) showProblem(node, action.unsupported);
  const stopStatus = action.unsupported ? undefined : followHealth(node, driver);
  const stopLog = logBusErrorsOnce(node, driver);
  const detach = (): void => {
    action.close();
    stopStatus?.();
    stopLog();
  };
  return { driver, action, source, detach };
}

function act({ action, driver }: Running, value: unknown, msg: NodeMessage, send: Send, done: Done): void {
  const settle = (error?: Error): void => {
    if (!error) send(msg);
    done(error);
  };
  try {
    const answer = action.act(value, msg.topic, msg.display);
    if (!answer) return driver.commit(settle);
    answer
      .then((payload) => {
        msg.payload = payload;
        settle();
      })
      .catch((error: unknown) => done(toError(error)));
  } catch (error) {
    done(toError(error));
  }
}

function startActionNode<S extends Schema>(RED: NodeAPI, node: Node, config: Config, kind: Action<S>): void {
  const user = new ChipUser(RED, node, config, (driver) => attach(RED, node, config, kind, driver));
  let isClosed = false;

  const deliver = (value: unknown, msg: NodeMessage, send: Send, done: Done): void => {
    const { current } = user;
    // Once the node has closed, the display may have forgotten it, or its successor may have newer values.
    if (isClosed) done(closedError());
    else if (current instanceof DisplayError) done(current);
    else act(current, value, msg, send, done);
  };

  // Never an async handler: if one rejects, Node-RED exits.
  node.on('input', (msg, send, done) => {
    const source = user.current instanceof DisplayError ? undefined : user.current.source;
    if (source) source(msg, (value) => deliver(value, msg, send, done), done);
    else deliver(msg.payload, msg, send, done);
  });

  node.on('close', (done: () => void) => {
    const finish = (): void => {
      isClosed = true;
      done();
    };
    user.close();
    if (user.current instanceof DisplayError) finish();
    else user.current.driver.commit(finish);
  });
}

/** The module of a node type that turns messages into changes of a display. */
export function actionNode<S extends Schema>(type: string, action: Action<S>): NodeInitializer {
  return (RED) => {
    RED.nodes.registerType(type, function (this: Node, config: Config) {
      RED.nodes.createNode(this, config);
      startActionNode(RED, this, config, action);
    });
  };
}
