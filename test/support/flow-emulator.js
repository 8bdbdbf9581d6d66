const path = require('node:path');
const RED = require('node-red');
const helper = require('node-red-node-test-helper');
const { hostOf } = require('../../dist/src/runtime/host');
const { Flow, toFlow } = require('./flow');
const { smallDisplay } = require('./flow-chips');
const { attachProbe } = require('./flow-probe');

const MODULES = [
  ...Object.values(require('../../package.json')['node-red'].nodes).map((file) => path.join('../..', file)),
  '@node-red/nodes/core/common/05-junction.js',
].map((file) => require(file));

class EmulatorFlow extends Flow {
  node(id) {
    return helper.getNode(id);
  }

  receive(id, msg) {
    this.node(id).receive(msg);
  }
}

/** Call it in a `describe`. Returns `start(chip, settings, nodes)`, which runs a flow in the test helper. */
function useEmulator() {
  let flow, host, detach;

  async function stop() {
    if (!flow) return;
    const ended = flow;
    flow = undefined;
    await helper.unload();
    // Otherwise the next flow would count as a redeploy, and inherit the display.
    await host.deployments.sweep();
    detach();
    ended.assertSound();
  }
  afterEach(stop);

  return async function start(chip, settings, nodes) {
    await stop();
    flow = new EmulatorFlow();
    detach = attachProbe(RED, flow.record.bind(flow));
    const config = { ...smallDisplay(chip), backend: 'emulator', ...settings };
    await helper.load([...MODULES, (api) => void (host = hostOf(api))], toFlow({ chip: config, ...nodes }));
    const connections = host.chips.get('chip')?.outcome.connections;
    if (connections) {
      flow.watch(connections.flatMap(({ emulated }) => emulated));
      await flow.deliver('view', {});
    }
    return flow;
  };
}

module.exports = { useEmulator };
