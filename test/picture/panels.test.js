const assert = require('node:assert/strict');
const { drawPanel } = require('../../dist/src/picture/svg');
const { identifyModules } = require('../../dist/src/render/identify');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');
const { toPanel } = require('../../dist/src/settings/to-panel');
const { looksOf } = require('../emulator/modules');
const { dotsOf, elementsOf, litLayers } = require('./shapes');

const draw = (settings, looks) =>
  drawPanel(toPanel(readChipSettings({ model: 'MAX7219', ...settings }), looks, true, ''));

describe('the picture of a MAX7219', () => {
  it('shows each module’s dots at its own brightness', () => {
    const registers = [0x01, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80, 0x80];
    const [left, right] = litLayers(
      draw(
        { leds: 'matrix', chain: 2 },
        looksOf(registers, (unit) => unit * 15),
      ),
    );
    assert.deepEqual([dotsOf(left.d), dotsOf(right.d)], [['0,6', '0,7'], ['15,0']]);
    assert.ok(left.rgb[0] > right.rgb[0]);
  });

  it('stays small with 128 modules', () => {
    const svg = draw({ leds: 'matrix', chain: 128, moduleRows: 8 }, looksOf(identifyModules({ modules: 128 })));
    assert.ok(svg.length < 25_000 && elementsOf(svg).length < 60, `${svg.length} characters`);
  });

  it('turns an upside-down board as a whole', () => {
    const looks = looksOf([0x86, 0x6d, 0, 0, 0, 0, 0, 0]);
    const outlines = (svg) =>
      elementsOf(svg)
        .flatMap(({ attributes }) => attributes.d?.split('M') ?? [])
        .sort();
    const turned = draw({ rotate: 180 }, looks);
    assert.deepEqual(outlines(turned), outlines(draw({}, looks)));
    for (const { parent } of elementsOf(turned).filter(({ tag }) => tag === 'path')) {
      assert.match(parent.attributes.transform, /^rotate\(180 /);
    }
  });
});
