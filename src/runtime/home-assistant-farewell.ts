import type { Node, NodeAPI } from 'node-red';
import { publication, type Publication } from '../home-assistant/discovery';
import type { Topics } from '../home-assistant/topics';
import { wiresOf } from './home-assistant-wires';
import { hostOf, type BrokerWatcher } from './host';

/** An empty message removes an entity, and what the broker retains for it. */
function lastWords(topics: Topics, entities: readonly string[], isGone: boolean): Publication[] {
  const { availability, light, setLight, brightness, text, setText } = topics;
  if (!isGone) return [publication(availability, 'offline')];
  return [...entities, availability, light, setLight, brightness, text, setText].map((topic) => publication(topic, ''));
}

/**
 * Tells the broker that a closing node's device is gone, or unavailable. Most deploys close the `mqtt out` node too,
 * so its successor is told again, unless the device is back by then.
 */
export function takeLeave(RED: NodeAPI, node: Node, topics: Topics, entities: string[], isRemoved: boolean): void {
  for (const each of lastWords(topics, entities, isRemoved)) node.send({ ...each });

  const { baseTopics, brokerWatchers } = hostOf(RED);
  const receivers = wiresOf(node, 0);
  let starts = 0;
  const repeat: BrokerWatcher = (event, id) => {
    if (event === 'started') starts++;
    if (starts === 0) return;
    if (starts > 1 || baseTopics.has(topics.base)) return void brokerWatchers.delete(repeat);
    const hasMoved = [...baseTopics.values()].some((user) => user.id === node.id);
    for (const receiver of receivers.map((each) => RED.nodes.getNode(each) as Node | null)) {
      for (const each of lastWords(topics, entities, isRemoved || hasMoved)) receiver?.receive({ ...each });
    }
    if (id !== undefined && receivers.includes(id)) brokerWatchers.delete(repeat);
  };
  brokerWatchers.add(repeat);
}
