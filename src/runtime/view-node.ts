import { isDeepStrictEqual } from 'node:util';
import type { Node, NodeAPI } from 'node-red';
import type { Driver } from '../driver/driver';
import { snapshot, type Snapshot } from '../driver/snapshot';
import { asSetting, DisplayError } from '../input/errors';
import { readOptions } from '../input/options';
import { VIEW_OPTIONS } from '../settings/node-options';
import { ChipUser, type Attachment } from './chip-user';
import type { Config } from './config';
import { Status } from './status';
import { Throttle } from './throttle';

/** A snapshot is shared, and the next node may change what it gets. */
function toMessage({ svg, state }: Snapshot): { payload: string; state: Snapshot['state'] } {
  return { payload: svg, state: structuredClone(state) };
}

function sendChanges(node: Node, config: Config, driver: Driver): Attachment & { readonly driver: Driver } {
  const { maxFps } = asSetting(() => readOptions(VIEW_OPTIONS, config));
  const status = new Status(node, driver);
  status.start();

  let sent: Snapshot | undefined;
  const sendIfChanged = (): void => {
    const current = snapshot(driver);
    if (!current || isDeepStrictEqual(current, sent)) return;
    sent = current;
    node.send(toMessage(current));
  };
  const throttle = new Throttle(sendIfChanged, 1000 / maxFps);
  const unwatch = driver.watch(() => throttle.request());
  if (driver.rendering) throttle.request();
  const detach = (): void => {
    status.stop();
    unwatch();
    throttle.stop();
  };
  return { driver, detach };
}

export function startViewNode(RED: NodeAPI, node: Node, config: Config): void {
  const user = new ChipUser(RED, node, config, (driver) => sendChanges(node, config, driver));
  // An input is answered after the changes that came before it. An offline display is a state here, not an error.
  node.on('input', (msg, send, done) => {
    if (user.current instanceof DisplayError) return done(user.current);
    const { driver } = user.current;
    driver.commit((error) => {
      const current = snapshot(driver);
      if (current) send(Object.assign(msg, toMessage(current)));
      done(current ? undefined : error);
    });
  });
  node.on('close', () => user.close());
}
