/* global RED, $ -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { name: PACKAGE, 'node-red': nodeRed } = require('../../package.json');
const { DRAWN_ICONS } = require('../../dist/src/glyphs/icons');
const { useForms } = require('../support/forms');

const TYPES = Object.keys(nodeRed.nodes);
const MARKUP = '<img id="markup" src="data:,">';

describe('the nodes in the editor', () => {
  const forms = useForms({ httpAdminRoot: '/some/where' });

  it('are in one palette category, each with its own icon, port labels and help', async () => {
    const listed = await forms.page.$$eval('#red-ui-palette-container-MAX_display .red-ui-palette-node', (nodes) =>
      nodes.map((node) => node.dataset.paletteType),
    );
    assert.deepEqual(listed, TYPES.slice(1));
    const icons = new Set();
    for (const type of TYPES) {
      const { icon, help, ports } = await forms.page.evaluate(async (each) => {
        const definition = RED.nodes.getType(each);
        const help = $('<div>')
          .html(RED.nodes.getNodeHelp(each))
          .find('h3')
          .toArray()
          .map((title) => title.textContent);
        const icon = await (await fetch(`icons/${definition.set.module}/${definition.icon}`)).text();
        return { icon, help, ports: [definition.inputLabels(), definition.outputLabels()] };
      }, type);
      icons.add(icon);
      assert.deepEqual(help, [...(type === 'max-chip' ? [] : ['Inputs', 'Outputs']), 'Details', 'Errors'], type);
      if (type !== 'max-chip') assert.equal(ports.filter(Boolean).length, 2, type);
    }
    assert.equal(icons.size, TYPES.length);
  });

  it('have labels that tell them apart', async () => {
    for (const [type, properties, label] of [
      ['max-text', {}, 'text'],
      ['max-text', { start: '4', width: 2, row: 1 }, 'text row 1, 4–5'],
      ['max-clock', {}, 'clock HH:mm'],
      ['max-control', { value: 'clear', valueType: 'str' }, 'control clear'],
      ['max-chip', { model: 'max6953', address: [80, 81] }, 'MAX6953 i2c-1 0x50,0x51'],
      ['max-chip', { model: 'MAX6950', backend: 'emulator' }, 'MAX6950 emulator'],
    ]) {
      const id = await forms.add(type, properties);
      assert.equal(await forms.page.evaluate((each) => RED.utils.getNodeLabel(RED.nodes.node(each)), id), label);
    }
  });

  it('offer only what their display has', async () => {
    for (const [chip, expected] of [
      [{ model: 'MAX6951' }, []],
      [{ model: 'MAX6953' }, ['smooth', 'invert']],
      [{ model: 'MAX6952', bicolor: true }, ['color', 'smooth', 'invert', 'background']],
      [{ model: 'MAX6852' }, ['row', 'smooth']],
      [{ model: '${MODEL}' }, ['color', 'row', 'smooth', 'invert', 'background']],
    ]) {
      await forms.openOn(chip, 'max-text');
      const special = (await forms.offered()).filter((name) => /^(color|row|smooth|invert|background)$/.test(name));
      assert.deepEqual(special, expected, chip.model);
      await forms.editor.cancel();
    }
  });

  it('check their settings against their display', async () => {
    const id = await forms.openOn({ model: 'MAX6950' }, 'max-bar', { start: 3, color: 'red' });
    assert.match(
      await forms.page.locator('.max-warning').textContent(),
      /^“Colour” is "red.*this MAX6950 has one colour.*turn “Bicolour digits” on/,
    );
    await forms.field('color').selectOption('green');
    assert.equal(await forms.page.locator('.max-warning').isVisible(), false);
    await forms.field('width').fill('3');
    assert.match(await forms.problem('width'), /past the end of the display from “First cell” 3. Use 1 to 2/);
    await forms.field('width').fill('2');
    await forms.field('max').fill('-1');
    assert.match(await forms.problem('max'), /^“Full at” is -1, which is not above “Empty at” 0/);
    await forms.editor.done();
    assert.equal(await forms.isValid(id), false);
    await forms.editor.openForm(id);
    await forms.field('min').fill('${LOW}');
    await forms.editor.done();
    assert.equal(await forms.isValid(id), true);
  });

  it('tell problems in the form’s words, with the display’s own range', async () => {
    const digits = await forms.add('max-chip', { model: 'MAX6950' });
    const matrix = await forms.add('max-chip', { model: 'MAX7219', leds: 'matrix', chain: 4 });
    for (const [type, properties, expected] of [
      ['max-text', { chip: digits, start: -1 }, '“First cell” is -1, which is out of range. Use 0 to 4.'],
      ['max-text', { chip: digits, start: 2, width: 0 }, '“Width” is 0, which is out of range. Use 1 to 3.'],
      ['max-text', { chip: matrix, start: 32 }, /^“First column” is 32, which is past the display's 32 columns/],
      ['max-text', { chip: digits, start: 'set start to scrollMs' }, /^“First cell” is "set start to scrollMs", /],
      ['max-timer', { chip: digits, durationUnit: 'd' }, /Use “milliseconds”, “seconds”, “minutes” or “hours”\.$/],
      ['max-blink', { chip: digits, cells: '1, x' }, /^“Cells”, entry 2 is "x", .* Use 0 to 4\.$/],
      ['max-pages', { chip: digits, pages: [{ topic: 'a' }, { topic: 'b', start: 7 }] }, /Page 2, “First cell” is 7/],
      ['max-chip', { model: 'MAX6953', address: 'x' }, /^“Address” is "x", .* Use 0x50 to 0x5F\.$/],
      [
        'max-chip',
        { model: 'MAX6953', digits: 16 },
        /need four addresses: set “Address” to 0x50-0x53, and set “Digits” to 4/,
      ],
      ['max-chip', { model: 'MAX7219', rotate: 90 }, /set “LEDs” to “8×8 dot matrix modules”/],
      ['max-chip', { model: 'MAX6950', bicolor: true }, /^“Bicolour digits” is ticked, .* Untick it, or use a MAX6952/],
    ]) {
      const id = await forms.add(type, properties);
      const mark = await forms.page.evaluate((each) => RED.nodes.node(each).validationErrors.join(), id);
      (typeof expected === 'string' ? assert.equal : assert.match)(mark, expected);
    }
  });

  it('offer their commands as a list, and store them as strings', async () => {
    const menu = (name) => forms.page.locator(`.red-ui-typedInput-options:visible a[value="${name}"]`);
    const id = await forms.openOn({ model: 'MAX6852' }, 'max-port');
    await forms.row('value').locator('.red-ui-typedInput-type-select').click();
    await menu('command').click();
    await forms.row('value').locator('.red-ui-typedInput-option-trigger').click();
    assert.equal(await menu('clock').count(), 0);
    await menu('1250').click();
    const saved = await forms.save(id);
    assert.deepEqual([saved.value, saved.valueType], ['1250', 'str']);

    await forms.editor.openForm(id);
    assert.equal(await forms.row('value').locator('.red-ui-typedInput-option-label').textContent(), '1250 Hz tone');
    await forms.field('port').selectOption('PUMP');
    assert.deepEqual(await forms.save(id), { ...saved, port: 'PUMP' });
  });

  it('offer each icon once, and the glyphs of their own display', async () => {
    const chip = await forms.add('max-chip', { model: 'MAX7219', leds: 'matrix' });
    await forms.add('max-font', { chip, glyphs: [{ name: 'mine', columns: [1, 2, 3] }] });
    await forms.add('max-font', { chip: '', glyphs: [{ name: 'theirs', columns: [1, 2, 3, 4, 5] }] });
    await forms.open('max-text', { chip });
    const titles = await forms.page.$$eval('.max-icons button', (buttons) => buttons.map(({ title }) => title));
    assert.deepEqual(
      titles,
      [...DRAWN_ICONS.keys(), 'mine'].map((name) => `:${name}:`),
    );
    assert.equal(await forms.page.locator('.max-icons [title=":sun:"] svg').getAttribute('viewBox'), '0 0 80 80');
  });

  it('check their value', async () => {
    const chip = await forms.add('max-chip', { model: 'MAX6950' });
    for (const [value, valueType, valid] of [
      ['a..b', 'msg', false],
      ['{', 'json', false],
      ['x', 'nonsense', false],
      ['', 'msg', true],
      ['${TEXT}', 'json', true],
    ]) {
      assert.equal(await forms.isValid(await forms.add('max-text', { chip, value, valueType })), valid, value);
    }
  });

  it('insert an icon into a text value at the caret, and otherwise give its name', async () => {
    const id = await forms.openOn({ model: 'MAX6952' }, 'max-text', { value: '45%', valueType: 'str' });
    await forms.row('value').locator('input:visible').press('Home');
    await forms.unfold('icons');
    await forms.button(':drop:').click();
    await forms.button(':bell:').click();
    assert.equal((await forms.save(id)).value, ':drop::bell:45%');

    const other = await forms.openOn({ model: 'MAX6952' }, 'max-notify');
    await forms.unfold('icons');
    await forms.button(':sun:').click();
    assert.match(await forms.page.locator('.max-icons [role=status]').textContent(), /:sun:/);
    assert.equal((await forms.save(other)).value, undefined);
  });

  it('keep users’ markup as text', async () => {
    const assertNone = async () => assert.equal(await forms.page.locator('#markup').count(), 0);
    const chip = await forms.open('max-chip', {
      name: MARKUP,
      model: 'MAX6852',
      digits: '<img id=markup>',
      outputMap: MARKUP,
    });
    assert.match(await forms.problem('digits'), /"<img"/);
    await assertNone();
    await forms.editor.done();
    for (const [type, properties] of [
      ['max-clock', { format: MARKUP, align: '<img id=markup>' }],
      ['max-font', { name: MARKUP, glyphs: [{ name: '<img id=markup>', char: '<', segments: 'a' }] }],
    ]) {
      const id = await forms.open(type, { chip, ...properties });
      assert.match(await forms.page.locator('.max-form').textContent(), /<img id=markup>/);
      await assertNone();
      await forms.editor.done();
      await assertNone();
      // Node-RED puts these into tooltips as HTML.
      const messages = await forms.page.evaluate((each) => RED.nodes.node(each).validationErrors.join(), id);
      assert.match(messages, /img id=markup/);
      assert.doesNotMatch(messages, /[<>]/);
    }
  });

  it('work while other types of the package are disabled', async () => {
    for (const type of ['max-chip', 'max-text']) {
      const request = { method: 'PUT', headers: { 'Content-Type': 'application/json' }, body: '{"enabled":false}' };
      assert.equal((await fetch(`${forms.nodeRed.url}nodes/${PACKAGE}/${type}`, request)).status, 200);
    }
    await forms.editor.load();
    await forms.open('max-bar');
    assert.equal((await forms.row('start').locator('label').textContent()).trim(), 'First cell');
    assert.equal(await forms.field('chip').isVisible(), true);
  });
});
