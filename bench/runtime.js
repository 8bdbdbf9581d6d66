// A real Node-RED runtime in this process, with the package and the baseline installed. It listens on no port.
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setImmediate: nextTurn } = require('node:timers/promises');
const RED = require('node-red');
const { name } = require('../package.json');

let pending = 0;
let onIdle;

function onComplete({ error, node }) {
  if (error) {
    console.error(error);
    process.exit(1);
  }
  if (node.id !== 'sink' && --pending === 0) onIdle?.();
}

async function start(userDir) {
  const nodesDir = path.join(userDir, 'nodes');
  fs.mkdirSync(path.join(userDir, 'node_modules'));
  fs.mkdirSync(nodesDir);
  fs.symlinkSync(path.dirname(__dirname), path.join(userDir, 'node_modules', name));
  fs.writeFileSync(path.join(userDir, 'package.json'), JSON.stringify({ dependencies: { [name]: '*' } }));
  fs.writeFileSync(
    path.join(nodesDir, 'baseline.js'),
    `module.exports = require(${JSON.stringify(require.resolve('./baseline'))});`,
  );
  fs.writeFileSync(path.join(nodesDir, 'baseline.html'), '');
  RED.init({
    ...{ userDir, flowFile: 'flows.json', httpAdminRoot: false, httpNodeRoot: false, credentialSecret: false },
    ...{ telemetry: { enabled: false }, logging: { console: { level: 'error' } } },
  });
  RED.hooks.add('onComplete', onComplete);
  await Promise.all([once(RED.events, 'flows:started'), RED.start()]);
}

/** Deploys one chip and `{id: properties}`. Every node is wired to a debug node that is switched off. */
async function deploy(chip, nodes) {
  const place = { z: 'tab', x: 0, y: 0, wires: [['sink']] };
  const flows = [
    { id: 'tab', type: 'tab' },
    { id: 'sink', type: 'debug', ...place, active: false, wires: [] },
    { id: 'chip', type: 'max-chip', refreshSeconds: 0, ...chip },
    ...Object.entries(nodes).map(([id, properties]) => ({ id, ...place, chip: 'chip', ...properties })),
  ];
  for (const each of [[], flows]) {
    await Promise.all([once(RED.events, 'flows:started'), RED.runtime.flows.setFlows({ flows: { flows: each } })]);
  }
}

/** Sends `count` messages, 100 in each turn of the event loop, and waits until the node is done with them all. */
async function send(id, count, payloadOf, display) {
  const node = RED.nodes.getNode(id);
  const done = new Promise((resolve) => (onIdle = resolve));
  pending = count;
  for (let index = 1; index <= count; index++) {
    node.receive({ payload: payloadOf(index), display, _msgid: 'bench' });
    if (index % 100 === 0) await nextTurn();
  }
  await done;
}

module.exports = { start, deploy, send, stop: () => RED.stop() };
