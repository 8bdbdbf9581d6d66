const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { useForms } = require('../support/forms');

const MATRIX = { model: 'MAX7219', backend: 'emulator', leds: 'matrix', chain: 4 };

describe('the wiring finder in the chip’s form', () => {
  const forms = useForms();
  const answer = (text) => forms.button(text).click();
  const question = () => forms.page.locator('.max-finder-question').textContent();

  async function becomesLit(wanted) {
    const isLit = async () =>
      /drop-shadow/.test(await (await fetch(`${forms.nodeRed.url}max-display/displays`)).text());
    for (let tries = 0; tries < 50 && (await isLit()) !== wanted; tries++) await sleep(50);
    assert.equal(await isLit(), wanted);
  }

  it('shows the pattern while it is open, unless another matrix is deployed', async () => {
    const id = await forms.add('max-chip', MATRIX);
    await forms.editor.openForm(id);
    await answer('Find my wiring…');
    await forms.page.getByText('This display is not deployed yet').waitFor();
    await forms.editor.cancel();
    const flows = [{ id, type: 'max-chip', ...MATRIX }];
    const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(flows) };
    await forms.nodeRed.restartedBy(() => fetch(`${forms.nodeRed.url}flows`, request));
    await forms.editor.load();

    await forms.editor.openForm(id);
    await forms.field('chain').fill('8');
    await answer('Find my wiring…');
    await forms.page.getByText('not a matrix of 8 modules').waitFor();
    await becomesLit(false);
    await forms.field('chain').fill('4');
    await answer('Find my wiring…');
    await becomesLit(true);
    await forms.editor.cancel();
    await becomesLit(false);
  });

  it('replaces wrong settings with those that fit the answers', async () => {
    const id = await forms.open('max-chip', { ...MATRIX, moduleRows: 3, mirror: '${MIRROR}', module: 'odd' });
    await answer('Find my wiring…');
    await answer('4 across, 1 down');
    await answer('top edge, left');
    await answer('Back');
    await answer('bottom edge, right');
    await answer('0 at the left');
    const { module, moduleRows, mirror, rotate } = await forms.save(id);
    assert.deepEqual([module, moduleRows, mirror, rotate], ['FC16', '1', false, '180']);
    assert.equal(await forms.isValid(id), true);
  });

  it('works by keyboard', async () => {
    const id = await forms.open('max-chip', MATRIX);
    const { keyboard } = forms.page;
    await forms.button('Find my wiring…').press('Enter');
    for (const key of ['ArrowLeft', 'ArrowLeft', 'Enter']) await keyboard.press(key);
    assert.match(await question(), /^2\./);
    await keyboard.press('Enter');
    assert.equal(await forms.page.locator('.max-answer').count(), 16);
    assert.equal(new Set(await forms.page.locator('.max-answer').allTextContents()).size, 16);
    await keyboard.press('Space');
    await forms.page.getByText('The settings below match').waitFor();
    assert.equal((await forms.save(id)).moduleRows, '2');
  });
});
