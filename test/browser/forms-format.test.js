/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { showsFormat1 } = require('../format/format-1-cases');
const FLOW = require('../format/format-1.json');
const { openEditor } = require('../support/editor');
const { startNodeRed } = require('../support/node-red');

const byId = (nodes) => Object.fromEntries(nodes.map((node) => [node.id, node]));

describe('a flow of format 1, after every form was opened and saved', () => {
  const nodes = FLOW.filter(({ type }) => type !== 'tab');
  let saved, invalid, errors;

  before(async function () {
    this.timeout(300_000);
    const nodeRed = await startNodeRed({ flows: FLOW });
    let editor;
    try {
      editor = await openEditor(nodeRed);
      for (const { id } of nodes) {
        await editor.openForm(id);
        await editor.done();
      }
      saved = JSON.parse(JSON.stringify(await editor.exportFlow()));
      invalid = await editor.page.evaluate((all) => all.filter(({ id }) => !RED.nodes.node(id).valid), nodes);
      ({ errors } = editor);
    } finally {
      await editor?.close();
      await nodeRed.stop();
    }
  });

  it('is valid, and has the very same properties', () => {
    assert.deepEqual([invalid, errors], [[], []]);
    assert.deepEqual(byId(saved.filter(({ type }) => type !== 'tab')), byId(nodes));
  });

  showsFormat1(() => saved);
});
