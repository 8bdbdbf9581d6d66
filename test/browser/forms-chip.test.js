const assert = require('node:assert/strict');
const { MODELS } = require('../../dist/src/models/models');
const { useForms } = require('../support/forms');

const ALWAYS = 'name model backend bus digits digitOrder intensity maxIntensity refreshSeconds onStop';
const SPI = 'chipSelect speedHz spiMode chainBefore';
const OFFERED = {
  MAX6950: `${SPI} scanDigits rotate`,
  MAX6951: `${SPI} scanDigits rotate`,
  MAX6952: `${SPI} scanDigits chain chainAfter readback bicolor`,
  MAX6953: 'address verifyChip scanDigits bicolor',
  MAX6852: `${SPI} chain chainAfter readback rows outputMap blankPolarity filamentDuty phaseOutputs pump doutPort`,
  MAX7219: `${SPI} scanDigits chain chainAfter leds rotate maxMilliamps segmentMilliamps`,
};

describe('the chip’s form', () => {
  const forms = useForms();
  let buses;
  before(() => forms.page.route('**/max-display/buses', (route) => route.fulfill({ json: buses })));
  beforeEach(() => (buses = { spi: [], i2c: [] }));
  const previewed = () => forms.page.locator('.max-preview svg').getAttribute('aria-label');

  it('asks for a model first, and then offers what that model has', async () => {
    await forms.open('max-chip');
    assert.deepEqual(await forms.offered(), ['name', 'model']);
    assert.match(await forms.problem('model'), /Choose/);
    for (const { name } of MODELS) {
      await forms.field('model').selectOption(name);
      assert.deepEqual((await forms.offered()).sort(), `${ALWAYS} ${OFFERED[name]}`.split(' ').sort(), name);
    }
  });

  it('folds rare settings away, unless they hold something', async () => {
    await forms.open('max-chip', { model: 'MAX6852', onStop: 'blank', filamentDuty: 'hot', speedHz: '1000000' });
    const open = await forms.page.$$eval('.max-form > [open]', (folds) => folds.map((fold) => fold.dataset.fold));
    assert.deepEqual(open, ['tube', 'running']);
  });

  it('resets the wiring that a newly chosen model cannot have', async () => {
    const wiring = { chain: 3, chainAfter: '1', bicolor: true, readback: '${READ}' };
    const id = await forms.open('max-chip', { model: 'MAX6952', chainBefore: 2, ...wiring });
    await forms.field('model').selectOption('MAX6951');
    const { chain, chainAfter, bicolor, readback, chainBefore } = await forms.save(id);
    assert.deepEqual([chain, chainAfter, bicolor, readback, chainBefore], ['', '', false, false, 2]);
    assert.equal(await forms.isValid(id), true);
  });

  it('shows a setting that the model lacks while it makes the chip invalid', async () => {
    const id = await forms.open('max-chip', { model: 'MAX6951', chain: 2 });
    assert.match(await forms.problem('chain'), /not possible with a MAX6951/);
    await forms.field('chain').fill('1');
    await forms.editor.done();
    assert.equal(await forms.isValid(id), true);
  });

  it('gives the problem while typing, at the field that is at fault', async () => {
    const id = await forms.open('max-chip', { model: 'MAX6953', address: 81 });
    assert.equal(await forms.field('address').inputValue(), '0x51');
    await forms.field('address').fill('0xA0');
    await forms.field('intensity').fill('16');
    assert.match(await forms.problem('intensity'), /out of range. Use a whole number from 0 to 15/);
    await forms.field('intensity').fill('${LEVEL}');
    assert.equal(await forms.problem('intensity'), '');
    assert.match(await forms.problem('address'), /8-bit form. Use 0x50/);
    assert.equal(await forms.field('address').getAttribute('aria-invalid'), 'true');
    await forms.editor.done();
    assert.equal(await forms.isValid(id), false);
  });

  it('takes an environment variable in a list, a checkbox and a text field', async () => {
    const id = await forms.open('max-chip', { model: 'MAX6952', digitOrder: '1, 0' });
    assert.match(await forms.problem('digitOrder'), /lacks position 2/);
    await forms.field('digits').fill('${DIGITS}');
    await forms.field('backend').selectOption({ label: 'env variable…' });
    await forms.field('backend-other').fill('${BACKEND}');
    await forms.row('bicolor').getByRole('button').click();
    await forms.page.keyboard.type('${TWO}');
    const { digits, backend, bicolor } = await forms.save(id);
    assert.deepEqual([digits, backend, bicolor], ['${DIGITS}', '${BACKEND}', '${TWO}']);
    assert.equal(await forms.isValid(id), true);
  });

  it('warns above 17 MHz wherever a MAX6952’s DOUT is used, and stays valid', async () => {
    const warns = () => forms.page.getByText(/^Above 17 MHz, a MAX6952's DOUT.*17000000 or less/).isVisible();
    const id = await forms.open('max-chip', { model: 'MAX6952', speedHz: 26000000, chainBefore: 1 });
    assert.equal(await warns(), false);
    for (const [name, value] of Object.entries({ chain: '2', chainAfter: '1' })) {
      await forms.field(name).fill(value);
      assert.equal(await warns(), true, name);
      await forms.field(name).fill('');
      assert.equal(await warns(), false, name);
    }
    await forms.field('readback').check();
    assert.equal(await warns(), true);
    await forms.field('readback').uncheck();
    await forms.field('chain').fill('2');
    for (const speed of ['17000000', '26000001', '${SPEED}', 'fast', '17000001']) {
      await forms.field('speedHz').fill(speed);
      assert.equal(await warns(), speed === '17000001', speed);
    }
    await forms.field('model').selectOption('MAX6852');
    assert.equal(await forms.page.getByText(/^Above 17 MHz/).count(), 0);
    await forms.field('model').selectOption('MAX6952');
    await forms.field('digits').fill('${DIGITS}');
    assert.equal(await warns(), true);
    assert.equal((await forms.save(id)).speedHz, '17000001');
    assert.equal(await forms.isValid(id), true);
  });

  it('previews the geometry and the digit order', async () => {
    await forms.open('max-chip', { model: 'MAX6952' });
    assert.equal(await previewed(), '1234');
    await forms.field('chain').fill('2');
    await forms.field('digits').fill('4, 2');
    await forms.field('digitOrder').selectOption('reversed');
    assert.equal(await previewed(), '123456');
    assert.match(await forms.page.locator('.max-preview').textContent(), /^6 cells on 2 chips.*: 5 4 3 2 1 0\.$/);
    await forms.field('bicolor').check();
    await forms.field('digitOrder').selectOption({ label: 'a list, from the left…' });
    await forms.field('digitOrder-other').fill('1 0 3 2');
    assert.match(await forms.page.locator('.max-preview').textContent(), /: 1 0 3 2\.$/);
  });

  it('starts from the 4-in-1 board, and offers the settings of a matrix', async () => {
    const id = await forms.open('max-chip');
    await forms.button('4-in-1 dot matrix').click();
    const offered = await forms.offered();
    for (const name of ['module', 'moduleRows', 'firstModule', 'snake', 'mirror']) assert.ok(offered.includes(name));
    assert.ok(!offered.includes('digitOrder'));
    assert.equal(await previewed(), 'Hello');
    await forms.page.locator('summary', { hasText: 'Supply budget' }).click();
    await forms.page.getByLabel('Supply limit').fill('400');
    const { model, leds, chain, maxMilliamps } = await forms.save(id);
    assert.deepEqual([model, leds, chain, maxMilliamps], ['MAX7219', 'matrix', '4', '400']);
    assert.equal(await forms.isValid(id), true);
  });

  it('starts from the 8-digit board, whose digit 0 is on the right', async () => {
    const id = await forms.open('max-chip', { model: 'MAX7219', leds: 'matrix', chain: 4, rotate: 90 });
    await forms.button('8 digits').click();
    assert.equal(await previewed(), '12345678');
    const { leds, chain, digitOrder, rotate } = await forms.save(id);
    assert.deepEqual([leds, chain, digitOrder, rotate], ['digits', '1', 'reversed', '0']);
  });

  it('leaves the digit order of a stored MAX7219 alone', async () => {
    const saved = await forms.save(await forms.open('max-chip', { model: 'MAX7219' }));
    assert.deepEqual([saved.digitOrder, saved.leds, saved.rotate], [undefined, undefined, undefined]);
  });

  it('drops the matrix and the presets with another model', async () => {
    const id = await forms.open('max-chip', { model: 'MAX7219', leds: 'matrix', rotate: 90 });
    await forms.field('model').selectOption('MAX6852');
    assert.equal(await forms.button('8 digits').count(), 0);
    const { leds, rotate } = await forms.save(id);
    assert.deepEqual([leds, rotate, await forms.isValid(id)], ['digits', '0', true]);
  });

  it('says that the machine has no bus, and leads to the emulator', async () => {
    const id = await forms.open('max-chip', { model: 'MAX6951' });
    await forms.page.getByText('This machine has no SPI bus').waitFor();
    await forms.button('use the emulator').click();
    assert.equal(await forms.page.getByText('This machine has no').count(), 0);
    assert.equal((await forms.save(id)).backend, 'emulator');
  });

  it('offers the buses that exist', async () => {
    buses = { spi: [{ bus: 1, chipSelect: 2 }], i2c: [1, 3] };
    const id = await forms.open('max-chip', { model: 'MAX6953' });
    await forms.button('/dev/i2c-3').waitFor();
    assert.equal(await forms.page.getByText('This machine has no').count(), 0);
    await forms.field('model').selectOption('MAX6952');
    await forms.page.getByText('This machine has no /dev/spidev0.0').waitFor();
    await forms.field('digits').fill('2');
    await forms.button('/dev/spidev1.2').click();
    assert.equal(await forms.page.getByText('This machine has no').count(), 0);
    const { bus, chipSelect } = await forms.save(id);
    assert.deepEqual([bus, chipSelect], ['1', '2']);
  });
});
