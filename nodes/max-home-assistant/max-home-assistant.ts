import type { Node, NodeAPI } from 'node-red';
import type { Config } from '../../src/runtime/config';
import { startHomeAssistantNode } from '../../src/runtime/home-assistant-node';

export = (RED: NodeAPI): void => {
  RED.nodes.registerType('max-home-assistant', function (this: Node, config: Config) {
    RED.nodes.createNode(this, config);
    startHomeAssistantNode(RED, this, config);
  });
};
