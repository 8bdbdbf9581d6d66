const assert = require('node:assert/strict');
const { bdf, HEART, HEART_ROWS } = require('../glyphs/samples');
const { useForms } = require('../support/forms');

const DARK = '.....';
const rows = (...top) => [...top, ...Array(7 - top.length).fill(DARK)];

describe('the glyph editor', () => {
  const forms = useForms();
  const open = (model, glyphs) => forms.openOn({ model }, 'max-font', { glyphs });
  const part = (name) => forms.page.locator(`.max-pad [data-part=${name}]`);
  const listed = () => forms.page.locator('.max-glyph-list > button').allTextContents();

  async function press(keys) {
    for (const key of keys.split(' ')) await forms.page.keyboard.press(key);
  }

  async function importFile(name, text, outcome) {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text, 'latin1') };
    const chooser = forms.page.waitForEvent('filechooser');
    await forms.button('import file').click();
    await (await chooser).setFiles(file);
    await forms.page.locator('.max-import-note').getByText(outcome).waitFor();
  }

  it('draws dots by clicking and dragging', async () => {
    const id = await open('MAX6952');
    await forms.button('add glyph').click();
    await forms.page.keyboard.type('flag');
    await forms.page.fill('#max-glyph-slot', '3');
    await part('C1R1').hover();
    await forms.page.mouse.down();
    for (const name of ['C2R1', 'C3R1', 'C3R2']) await part(name).hover();
    await forms.page.mouse.up();
    await part('C5R3').hover();
    await part('C2R1').click();
    assert.deepEqual((await forms.save(id)).glyphs, [{ name: 'flag', slot: 3, rows: rows('#.#..', '..#..') }]);
    assert.equal(await forms.isValid(id), true);
  });

  it('draws dots with the keyboard', async () => {
    const id = await open('MAX6852', [{ char: 'x', rows: rows() }]);
    await forms.page.focus('#max-glyph-char');
    await press('Shift+Tab ArrowLeft ArrowUp Space ArrowRight ArrowDown Space ArrowRight Space Space');
    const focused = forms.page.locator('.max-pad :focus-visible');
    assert.equal(await focused.getAttribute('aria-label'), 'Row 2, column 3');
    assert.equal(await part('C2R2').getAttribute('aria-pressed'), 'true');
    assert.deepEqual((await forms.save(id)).glyphs, [{ char: 'x', rows: rows('#....', '.#...') }]);
  });

  it('draws segments on a 7-segment chip, and keeps the glyph’s dots', async () => {
    const id = await open('MAX6951', [{ char: 'K', rows: HEART_ROWS }]);
    await part('a').click();
    await press('ArrowDown Space ArrowDown Space ArrowRight Space');
    await part('e').click();
    assert.deepEqual((await forms.save(id)).glyphs, [{ char: 'K', rows: HEART_ROWS, segments: 'adeg.' }]);
  });

  it('starts from a built-in glyph, inverts, clears and deletes', async () => {
    const id = await open(
      'MAX6953',
      ['a', 'b', 'c'].map((name) => ({ name, rows: HEART_ROWS })),
    );
    await forms.button('start from…').click();
    await forms.button('□').click();
    await forms.button('invert').click();
    await forms.button(':b:').click();
    await forms.button('delete').click();
    await forms.button('clear').click();
    assert.deepEqual((await forms.save(id)).glyphs, [
      { name: 'a', rows: rows(DARK, ...Array(5).fill('.###.')) },
      { name: 'c', rows: rows() },
    ]);
  });

  it('keeps a glyph with a bad name, so that it can be corrected', async () => {
    const id = await open('MAX6952', [{ name: 'heart', rows: HEART_ROWS }]);
    await forms.page.fill('#max-glyph-name', 'two words');
    assert.match(await forms.problem('glyphs'), /"two words", which is not a name/);
    await forms.editor.done();
    assert.equal(await forms.isValid(id), false);
    await forms.editor.openForm(id);
    await forms.page.fill('#max-glyph-name', 'one');
    assert.deepEqual((await forms.save(id)).glyphs, [{ name: 'one', rows: HEART_ROWS }]);
  });

  it('imports a BDF font over the same characters, and refuses other files', async () => {
    const own = { name: 'own', rows: rows('#####') };
    const id = await open('MAX6952', [{ char: '♥', rows: rows() }, own]);
    await importFile('notes.txt', 'hello', 'neither JSON nor a BDF font');
    await importFile('heart.bdf', bdf('5 7 0 0', [HEART]), 'Imported 1 glyph from heart.bdf');
    assert.deepEqual((await forms.save(id)).glyphs, [own, { char: '♥', rows: HEART_ROWS }]);
  });

  it('pages through and searches a font of 2,000 glyphs', async () => {
    const id = await open('MAX6952');
    const glyphs = Array.from({ length: 2000 }, (_, index) => ({ ...HEART, name: `u${index}`, code: 0x4e00 + index }));
    await importFile('big.bdf', bdf('5 7 0 0', glyphs), 'Imported 2000 glyphs');
    await forms.button('Next page').click();
    assert.deepEqual(
      await listed(),
      glyphs.slice(48, 96).map(({ code }) => String.fromCodePoint(code)),
    );
    const last = String.fromCodePoint(0x4e00 + 1999);
    await forms.page.fill('.max-search', last);
    assert.deepEqual(await listed(), [last]);
    await forms.button(last).click();
    await part('C1R1').click();
    const saved = (await forms.save(id)).glyphs;
    assert.equal(saved.length, 2000);
    assert.deepEqual(saved.at(-1), { char: last, rows: HEART_ROWS.with(0, '#....') });
  });

  it('shows as text what is no list of pictures, and turns pasted text into pictures', async () => {
    const id = await open('MAX6952', '${GLYPHS}');
    assert.equal(await forms.field('glyphs').inputValue(), '${GLYPHS}');
    assert.equal(await forms.button('edit as pictures').isDisabled(), true);
    await forms.field('glyphs').fill('{"name": "top", "columns": [1, 1, 1, 1, 1]}');
    await forms.button('edit as pictures').click();
    assert.deepEqual(await listed(), ['top']);
    assert.deepEqual((await forms.save(id)).glyphs, [{ name: 'top', rows: rows('#####') }]);
  });

  const openMatrix = (properties) => forms.openOn({ model: 'MAX7219', leds: 'matrix' }, 'max-font', properties);

  it('keeps a named font whole, and shows its name, size and a sample', async () => {
    const font = bdf('9 12 0 -2', [{ name: 'A', code: 65, box: '9 10 0 0', rows: 'FF80 '.repeat(10), advance: 10 }]);
    const card = forms.page.locator('.max-font-card');
    const id = await openMatrix({ oversize: 'refuse' });
    await importFile('tall.bdf', font, 'Imported tall.bdf');
    assert.match(
      await forms.row('glyphs').locator('[role=alert]').textContent(),
      /Set “Font name” .* set “Too big” to “leave them out/,
    );
    await forms.field('fontName').fill('Tall');
    await importFile('cut.bdf', font.replace('ENDFONT', ''), 'Send the whole BDF file');
    const saved = await forms.save(id);
    assert.deepEqual([saved.fontName, saved.glyphs, await forms.isValid(id)], ['Tall', font, true]);

    await forms.editor.openForm(id);
    assert.match(await card.innerText(), /^tall\s+12 dots high, 1 glyph, 1 kB/);
    assert.equal((await card.locator('svg path').last().getAttribute('d')).match(/M/g).length, 90);
    assert.deepEqual(await forms.save(id), saved);
  });

  it('leaves a matrix’s glyphs at their size, and lets no font replace them', async () => {
    const tall = { name: 'tall', rows: ['#.......#', ...Array(6).fill('.........'), '.#.......'] };
    const id = await openMatrix({ fontName: 'mine', glyphs: [tall] });
    assert.equal(await forms.page.locator('.max-pad > button').count(), 9 * 8);
    await importFile('heart.bdf', bdf('5 7 0 0', [HEART]), 'This node holds glyphs');
    await forms.page.fill('#max-glyph-char', 'x');
    assert.deepEqual((await forms.save(id)).glyphs, [{ char: 'x', ...tall }]);
    assert.equal(await forms.isValid(id), true);
  });

  it('adds pasted source to the glyphs, and says what is wrong or left out', async () => {
    const own = { name: 'own', rows: rows('#####') };
    const id = await forms.openOn({ model: 'MAX6952' }, 'max-font', { glyphs: [own], oversize: 'skip' });
    const note = forms.page.locator('.max-import-note');
    await forms.button('paste source').click();
    await forms.page.fill('#max-glyph-source', 'byte heart[8] = {0, 10');
    await forms.button('add these glyphs').click();
    assert.match(await note.textContent(), /ends before the \}/);
    await forms.page.fill(
      '#max-glyph-source',
      `byte heart[] = {0, 10, 31, 31, 14, 4, 0}, big[] = {${Array(8).fill(255)}};`,
    );
    await forms.button('add these glyphs').click();
    assert.match(await note.textContent(), /Imported 1 glyph.*Left out 1 glyph.*"big"/);
    assert.deepEqual((await forms.save(id)).glyphs, [own, { name: 'heart', rows: HEART_ROWS }]);
  });

  it('reads typed segment bytes in the order that is chosen afterwards', async () => {
    const id = await open('MAX6951');
    await forms.button('edit as text').click();
    await forms.field('glyphs').fill('{"char": "x", "segments": 6}');
    await forms.unfold('reading');
    await forms.field('segmentOrder').selectOption('gfedcba');
    assert.deepEqual((await forms.save(id)).glyphs, [{ char: 'x', segments: 'bc' }]);
  });

  it('draws up to 32×8 on a matrix', async () => {
    const id = await openMatrix();
    await forms.button('add glyph').click();
    await part('C1R1').click();
    await forms.page.fill('#max-glyph-width', '40');
    await press('Tab');
    await part('C32R8').click();
    const drawn = ['#'.padEnd(32, '.'), ...Array(6).fill('.'.repeat(32)), '#'.padStart(32, '.')];
    assert.deepEqual((await forms.save(id)).glyphs, [{ name: 'glyph1', rows: drawn }]);
  });

  it('makes dots of a dropped image, also of a black one', async () => {
    const id = await open('MAX6952');
    const dataTransfer = await forms.page.evaluateHandle(async () => {
      const transfer = new globalThis.DataTransfer();
      for (const color of ['blue', 'black']) {
        const canvas = new globalThis.OffscreenCanvas(10, 14);
        Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 4, 2);
        transfer.items.add(new File([await canvas.convertToBlob()], `My ${color}.png`, { type: 'image/png' }));
      }
      return transfer;
    });
    await forms.button('import file').dispatchEvent('drop', { dataTransfer });
    await forms.page.getByText('Imported My black.png').waitFor();
    await importFile('cut.png', '\x89PNG', 'cannot read cut.png');
    const expected = ['my-blue', 'my-black'].map((name) => ({ name, rows: rows('##...') }));
    assert.deepEqual((await forms.save(id)).glyphs, expected);
  });

  it('keeps an animated GIF as an image on a matrix, also through an edit', async () => {
    const frame = (code) => `21f904000a000000 2c000000000100010000 0202${code}0100`;
    const hex = `474946383961 01000100800000 000000ffffff ${frame('44')} ${frame('4c')} 3b`;
    const gif = Buffer.from(hex.replaceAll(' ', ''), 'hex');
    const id = await openMatrix();
    await importFile('blink.gif', gif.toString('latin1'), 'Imported blink.gif');
    await forms.save(id);
    await forms.editor.openForm(id);
    await forms.page.fill('#max-glyph-name', 'dot');
    const image = `data:image/gif;base64,${gif.toString('base64')}`;
    assert.deepEqual((await forms.save(id)).glyphs, [{ name: 'dot', image }]);
    assert.equal(await forms.isValid(id), true);
  });
});
