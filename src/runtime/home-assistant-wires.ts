import type { Node, NodeAPI } from 'node-red';

/** The topics that each running `mqtt in` has been asked for. */
const asked = new WeakMap<Node, Set<string>>();

/** The ids of the nodes that an output is wired to. */
export function wiresOf(node: Node, output: number): string[] {
  return (node as Node & { wires?: string[][] }).wires?.[output] ?? [];
}

/** Asks no `mqtt in` twice: it would unsubscribe first, and a broker may then drop commands, or the subscription. */
export function subscribe(RED: NodeAPI, node: Node, topics: readonly string[]): void {
  const lists = wiresOf(node, 1).flatMap((id) => {
    const receiver = RED.nodes.getNode(id) as Node | null;
    if (receiver?.type !== 'mqtt in') return [];
    const list = asked.get(receiver) ?? new Set<string>();
    asked.set(receiver, list);
    return [list];
  });
  for (const topic of topics) {
    if (lists.length > 0 && lists.every((list) => list.has(topic))) continue;
    for (const list of lists) list.add(topic);
    // Left to itself, `mqtt in` reads the text 1.50 as a number, and with MQTT 5 marks fresh commands as retained.
    const subscription = { topic, qos: 1, datatype: 'utf8', rap: false };
    const request: Record<string, unknown> = { action: 'subscribe', topic: subscription };
    node.send([null, request]);
  }
}
