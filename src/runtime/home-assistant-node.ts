import type { Node, NodeAPI, NodeMessage } from 'node-red';
import { DisplayError } from '../input/errors';
import { ChipUser } from './chip-user';
import type { Config } from './config';
import { Device } from './home-assistant-device';
import { hostOf } from './host';

export function startHomeAssistantNode(RED: NodeAPI, node: Node, config: Config): void {
  const user = new ChipUser(RED, node, config, (driver, chipName) => new Device(RED, node, config, driver, chipName));
  const { brokerWatchers } = hostOf(RED);
  const onBroker = (event: 'started' | 'connected'): void => {
    if (!(user.current instanceof DisplayError)) user.current.greet(event === 'started');
  };
  brokerWatchers.add(onBroker);

  // A command is not passed on: the next node would publish it again.
  node.on('input', (msg: NodeMessage, _send, done) => {
    if (user.current instanceof DisplayError) done(user.current);
    else user.current.receive(msg, done);
  });

  node.on('close', (removed: boolean, done: () => void) => {
    brokerWatchers.delete(onBroker);
    user.close();
    if (user.current instanceof DisplayError) return done();
    user.current.takeLeave(removed);
    // Node-RED delivers a message in the next turn, and the `mqtt out` node may be closing too.
    setImmediate(done);
  });
}
