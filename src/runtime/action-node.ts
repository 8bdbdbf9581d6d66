import type { Node, NodeAPI, NodeInitializer, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import { NodeAction } from '../actions/node-action';
import type { Source } from '../actions/sources';
import { closedError, type Driver } from '../driver/driver';
import { DisplayError, toError } from '../input/errors';
import type { Schema } from '../input/options';
import { ChipUser, type Attachment } from './chip-user';
import type { Config } from './config';
import { logBusErrorsOnce } from './fault-log';
import { followHealth, showProblem } from './status';
import { ValueSource, type Lookups } from './value-source';

type Send = (msg: NodeMessage) => void;
type Done = (error?: Error) => void;

interface Running extends Attachment {
  readonly driver: Driver;
  readonly action: Pick<NodeAction<Schema>, 'act' | 'sources'>;
  readonly source: ValueSource;
}

function attach<S extends Schema>(RED: NodeAPI, node: Node, config: Config, kind: Action<S>, driver: Driver): Running {
  const source = new ValueSource(RED, node, config, kind.load);
  const action = new NodeAction(kind, config, { driver, display: driver.display, nodeId: node.id });
  try {
    for (const each of action.sources(undefined, undefined)) source.check(each);
  } catch (error) {
    action.close();
    throw error;
  }
  const unwatch = driver.watch(() => {
    for (const { payload, topic } of action.takeNews()) node.send([null, { payload, topic: topic as string }]);
  });
  driver.commit();
  if (action.unsupported) showProblem(node, action.unsupported);
  const stopStatus = action.unsupported ? undefined : followHealth(node, driver);
  const stopLog = logBusErrorsOnce(node, driver);
  const detach = (): void => {
    action.close();
    source.close();
    unwatch();
    stopStatus?.();
    stopLog();
  };
  return { driver, action, source, detach };
}

function act(
  { action, driver }: Running,
  msg: NodeMessage,
  send: Send,
  done: Done,
  value: unknown,
  lookups?: Lookups,
): void {
  const settle = (error?: Error): void => {
    if (!error) send(msg);
    done(error);
  };
  try {
    const answer = action.act(value, msg.topic, msg.display, lookups);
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

  /** Once the node has closed, the display may have forgotten it, or its successor may have newer values. */
  const running = (): Running | DisplayError => (isClosed ? closedError() : user.current);

  const lookUp = ({ source }: Running, others: readonly Source[], msg: NodeMessage, send: Send, done: Done): void => {
    const deliver = (value: unknown, lookups?: Lookups): void => {
      const current = running();
      if (current instanceof DisplayError) done(current);
      else act(current, msg, send, done, value, lookups);
    };
    source.read(msg, others, deliver, done);
  };

  // Never an async handler: if one rejects, Node-RED exits.
  node.on('input', (msg, send, done) => {
    const current = running();
    if (current instanceof DisplayError) return done(current);
    try {
      const others = current.action.sources(msg.topic, msg.display);
      if (others.length === 0 && current.source.isPlain) act(current, msg, send, done, msg.payload);
      else lookUp(current, others, msg, send, done);
    } catch (error) {
      done(toError(error));
    }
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
