/* global RED, document -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { startBroker } = require('../examples/broker');
const { DASHBOARD, NAMES, readExample } = require('../examples/examples');
const { openEditor } = require('../support/editor');
const { startNodeRed } = require('../support/node-red');

const PACKAGE = require('../../package.json').name;

async function importFromMenu(page, name) {
  // 100 ms after it opens, the dialog checks its empty text box and disables Import, whatever has been chosen by then.
  await page.evaluate(() => {
    RED.actions.invoke('core:show-examples-import-dialog');
    return new Promise((resolve) => setTimeout(resolve, 300));
  });
  const tree = page.locator('#red-ui-clipboard-dialog-import-tab-examples');
  await tree.getByText(PACKAGE).click();
  await tree.getByText(name, { exact: true }).click();
  await page.click('#red-ui-clipboard-dialog-ok');
  await page.waitForFunction(() => RED.nodes.dirty());
}

/** The examples name a broker on this machine, which the test must not reach. */
function useBroker(page, address) {
  return page.evaluate(
    (own) => RED.nodes.eachConfig((node) => void (node.type === 'mqtt-broker' && Object.assign(node, own))),
    address,
  );
}

function faultyNodes(page) {
  return page.evaluate(() => {
    const faulty = [];
    const check = (node) => {
      RED.editor.validateNode(node);
      if (node.type === 'unknown' || !node.valid) faulty.push(`${node.type} ${node.name}: ${node.validationErrors}`);
    };
    RED.nodes.eachNode(check);
    RED.nodes.eachConfig(check);
    return faulty;
  });
}

/** Among the nodes of the open tab. */
function overlappingNodes(page, tab) {
  return page.evaluate(async (z) => {
    RED.workspaces.show(z);
    RED.view.redraw(true, true);
    const nodes = RED.nodes.filterNodes({ z }).filter(({ id }) => document.getElementById(id));
    if (!nodes.length) return ['no node is drawn'];
    const statusLine = 16;
    const bottom = ({ type, y, h }) => y + h / 2 + (/^(max-|mqtt)/.test(type) ? statusLine : 0);
    const touch = (a, b) =>
      Math.abs(a.x - b.x) < (a.w + b.w) / 2 && a.y - a.h / 2 < bottom(b) && b.y - b.h / 2 < bottom(a);
    return nodes.flatMap((a, index) =>
      nodes
        .slice(0, index)
        .filter((b) => touch(a, b))
        .map((b) => `${a.name} on ${b.name}`),
    );
  }, tab);
}

describe('the examples in the editor', () => {
  let broker, nodeRed, editor;
  before(async () => {
    broker = await startBroker();
    nodeRed = await startNodeRed({ modules: [DASHBOARD] });
    editor = await openEditor(nodeRed);
  });
  after(async () => {
    await editor?.close();
    await nodeRed?.stop();
    await broker?.stop();
  });

  it("finds no fault in the demo's flow", async () => {
    const flows = require('../../scripts/demo/flows.json');
    await nodeRed.deploy(flows);
    await editor.load();
    assert.deepEqual(await faultyNodes(editor.page), []);
    for (const { id } of flows.filter(({ type }) => type === 'tab'))
      assert.deepEqual(await overlappingNodes(editor.page, id), []);
  });

  for (const name of NAMES) {
    it(`imports and deploys ${name}`, async () => {
      const { page } = editor;
      const example = readExample(name);
      await nodeRed.deploy([]);
      await editor.load();
      const logged = nodeRed.log.length;
      await importFromMenu(page, name);
      await useBroker(page, broker.address);
      assert.deepEqual(await faultyNodes(page), []);
      const saved = await editor.exportFlow();
      for (const { port } of saved.filter(({ type }) => type === 'mqtt-broker'))
        assert.equal(port, broker.address.port);
      const tab = saved.find(({ label }) => label === example[0].label);
      assert.equal(saved.filter(({ z }) => z === tab.id).length, example.filter(({ z }) => z).length);
      assert.deepEqual(await overlappingNodes(page, tab.id), []);

      await editor.deploy();
      await page.waitForFunction(
        (z) => RED.nodes.filterNodes({ z }).some((node) => node.status?.fill === 'green'),
        tab.id,
      );
      assert.deepEqual(editor.errors, []);
      assert.doesNotMatch(nodeRed.log.slice(logged), /\[error\]/);
    });
  }
});
