/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const OPTIONS = require('../../dist/src/settings/node-options');
const { useForms } = require('../support/forms');

const CHIP = { model: 'MAX6952', chain: 2 };

describe('the forms for values', () => {
  const forms = useForms();

  it('have a field for every option', async () => {
    for (const name of ['text', 'pages', 'notify', 'bar', 'clock', 'timer']) {
      await forms.open(`max-${name}`);
      const options = Object.keys(OPTIONS[`${name.toUpperCase()}_OPTIONS`]);
      for (const option of options) assert.equal(await forms.field(option).count(), 1, `${name} ${option}`);
      await forms.editor.cancel();
    }
  });

  it('follow the kind', async () => {
    await forms.openOn(CHIP, 'max-text');
    for (const [kind, expected] of [
      ['time', ['format', 'timeZone', 'locale']],
      ['duration', ['durationUnit']],
      ['text', []],
      ['number', ['decimals', 'suffix', 'locale']],
    ]) {
      await forms.field('kind').selectOption(kind);
      const offered = await forms.offered();
      assert.deepEqual(
        offered.filter((name) => /^(decimals|suffix|durationUnit|format|timeZone|locale)$/.test(name)),
        expected,
      );
    }
  });

  it('are filled by a preset, which leaves nothing of the one before', async () => {
    const id = await forms.openOn(CHIP, 'max-text', { label: 'In', suffix: 'topic', suffixType: 'msg' });
    await forms.field('preset').selectOption('price');
    assert.equal(await forms.field('prefix').inputValue(), '$');
    await forms.field('preset').selectOption('temperature');
    assert.equal(await forms.field('preset').inputValue(), 'temperature');
    const { label, kind, decimals, prefix, suffix, suffixType, preset } = await forms.save(id);
    assert.deepEqual(
      [label, kind, decimals, prefix, suffix, suffixType, preset],
      ['In', 'number', '1', undefined, '°C', 'str', undefined],
    );
  });

  it('have presets for the clock and for each page', async () => {
    const clock = await forms.openOn(CHIP, 'max-clock');
    await forms.field('preset').selectOption('date');
    assert.equal((await forms.save(clock)).format, 'DD.MM.');
    const pages = await forms.openOn(CHIP, 'max-pages', { pages: [{ topic: 'a' }] });
    for (const name of ['price', 'humidity']) await forms.page.selectOption('.max-page .max-preset', name);
    assert.deepEqual((await forms.save(pages)).pages, [{ topic: 'a', kind: 'number', decimals: '0', suffix: '%' }]);
  });

  it('keep a unit in sight under any kind, as the placeholder shows it', async () => {
    await forms.openOn(CHIP, 'max-text', { kind: 'duration', suffix: '°C' });
    assert.equal(await forms.row('suffix').isVisible(), true);
  });

  it('start a new node with shrink and a placeholder, and leave a stored one as it was', async () => {
    const { overflow, placeholder } = await forms.page.evaluate(() => RED.nodes.getType('max-text').defaults);
    assert.deepEqual([overflow.value, placeholder.value], ['shrink', '--']);
    await forms.openOn(CHIP, 'max-text', { overflow: 'shrink', placeholder: '--' });
    assert.equal(await forms.page.locator('.max-fold[open]').count(), 0);
    await forms.editor.cancel();

    const id = await forms.openOn(CHIP, 'max-text');
    assert.equal(await forms.field('overflow').inputValue(), 'scroll');
    assert.equal(await forms.field('placeholder').inputValue(), '');
    await forms.field('decimals').fill('1');
    const saved = await forms.save(id);
    assert.deepEqual([saved.decimals, saved.overflow, saved.placeholder], ['1', undefined, undefined]);
  });

  it('take a label from the message, and check its path', async () => {
    const id = await forms.openOn(CHIP, 'max-notify');
    await forms.row('label').locator('.red-ui-typedInput-type-select').click();
    await forms.page.locator('.red-ui-typedInput-options:visible a[value=msg]').click();
    await forms.row('label').locator('input:visible').fill('a..b');
    assert.notEqual(await forms.problem('label'), '');
    await forms.row('label').locator('input:visible').fill('topic');
    assert.equal(await forms.problem('label'), '');
    const saved = await forms.save(id);
    assert.deepEqual([saved.label, saved.labelType, saved.suffixType], ['topic', 'msg', undefined]);
  });

  it('suggest time formats and languages', async () => {
    const id = await forms.openOn(CHIP, 'max-clock');
    await forms.row('format').locator('select').selectOption({ label: 'Mon 5 Jan' });
    assert.match(await forms.row('locale').locator('option[value=de-DE]').textContent(), /German/);
    assert.equal((await forms.save(id)).format, 'ddd D MMM');
  });

  it('give the timer a second output', async () => {
    const [outputs, first, second] = await forms.page.evaluate(() => {
      const timer = RED.nodes.getType('max-timer');
      return [timer.outputs, timer.outputLabels(0), timer.outputLabels(1)];
    });
    assert.equal(outputs, 2);
    assert.match(first, /the message/);
    assert.match(second, /countdown ends/);
  });
});
