const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { createServer } = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const FLOWS = require('../../scripts/demo/flows.json');
const { launchDemo } = require('../../scripts/demo/launch');
const { MODELS } = require('../../dist/src/models/models');
const { resolveBesideNodeRed } = require('../support/node-red');

const WebSocket = require(resolveBesideNodeRed('ws'));

/** Opens the socket as the page does. `shows` resolves once a display's latest text matches. */
async function watch(url) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}live/pictures`);
  const texts = new Map();
  socket.on('message', (data) => {
    const { topic, payload, state } = JSON.parse(data);
    if (payload.startsWith('<svg')) texts.set(topic, state.text);
  });
  await once(socket, 'open');
  socket.send('{}');
  const shows = async (topic, pattern) => {
    while (!pattern.test(texts.get(topic) ?? '')) await once(socket, 'message');
    return texts.get(topic);
  };
  return { shows, close: () => socket.close() };
}

describe('npm start', () => {
  let folder, flowsFile, demo;
  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'max-demo-'));
    flowsFile = path.join(folder, 'flows.json');
  });
  afterEach(async () => {
    await demo?.interrupt();
    fs.rmSync(folder, { recursive: true });
  });

  it('drives every model on the emulator, without a function node', () => {
    const chips = FLOWS.filter(({ type }) => type === 'max-chip');
    assert.deepEqual(new Set(chips.map(({ model }) => model)), new Set(MODELS.map(({ name }) => name)));
    assert.deepEqual(new Set(chips.map(({ backend }) => backend)), new Set(['emulator']));
    assert.ok(FLOWS.every(({ type }) => type !== 'function'));
  });

  it('serves changing pictures and a doorbell, and stops on Ctrl-C', async () => {
    demo = launchDemo(folder);
    const url = await demo.url;
    assert.match(url ?? demo.stderr, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.ok(demo.stdout.includes(`${url}live/`));
    assert.match(await (await fetch(`${url}live/`)).text(), /Ring the doorbell/);
    assert.equal((await (await fetch(`${url}settings`)).json()).telemetryEnabled, false);

    const page = await watch(url);
    await page.shows('hall', /^\d\d:\d\d .*\d(°C|%)$/);
    await page.shows('ticker', /Köln|Łódź|Αθήνα|Київ/);
    await page.shows('thermometer', /^\d\d\.\d°C$/);
    await page.shows('time', /^\d\d-\d\d-\d\d$/);
    await page.shows('level', /\d$/);
    await page.shows('player', /Gymnopédie 1 +0:\d\d$/);
    await page.shows('board', /Köln Łódź Αθήνα Київ/);
    await page.shows('sign', /^\d\d:\d\d.*now/);
    for (const text of [/^\d\d:\d\d$/, /21°$/, /Bins/]) await page.shows('matrix', text);
    await page.shows('weather', /\d\d°/);
    await page.shows('chart', /\dkW/);
    const reading = await page.shows('energy', /\d\.\d\d$/);
    await page.shows('energy', new RegExp(`^(?!${reading})`));
    await fetch(`${url}live/doorbell`, { method: 'POST' });
    await page.shows('hall', /Front door/);
    page.close();

    assert.equal(await demo.interrupt(), 0);
    assert.doesNotMatch(demo.stdout + demo.stderr, /error/i);
  });

  it('gives its addresses only once the flows run', async () => {
    // With a pipe for its flows, Node-RED answers but cannot start them until they are written.
    execFileSync('mkfifo', [flowsFile]);
    demo = launchDemo(folder);
    // Should the demo end without reading, the open below would wait for ever.
    demo.ended.then(() => fs.closeSync(fs.openSync(flowsFile, 'r+')));
    const pipe = await fs.promises.open(flowsFile, 'w');
    const early = await Promise.race([demo.url, sleep(2000)]);
    await pipe.writeFile(JSON.stringify(FLOWS));
    await pipe.close();
    assert.equal(early, undefined);
    assert.equal((await fetch(`${await demo.url}live/doorbell`, { method: 'POST' })).status, 204);
  });

  for (const [fault, content] of [
    ['a node type is missing', JSON.stringify([{ id: 'gone', type: 'not-installed' }])],
    ['the flows are no JSON', '[{'],
    ['the flows are no list', '{}'],
  ]) {
    it(`still leads to the editor if ${fault}`, async () => {
      fs.writeFileSync(flowsFile, content);
      demo = launchDemo(folder);
      assert.equal((await fetch(await demo.url)).status, 200);
    });
  }

  it("keeps a user's flow across a restart", async () => {
    const mine = [{ id: 'mine', type: 'tab', label: 'Mine' }];
    fs.writeFileSync(flowsFile, JSON.stringify(mine));
    demo = launchDemo(folder);
    assert.deepEqual(await (await fetch(`${await demo.url}flows`)).json(), mine);
  });

  it('says what to do about a busy port', async () => {
    const occupant = createServer().listen(0, '127.0.0.1').unref();
    await once(occupant, 'listening');
    const { port } = occupant.address();
    demo = launchDemo(folder, port);
    assert.equal(await demo.ended, 1);
    occupant.close();
    assert.match(demo.stderr, new RegExp(`^Port ${port} is in use.*PORT=\\d+ npm start\n$`));
  });

  it('refuses a port that is no number', async () => {
    demo = launchDemo(folder, 'web');
    assert.equal(await demo.ended, 1);
    assert.match(demo.stderr, /^PORT is "web"\. Use a number/);
  });
});
