const assert = require('node:assert/strict');
const { openEditor } = require('../support/editor');
const { startNodeRed } = require('../support/node-red');

describe('the calculators', () => {
  let nodeRed, editor, calculators;
  const field = (label) => calculators.getByLabel(new RegExp(`^${label}`)).and(calculators.locator('input, select'));
  const values = (...labels) => Promise.all(labels.map((label) => field(label).inputValue()));
  const says = async (pattern) => assert.match(await calculators.innerText(), pattern);
  const warnings = async () => (await calculators.locator('.max-calculator-warning').allTextContents()).join('\n');
  const saved = async () => (await editor.exportFlow()).find(({ id }) => id === 'chip');

  async function open(model) {
    await nodeRed.deploy([{ id: 'chip', type: 'max-chip', model, backend: 'emulator' }]);
    await editor.load();
    await editor.openForm('chip');
    await editor.page.locator('details:has(.max-calculators) > summary').click();
  }

  before(async () => {
    nodeRed = await startNodeRed();
    editor = await openEditor(nodeRed);
    calculators = editor.page.locator('.max-calculators');
  });
  afterEach(() => assert.deepEqual(editor.errors.splice(0), []));
  after(async () => {
    await editor?.close();
    await nodeRed?.stop();
  });

  it('follow the model', async () => {
    await open('MAX6951');
    const titlesFor = async (model) => {
      await editor.page.selectOption('#node-config-input-model', model);
      return calculators.locator('h4').allTextContents();
    };
    assert.deepEqual(await titlesFor('MAX6953'), ['LED current and blink rate', 'Heat']);
    assert.deepEqual(await values('RSET', 'CSET', 'Peak current', 'Slow blink'), ['51', '24', '40', '1']);
    assert.deepEqual(await titlesFor('MAX6852'), ['Blink rate', 'Filament duty']);
    await field('ROSC').fill('7');
    assert.match(await warnings(), /from 8 to 80 kΩ/);
    assert.deepEqual(await titlesFor('MAX7219'), []);
  });

  it("work both ways, and warn outside the datasheet's limits", async () => {
    await open('MAX6951');
    await field('Peak current').fill('20');
    assert.deepEqual(await values('RSET', 'CSET'), ['112', '12']);
    await field('CSET').fill('27');
    assert.deepEqual(await values('Peak current', 'Slow blink'), ['20', '2']);
    assert.equal(await warnings(), '');
    await field('RSET').fill('47');
    assert.match(await warnings(), /at least 56 kΩ/);
    await field('Slow blink').fill('5');
    assert.match(await warnings(), /1 to 8 MHz/);
    await field('Slow blink').fill('0.01');
    assert.match(await warnings(), /No capacitor/);
    await field('RSET').fill('');
    await says(/Fill in every field/);
    assert.doesNotMatch(await calculators.innerText(), /NaN|Infinity/);
  });

  it('put the highest safe intensity into the flow, and nothing else', async () => {
    await open('MAX6951');
    const before = await saved();
    await field('Supply').fill('5');
    await says(/855 mW.*667 mW/);
    await field('Peak current').fill('20');
    await says(/Every intensity is safe/);
    await field('Peak current').fill('40');
    await calculators.getByRole('button', { name: 'intensity to 10' }).click();
    await editor.done();
    assert.deepEqual(await saved(), { ...before, maxIntensity: '10' });
  });

  it('call no intensity safe outside the temperatures of the chosen grade', async () => {
    async function isRatedFor(least, most) {
      for (const ambientC of [least, most]) {
        await field('Air').fill(String(ambientC));
        assert.equal(await warnings(), '');
        await says(/Every intensity is safe/);
      }
      for (const ambientC of [least - 1, most + 1]) {
        await field('Air').fill(String(ambientC));
        assert.match(await warnings(), new RegExp(`rated for ${least} to ${most} °C only`));
        assert.doesNotMatch(await calculators.innerText(), /safe|Set the highest/);
      }
    }
    await open('MAX6951');
    await isRatedFor(0, 70);
    await field('Package').selectOption('EEE (QSOP)');
    assert.equal(await warnings(), '');
    await isRatedFor(-40, 85);
    await editor.page.selectOption('#node-config-input-model', 'MAX6953');
    await isRatedFor(-40, 85);
  });

  it("propose the lower filament duty beside the datasheet's, and none that is out of range", async () => {
    await open('MAX6852');
    const proposal = calculators.getByRole('button');
    assert.equal(await proposal.count(), 0);
    await field("Filament's RMS").fill('3');
    for (const volts of ['3', '50']) {
      await field('Bridge supply').fill(volts);
      assert.equal(await proposal.count(), 0);
    }
    await field('Bridge supply').fill('5.5');
    await field('Lost in the bridge').fill('0.5');
    await says(/duty of 72 gives 3 V RMS.\s+The datasheet's formula gives 120, but that would be 3.87 V/);
    await proposal.click();
    await editor.done();
    assert.equal((await saved()).filamentDuty, '72');
  });
});
