// The recipes that are not among the examples of displays.test.js.
const assert = require('node:assert/strict');
const { startNodeRed } = require('../support/node-red');
const { DASHBOARD, readExample, runnable, userOf } = require('./examples');

describe('the recipes', () => {
  let nodeRed;
  before(async () => {
    nodeRed = await startNodeRed({ modules: [DASHBOARD] });
  });
  after(() => nodeRed?.stop());
  afterEach(() => assert.doesNotMatch(nodeRed.log, /\[error\]|\[warn\] \[max-/));

  /** `changes` has, by node type, the properties that shorten a wait. */
  async function deploy(title, changes = {}) {
    await nodeRed.deploy([]);
    await nodeRed.deploy(runnable(title).map((node) => ({ ...node, ...changes[node.type] })));
    return userOf(nodeRed, title);
  }

  it('Thermometer shows dashes when its sensor falls silent', async () => {
    const user = await deploy('Thermometer', { 'max-text': { staleSeconds: 1 } });
    for (const text of ['21.5°C', ' --°C']) await user.sees({ text });
  });

  it('Night dimming sets a level at its start, dims at 22:00 and brightens at 07:00', async () => {
    const user = await deploy('Night dimming', { 'max-intensity': { fadeMs: 0 } });
    await user.sees({ text: /\d\d:\d\d/, intensity: (level) => level === 0 || level === 12 });
    for (const [time, intensity] of [
      ['22:00', 0],
      ['07:00', 12],
      ['22:00', 0],
    ]) {
      await user.press(`as at ${time}`);
      await user.sees({ intensity });
    }
  });

  it('Price keeps its cents while they fit, and then shrinks', async () => {
    const user = await deploy('Price');
    await user.sees({ text: 'BTC  $987.50' });
    await user.press('67412.38');
    await user.sees({ text: 'BTC $67412.4' });
    await user.press('123456789');
    await user.sees({ text: 'BTC $123457k' });
  });

  it('Ticker scrolls its headlines in turn, and drops one', async () => {
    const user = await deploy('Ticker', { 'max-pages': { scrollMs: 60, seconds: 0.5 } });
    for (const text of [/& ra/, /Trains/, /Wind/]) await user.sees({ text });
    await deploy('Ticker', { 'max-pages': { seconds: 3600 } });
    await user.sees({ text: /Wind/ });
    await user.press('no weather');
    await user.sees({ text: /Trains/ });
  });

  it('Dashboard picture sends each picture to its widget', async () => {
    const widget = readExample('Dashboard picture').find(({ type }) => type === 'ui-text');
    const probe = { id: 'probe', type: 'debug', z: widget.z, name: 'picture', active: true, console: true };
    const flows = runnable('Dashboard picture');
    flows.find(({ wires }) => wires?.[0]?.includes(widget.id)).wires[0].push(probe.id);
    await nodeRed.deploy([...flows, probe]);
    await nodeRed.waitForLog(/<svg[^>]* aria-label="Hello/);
    await userOf(nodeRed, 'Dashboard picture').press('21.5');
    await nodeRed.waitForLog(/<svg[^>]* aria-label=" *21\.5"/);
  });
});
