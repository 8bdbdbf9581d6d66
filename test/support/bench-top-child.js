// A Node-RED runtime without a web server, driven by bench-top.js over the process's message channel.
const Module = require('node:module');
const { systemTime } = require('../../dist/src/driver/time-source');
const { attachProbe } = require('./flow-probe');
const { resolveBesideNodeRed } = require('./node-red');

const RED = require(resolveBesideNodeRed('node-red'));
const PACKAGE = require('../../package.json').name;

/** The package's clock runs in real time, but a test can move it on, so that a refresh comes at a known moment. */
const timers = new Set();
let skippedMs = 0;
const real = { ...systemTime };
systemTime.now = () => real.now() + skippedMs;
systemTime.setTimer = (callback, ms) => {
  const timer = { dueAt: systemTime.now() + ms };
  const cancel = () => (timers.delete(timer), cancelReal());
  timer.fire = () => (cancel(), callback());
  const cancelReal = real.setTimer(timer.fire, ms);
  timers.add(timer);
  return cancel;
};

/** Files that are loaded in place of the addons. */
let substitutes = {};
const load = Module._load;
Module._load = (request, ...rest) => load(substitutes[request] ?? request, ...rest);

/** A context store that answers only when told to, newest question first. Each answer is the question's number. */
const questions = [];
const nothing = async () => undefined;
const heldStore = () => ({
  ...{ open: nothing, close: nothing, clean: nothing, delete: nothing },
  keys: (_scope, done) => done(null, []),
  set: (_scope, _key, _value, done) => done?.(),
  get: (_scope, _key, done) => questions.push(done),
});

const COMMANDS = {
  async start(userDir) {
    RED.init({
      userDir,
      readOnly: true,
      flowFile: 'flows.json',
      credentialSecret: false,
      httpAdminRoot: false,
      httpNodeRoot: false,
      contextStorage: { default: 'memory', memory: { module: 'memory' }, held: { module: heldStore } },
      runtimeState: { enabled: true },
      logging: { console: { level: 'off' } },
      telemetry: { enabled: false, updateNotification: false },
      externalModules: { palette: { allowInstall: false, allowList: [PACKAGE], denyList: ['*'] } },
    });
    attachProbe(RED, (list, entry) => process.send({ list, entry }));
    await afterEvent('flows:started', () => RED.start());
  },
  deploy: (flows, deploymentType) =>
    afterEvent('flows:started', () => RED.runtime.flows.setFlows({ flows: { flows }, deploymentType })),
  stopFlows: () => RED.runtime.flows.setState({ state: 'stop' }).then(() => undefined),
  startFlows: () => afterEvent('flows:started', () => RED.runtime.flows.setState({ state: 'start' })),
  receive: (id, msg) => RED.nodes.getNode(id).receive(msg),
  skip(ms) {
    skippedMs += ms;
    for (const timer of [...timers]) if (timers.has(timer) && timer.dueAt <= systemTime.now()) timer.fire();
  },
  countQuestions: () => questions.length,
  answerQuestions() {
    while (questions.length > 0) questions.pop()(null, questions.length + 1);
  },
  countTimers: () => timers.size,
  substitute: (files) => void (substitutes = files),
};

async function afterEvent(event, action) {
  await Promise.all([new Promise((resolve) => RED.events.once(event, resolve)), action()]);
}

process.on('message', async ({ ticket, command, args }) => {
  try {
    process.send({ ticket, result: await COMMANDS[command](...args) });
  } catch (error) {
    process.send({ ticket, failure: String(error.stack ?? error) });
  }
});
process.on('disconnect', () => process.exit());
