import type { Node, NodeAPI } from 'node-red';
import type { Config } from '../../src/runtime/config';
import { startViewNode } from '../../src/runtime/view-node';

export = (RED: NodeAPI): void => {
  RED.nodes.registerType('max-view', function (this: Node, config: Config) {
    RED.nodes.createNode(this, config);
    startViewNode(RED, this, config);
  });
};
