const assert = require('node:assert/strict');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');

describe('an error in a chip’s settings', () => {
  for (const [settings, message] of [
    [{ model: 'MAX6953', digits: 16 }, /Use 1 to 4; 16 digits need four addresses: set address to 0x50-0x53, /],
    [
      { model: 'MAX6953', digits: 6, bicolor: true },
      /three addresses: set address to 0x50-0x52, and set digits to 2\./,
    ],
    [{ model: 'MAX6953', digits: 8, address: '0x50, 0x54' }, /for 8 in all set digits to 4\./],
    [{ model: 'MAX6952', digits: 10 }, /a chain of three chips .* set chain to 3, and set digits to 4, 4, 2\./],
    [{ model: 'MAX6951', digits: 16 }, /two chip selects: set chipSelect to 0, 1, and set digits to 8\./],
    [{ model: 'MAX6852', digits: 96 }, /set chain to 2, and set digits to 48\./],
    [{ model: 'MAX7219', digits: 32 }, /set chain to 4, and set digits to 8\./],
  ]) {
    it(`leads to a display of that size from ${JSON.stringify(settings)}`, () => {
      assert.throws(
        () => readChipSettings(settings),
        (error) => {
          assert.equal(error.code, 'BAD_CONFIG');
          assert.match(error.message, message);
          const advice = error.message.matchAll(/set (\w+) to (\w+(?:(?:-|, )\d\w*)*)/g);
          const changes = Object.fromEntries(Array.from(advice, ([, name, value]) => [name, value]));
          assert.equal(readChipSettings({ ...settings, ...changes }).geometry.width, settings.digits);
          return true;
        },
      );
    });
  }

  it('gives the model’s own range, and no way where there is none', () => {
    for (const [settings, message] of [
      [{ model: 'MAX6953', address: 300 }, /Use 0x50 to 0x5F\.$/],
      [{ model: 'MAX6950', digits: 0 }, /Use 1 to 5\.$/],
      [{ model: 'MAX6953', digits: 68 }, /Use 1 to 4\.$/],
      [{ model: 'MAX6953', chain: 2 }, /2 of these need two addresses: set address to 0x50, 0x51\.$/],
    ]) {
      assert.throws(() => readChipSettings(settings), { code: 'BAD_CONFIG', message });
    }
  });
});
