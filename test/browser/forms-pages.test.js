const assert = require('node:assert/strict');
const { useForms } = require('../support/forms');

describe('the list of pages', () => {
  const forms = useForms();
  const open = (pages, others) => forms.openOn({ model: 'MAX6952', chain: 2 }, 'max-pages', { pages, ...others });
  const item = (index) => forms.page.locator('.max-pages li').nth(index);
  const row = (index, name) => item(index).locator(`[data-property=${name}]`);
  const input = (index, name) => row(index, name).locator('input:visible');
  const add = () => forms.page.click('.max-pages .red-ui-editableList-addButton');
  const marked = () =>
    forms.page.$$eval('.max-page', (pages) =>
      pages.map((page) =>
        [...page.querySelectorAll('.max-problem:not([hidden])')]
          .map((each) => each.parentElement.dataset.property)
          .join(),
      ),
    );

  it('adds topics and clocks', async () => {
    const id = await open();
    await add();
    assert.deepEqual(await marked(), ['topic']);
    await input(0, 'topic').fill('hall');
    await input(0, 'label').fill('In');
    await input(0, 'suffix').fill('°C');
    await input(0, 'decimals').fill('1');
    await add();
    await item(1).locator('.max-page-source').selectOption('clock');
    assert.equal(await row(1, 'decimals').isVisible(), false);
    assert.equal((await forms.offered()).includes('timeZone'), true);
    assert.deepEqual((await forms.save(id)).pages, [
      { topic: 'hall', label: 'In', suffix: '°C', decimals: '1' },
      { clock: 'HH:mm' },
    ]);
    assert.equal(await forms.isValid(id), true);
  });

  it('removes and reorders pages, and keeps what it does not show', async () => {
    const id = await open([{ topic: 'a', note: { mine: 1 }, decimals: 2, label: 'A' }, { topic: 'b' }, { topic: 'c' }]);
    await input(0, 'label').fill('');
    await item(1).locator('.red-ui-editableList-item-remove').click();
    await item(2).waitFor({ state: 'detached' });
    await item(1).locator('.red-ui-editableList-item-handle').hover();
    const { x, y } = await item(0).boundingBox();
    await forms.page.mouse.down();
    await forms.page.mouse.move(x + 10, y + 5, { steps: 10 });
    await forms.page.mouse.up();
    assert.deepEqual((await forms.save(id)).pages, [{ topic: 'c' }, { topic: 'a', note: { mine: 1 }, decimals: 2 }]);
  });

  it('gives a page any other option, and takes it away', async () => {
    const id = await open([{ topic: 'a', seconds: 9 }], { invert: true });
    await row(0, 'seconds').getByRole('button').click();
    for (const name of ['value', 'invert']) await item(0).locator('.max-page-more').selectOption(name);
    await input(0, 'value').fill('payload.temperature');
    assert.equal(await input(0, 'invert').isChecked(), true);
    await input(0, 'invert').uncheck();
    assert.deepEqual((await forms.save(id)).pages, [
      { topic: 'a', value: 'payload.temperature', valueType: 'msg', invert: false },
    ]);
  });

  it('marks the page and the field at fault', async () => {
    const id = await open([{ topic: 'a' }, { topic: 'b', decimals: 'many' }, { topic: 'a', value: 'a.b' }]);
    assert.deepEqual(await marked(), ['', 'decimals', '']);
    await input(1, 'decimals').fill('${PLACES}');
    assert.deepEqual(await marked(), ['', '', 'topic']);
    await input(2, 'topic').fill('c');
    assert.deepEqual(await marked(), ['', '', '']);
    await input(2, 'value').fill('a..b');
    assert.deepEqual(await marked(), ['', '', 'value']);
    await forms.editor.done();
    assert.equal(await forms.isValid(id), false);
  });

  it('checks each page against the display', async () => {
    await open([{ clock: 'HH:mm' }, { topic: 'a', width: 9 }]);
    assert.deepEqual(await marked(), ['', 'width']);
    await input(1, 'width').fill('8');
    assert.deepEqual(await marked(), ['', '']);
  });

  it('keeps JSON text, broken or not, and an environment variable', async () => {
    for (const [pages, rows, valid] of [
      ['[ {"topic": "a"} ]', 1, true],
      ['${PAGES}', 0, true],
      ['[{"topic"', 0, false],
      [['a'], 0, false],
    ]) {
      const id = await open(pages);
      assert.equal((await marked()).length, rows);
      assert.equal(await forms.field('pages').isVisible(), rows === 0);
      await forms.field('seconds').fill('2');
      assert.deepEqual((await forms.save(id)).pages, pages);
      assert.equal(await forms.isValid(id), valid);
    }
  });

  it('turns into text and back', async () => {
    const id = await open([{ topic: 'a' }]);
    await forms.button('edit as JSON or env variable').click();
    assert.equal(await forms.field('pages').inputValue(), '[{"topic":"a"}]');
    await forms.field('pages').fill('[{"clock":"dddd"}]');
    await forms.button('edit as list').click();
    assert.deepEqual((await forms.save(id)).pages, [{ clock: 'dddd' }]);
  });
});
