const assert = require('node:assert/strict');
const { textAction } = require('../../dist/src/actions/text');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');
const { loadEditorModule } = require('./load');

const { emulate } = loadEditorModule('preview/emulate.ts');

function shapes(settings, value) {
  const sample = { action: textAction, config: { align: 'left' }, value, label: '' };
  return emulate(readChipSettings(settings), sample).rows[0].cells.map(({ digit }) => digit.phases[0].shape);
}

describe('a preview', () => {
  it('reads from the left in any digit order', () => {
    for (const digitOrder of ['normal', 'reversed', 'reversed-each']) {
      const seen = shapes({ model: 'MAX7219', chain: 2, digits: 2, digitOrder }, '1234');
      assert.deepEqual(seen.flat(), [0x30, 0x6d, 0x79, 0x33], digitOrder);
    }
  });

  it('is upright on a matrix however that is wired', () => {
    for (const wiring of [{}, { module: 'GENERIC', rotate: 180, mirror: true }]) {
      const [first] = shapes({ model: 'MAX7219', leds: 'matrix', chain: 4, ...wiring }, 'L');
      assert.deepEqual(first.slice(0, 3), [0x7f, 0x40, 0x40]);
    }
  });
});
