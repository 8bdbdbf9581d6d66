/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { openEditor } = require('../support/editor');
const { startNodeRed } = require('../support/node-red');

/** Stands for an MQTT node that the user already has. */
const sensor = (topic, payload, y) => ({
  ...{ id: topic, type: 'inject', z: 'tab', name: topic, x: 140, y, wires: [[]], once: true, repeat: '' },
  ...{ props: [{ p: 'payload' }, { p: 'topic', vt: 'str' }], topic, payload, payloadType: 'num' },
});

describe('a hall display, built in the editor alone', () => {
  let nodeRed, editor, page;

  before(async () => {
    const sensors = [sensor('temperature', '21.46', 80), sensor('humidity', '45.2', 160)];
    nodeRed = await startNodeRed({ flows: [{ id: 'tab', type: 'tab', label: 'Hall' }, ...sensors] });
    editor = await openEditor(nodeRed);
    ({ page } = editor);
  });
  after(async () => {
    await editor?.close();
    await nodeRed?.stop();
  });

  async function drag(from, to) {
    await from.hover();
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
  }

  const node = () => page.locator('.red-ui-flow-node-group', { hasText: 'pages' });

  async function wire(id) {
    const { x, y, width, height } = await node().locator('.red-ui-flow-port-input .red-ui-flow-port').boundingBox();
    await drag(page.locator(`#${id} .red-ui-flow-port-output`), { x: x + width / 2, y: y + height / 2 });
  }

  async function addPage() {
    await page.click('.max-pages .red-ui-editableList-addButton');
    return page.locator('.max-page').last();
  }

  async function addClock(format) {
    const row = await addPage();
    await row.locator('.max-page-source').selectOption('clock');
    if (format) await row.locator('.max-examples').selectOption(format);
  }

  async function addSensor(topic, preset) {
    const row = await addPage();
    await row.getByLabel('Topic or time format').fill(topic);
    await row.locator('.max-preset').selectOption(preset);
  }

  async function addDisplay() {
    await editor.changeForms(+1, () => page.click('#node-input-btn-chip-add'));
    await page.locator('.max-presets button').first().click();
    await page.selectOption('#node-config-input-backend', 'emulator');
    await editor.done();
  }

  it('takes eleven steps, and is right in the sidebar at the first deploy', async () => {
    await drag(page.locator('.red-ui-palette-node[data-palette-type=max-pages]'), { x: 650, y: 220 });
    await wire('temperature');
    await wire('humidity');
    await editor.changeForms(+1, () => node().dblclick());
    await addDisplay();
    await addClock();
    await addClock('D.M.');
    await addSensor('temperature', 'temperature');
    await addSensor('humidity', 'humidity');
    await editor.done();
    await editor.deploy();

    const today = new Date();
    const date = `${today.getDate()}.${today.getMonth() + 1}.`;
    for (const name of [/^\d\d:\d\d$/, date, '21.5°C', '45%'])
      await page.locator('.max-sidebar').getByRole('img', { name, exact: true }).waitFor();
    assert.deepEqual(editor.errors, []);
  });

  it('leaves the sidebar alone at later deploys, also after a reload', async () => {
    await page.evaluate(() => RED.sidebar.show('info'));
    await editor.load();
    await page.evaluate(() => {
      RED.sidebar.show('info');
      RED.nodes.dirty(true);
    });
    await editor.deploy();
    assert.equal(await page.isVisible('.max-sidebar'), false);
  });
});
