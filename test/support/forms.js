/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { openEditor } = require('./editor');
const { startNodeRed } = require('./node-red');

const TAB = 'tab';
/** The node's own rows, without those of listed pages. */
const ROWS = '.max-row[data-property]:not(.max-page *)';

/** The editor's forms, on flows that are never deployed: they may name hardware. */
class Forms {
  #count = 0;

  get page() {
    return this.editor.page;
  }

  /** Adds a node with just these properties, as a flow file would, and gives its id. */
  async add(type, properties = {}) {
    const id = `node${++this.#count}`;
    const place = type === 'max-chip' ? {} : { z: TAB, x: 200, y: 40 * this.#count, wires: [[]] };
    await this.page.evaluate(
      (node) => {
        const [added] = RED.nodes.import([node]).nodes;
        RED.editor.validateNode(added);
        RED.nodes.dirty(false);
        RED.view.redraw(true);
      },
      { id, type, ...place, ...properties },
    );
    return id;
  }

  async open(type, properties) {
    const id = await this.add(type, properties);
    await this.editor.openForm(id);
    return id;
  }

  /** Opens a new node's form, on a new chip. */
  async openOn(chip, type, properties) {
    return this.open(type, { chip: await this.add('max-chip', chip), ...properties });
  }

  /** The node as a deploy would send it. */
  async saved(id) {
    return JSON.parse(
      await this.page.evaluate((each) => JSON.stringify(RED.nodes.convertNode(RED.nodes.node(each))), id),
    );
  }

  /** Presses Done, and gives the node. */
  async save(id) {
    await this.editor.done();
    return this.saved(id);
  }

  isValid(id) {
    return this.page.evaluate((each) => RED.nodes.node(each).valid, id);
  }

  row(property) {
    return this.page.locator(`${ROWS}[data-property=${property}]`);
  }

  field(property) {
    return this.page.locator(`#node-input-${property}, #node-config-input-${property}`);
  }

  /** The message under a field, or an empty string. */
  problem(property) {
    return this.row(property).locator('> .max-problem').textContent();
  }

  /** The properties that the form offers, folded away or not. */
  offered() {
    return this.page.$$eval(`${ROWS}:not([hidden])`, (rows) => rows.map((row) => row.dataset.property));
  }

  unfold(name) {
    return this.page.click(`[data-fold=${name}] > summary`);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }
}

/** Starts Node-RED and its editor for the enclosing `describe`. Any error in the browser's console fails the test. */
function useForms(settings = {}) {
  const forms = new Forms();
  before(async () => {
    forms.nodeRed = await startNodeRed({ flows: [{ id: TAB, type: 'tab', label: 'Forms' }], settings });
    forms.editor = await openEditor(forms.nodeRed);
  });
  afterEach(async () => {
    while (await forms.page.evaluate(() => RED.editor.getEditStack().length)) await forms.editor.cancel();
    assert.deepEqual(forms.editor.errors.splice(0), []);
  });
  after(async () => {
    await forms.editor?.close();
    await forms.nodeRed?.stop();
  });
  return forms;
}

module.exports = { useForms };
