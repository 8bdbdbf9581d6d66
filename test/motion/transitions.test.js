const assert = require('node:assert/strict');
const { Stage } = require('../support/stage');
const { describeModels, having } = require('../support/stage-models');

describeModels('A transition', having('font'), (start) => {
  const quiet = (nodes) => start({ refreshSeconds: 0 }, nodes);
  const timing = { seconds: 1, transitionMs: 300 };

  for (const [transition, film] of Object.entries({
    slide: { 0: 'abcd', 1000: 'bcdW', 1100: 'cdWX', 1200: 'dWXY', 1300: 'WXYZ', 2300: 'XYZa' },
    wipe: { 0: 'abcd', 1000: 'Wbcd', 1100: 'WXcd', 1200: 'WXYd', 1300: 'WXYZ', 2300: 'aXYZ' },
  })) {
    it(`"${transition}" turns a page by cells, and takes none of its time`, async () => {
      const stage = await quiet({ pages: { ...timing, transition } });
      for (const topic of ['abcd', 'WXYZ']) await stage.send('pages', topic, { topic });
      assert.deepEqual(await stage.film(2300), film);
    });
  }

  it('stays in its region, and is not caused by a new value', async () => {
    const stage = await quiet({ pages: { ...timing, transition: 'slide', start: 1, width: 2 } });
    await stage.send('text', '<  >');
    for (const [topic, text] of [
      ['one', 'xx'],
      ['two', 'YZ'],
      ['one', 'ab'],
    ])
      await stage.send('pages', text, { topic });
    assert.deepEqual(await stage.film(1300), { 0: '<ab>', 1000: '<bY>', 1300: '<YZ>' });
  });

  it('brings a notification in and out, with what lies beneath up to date', async () => {
    const stage = await quiet({ notify: { ...timing, transition: 'slide' } });
    await stage.send('text', 'abcd');
    await stage.send('notify', 'WXYZ', { topic: 'door' });
    assert.deepEqual(await stage.film(300), { 0: 'bcdW', 100: 'cdWX', 200: 'dWXY', 300: 'WXYZ' });
    await stage.send('notify', 'DOOR', { topic: 'door' });
    await stage.send('text', 'efgh');
    assert.deepEqual(await stage.film(9000), { 0: 'DOOR', 1000: 'OORe', 1100: 'ORef', 1200: 'Refg', 1300: 'efgh' });
    assert.deepEqual(stage.clock.pending, []);
  });

  it('goes from one notification straight to the next', async () => {
    const stage = await quiet({ notify: { ...timing, transition: 'wipe' } });
    await stage.send('notify', 'abcd', { transition: 'none' });
    await stage.send('notify', 'WXYZ');
    assert.deepEqual(await stage.film(1300), { 0: 'abcd', 1000: 'Wbcd', 1100: 'WXcd', 1200: 'WXYd', 1300: 'WXYZ' });
  });

  it('is left out where the font slots have no room for both pictures', async () => {
    const glyphs = Array.from({ length: 23 }, (_, slot) => ({ slot, columns: [slot + 1, 0, 0, 0, 0] }));
    const stage = await quiet({ font: { glyphs }, pages: { ...timing, transition: 'slide' } });
    for (const topic of ['abcä', 'öXYZ']) await stage.send('pages', topic, { topic });
    assert.deepEqual(Object.keys(await stage.film(1900)), ['0', '1000']);
  });

  it('cannot roll', async () => {
    const stage = await quiet();
    assert.throws(() => stage.post('pages', 'a', { transition: 'roll' }), { code: 'UNSUPPORTED', message: /matrix/ });
  });
});

describe('The transition "roll"', () => {
  it('moves upward dot by dot, through all rows of its region', async () => {
    const panel = {
      model: 'MAX7219',
      leds: 'matrix',
      module: 'DR0CR0RR1',
      firstModule: 'top-left',
      chain: 2,
      moduleRows: 2,
    };
    const font = {
      glyphs: [
        { char: '|', columns: [0xff] },
        { char: '^', columns: [0x01] },
      ],
    };
    const nodes = { font, pages: { seconds: 1, transition: 'roll', transitionMs: 300 } };
    const stage = await new Stage({ ...panel, refreshSeconds: 0 }, nodes).deploy();
    for (const topic of ['|', '^']) await stage.send('pages', topic, { topic });
    const firstColumn = () => stage.chips[0].registers[1] | (stage.chips[1].registers[1] << 8);
    const steps = Array.from({ length: 16 }, (_, index) => [1000 + 20 * index, (0x100ff >> (index + 1)) & 0xffff]);
    assert.deepEqual(await stage.film(2000, firstColumn), { 0: 0xff, ...Object.fromEntries(steps) });
    await stage.stop();
  });
});
