/* global RED, window -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { useForms } = require('../support/forms');

const DIGITS = { model: 'MAX6951', backend: 'emulator', digits: 8 };
const MATRIX = { model: 'MAX7219', backend: 'emulator', leds: 'matrix', chain: 8, moduleRows: 2 };
const TUBE = { model: 'MAX6852', backend: 'emulator', digits: 16, rows: 2 };
const CELLS = { model: 'MAX6952', backend: 'emulator', chain: 2 };

describe('the preview in a form', () => {
  const forms = useForms();
  const shows = (name) => forms.page.locator('.max-stage').getByRole('img', { name }).waitFor({ timeout: 15_000 });
  const sample = (text) => forms.page.fill('#max-sample', text);
  const region = () => Promise.all(['start', 'width', 'row'].map((name) => forms.field(name).inputValue()));
  const nodesOn = async (chip) => (await forms.editor.exportFlow()).filter((node) => node.chip === chip);

  /** From and to shares of the picture's width and height. */
  async function drag(...points) {
    const box = await forms.page.locator('.max-stage').boundingBox();
    for (const [index, [x, y]] of points.entries()) {
      await forms.page.mouse.move(box.x + x * box.width, box.y + y * box.height);
      await forms.page.mouse[index ? 'up' : 'down']();
    }
  }

  it('follows the fields and the sample, which is not saved', async () => {
    const id = await forms.openOn(DIGITS, 'max-text', { placeholder: '--' });
    const before = await forms.saved(id);
    await shows('21.5');
    await forms.field('decimals').fill('2');
    await shows('21.50');
    await forms.field('decimals').fill('');
    await forms.button('no value').click();
    await shows('--');
    await sample('{"a": 1}');
    assert.match(await forms.page.textContent('.max-result-refusal'), /^Nothing is shown: payload/);
    await sample('Köln');
    await shows(/^Koln/);
    assert.deepEqual(await forms.save(id), before);
  });

  it('has a sample that each content node takes', async () => {
    const chip = await forms.add('max-chip', MATRIX);
    for (const type of ['bar', 'pixels', 'image', 'chart', 'timer', 'notify', 'home-assistant']) {
      await forms.open(`max-${type}`, { chip });
      assert.equal(await forms.page.textContent('.max-result-refusal'), '', type);
      assert.ok(await forms.page.locator('.max-stage g[style*=drop-shadow]').count(), type);
      await forms.editor.cancel();
    }
  });

  it('turns pages, uses the font nodes, and leaves no timer behind', async () => {
    const chip = await forms.add('max-chip', CELLS);
    await forms.add('max-font', { chip, glyphs: [{ char: '猫', columns: [5, 4, 3, 2, 1] }] });
    const pages = [
      { topic: 'a', label: 'In' },
      { topic: 'b', label: '猫' },
    ];
    await forms.open('max-pages', { chip, pages, seconds: 0.5 });
    await shows(/^猫 +21.5/);
    await shows(/^In +21.5/);
    const picture = await forms.page.locator('.max-stage-picture').elementHandle();
    await forms.editor.cancel();
    await forms.page.waitForFunction((element) => !element.isConnected, picture);
    const changes = await picture.evaluate(async (element) => {
      let count = 0;
      new window.MutationObserver(() => count++).observe(element, { childList: true });
      await new Promise((resolve) => setTimeout(resolve, 1200));
      return count;
    });
    assert.equal(changes, 0);
  });

  it('picks a region by mouse and keyboard, among the named others', async () => {
    const chip = await forms.add('max-chip', TUBE);
    await forms.add('max-text', { chip, name: '<b>Hall</b>', row: 0 });
    await forms.open('max-text', { chip });
    assert.equal(await forms.page.textContent('.max-region-other'), '<b>Hall</b>');
    await drag([0.99, 0.7], [0.52, 0.7]);
    assert.deepEqual(await region(), ['8', '8', '1']);
    for (const key of ['ArrowLeft', 'Shift+ArrowLeft', 'ArrowUp']) await forms.page.keyboard.press(key);
    assert.deepEqual(await region(), ['7', '7', '0']);
    await forms.editor.cancel();
    await forms.openOn(MATRIX, 'max-text');
    await drag([0.01, 0.2], [0.49, 0.8]);
    assert.deepEqual(await region(), ['0', '16', '']);
  });

  it('offers a clock the free cells', async () => {
    const chip = await forms.add('max-chip', DIGITS);
    await forms.add('max-bar', { chip, name: 'Tank', width: 3 });
    await forms.open('max-clock', { chip });
    assert.match(await forms.page.textContent('.max-overlap'), /shares cells with “Tank”, and will write over it/);
    await forms.button('Use the free cells 3 to 7').click();
    assert.deepEqual(await region(), ['3', '5', '']);
    assert.equal(await forms.page.isVisible('.max-overlap'), false);
  });

  for (const type of ['max-pages', 'max-text']) {
    it(`makes a clock a page of a ${type}, which one undo takes back`, async () => {
      const chip = await forms.add('max-chip', CELLS);
      const host = await forms.add(type, { chip, name: 'Hall', suffix: '°C' });
      const source = await forms.add('inject');
      await forms.page.evaluate(
        ([from, to]) => RED.nodes.addLink({ source: RED.nodes.node(from), sourcePort: 0, target: RED.nodes.node(to) }),
        [source, host],
      );
      await forms.open('max-clock', { chip, format: 'H:mm', timeZone: 'UTC' });
      const wired = async () => (await forms.editor.exportFlow()).find(({ id }) => id === source).wires;
      const byId = async () => Object.fromEntries((await nodesOn(chip)).map((node) => [node.id, node]));
      const before = await byId();
      await forms.editor.changeForms(-1, () => forms.button('Make this clock a page of “Hall”').click());
      const [pages, ...others] = await nodesOn(chip);
      assert.deepEqual(
        [pages.type, pages.suffix, pages.pages, others, await wired()],
        ['max-pages', '°C', [{ clock: 'H:mm', timeZone: 'UTC' }], [], [[pages.id]]],
      );
      assert.equal(await forms.page.evaluate(() => RED.nodes.dirty()), true);
      await forms.page.evaluate(() => RED.history.pop());
      assert.deepEqual([await byId(), await wired()], [before, [[host]]]);
      assert.equal(await forms.page.evaluate(() => RED.nodes.dirty()), false);
    });
  }

  it("starts with a running node's last value", async () => {
    const inject = { type: 'inject', props: [{ p: 'payload' }], payloadType: 'bin', once: true, onceDelay: 0.01 };
    await forms.nodeRed.deploy([
      { id: 'tab', type: 'tab', label: 'Flow' },
      { id: 'c', type: 'max-chip', ...CELLS },
      { id: 't', type: 'max-text', z: 'tab', x: 300, y: 50, chip: 'c', wires: [[]] },
      { id: 'i', z: 'tab', x: 100, y: 50, ...inject, payload: '[72,105]', wires: [['t']] },
    ]);
    await forms.editor.load();
    await forms.editor.openForm('t');
    await shows(/^Hi/);
    await sample('7');
    await shows('7');
    await forms.button('last value').click();
    await shows(/^Hi/);
  });
});
