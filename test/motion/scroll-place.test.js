const assert = require('node:assert/strict');
const { describeModels, having } = require('../support/stage-models');

describeModels('The place in a scroll', having('invert'), (start) => {
  const quiet = (nodes) => start({ refreshSeconds: 0 }, nodes);

  const settings = { scrollMs: 100, seconds: 1000 };

  for (const node of ['text', 'pages', 'notify']) {
    it(`is the beginning when ${node} outgrows its region because a glyph goes`, async () => {
      const stage = await quiet({ [node]: settings, font: { glyphs: [{ name: 'b1', columns: [1, 2, 3, 4, 5] }] } });
      await stage.send(node, 'AB:b1:');
      await stage.pass(500);
      await stage.removeNode('font');
      assert.deepEqual(await stage.film(300), { 0: 'AB:b', 300: 'B:b1' });
    });
  }

  for (const node of ['text', 'pages']) {
    it(`is kept by a placeholder of ${node} through an edit that does not change it`, async () => {
      const stale = { ...settings, staleSeconds: 1, placeholder: 'ABCDEFGH' };
      const stage = await quiet({ [node]: stale });
      await stage.send(node, 1, { align: 'left' });
      await stage.pass(1000 + 400);
      assert.equal(stage.read(), 'CDEF');
      await stage.change({ nodes: { [node]: { ...stale, align: 'right' } } });
      assert.deepEqual(await stage.film(100), { 0: 'CDEF', 100: 'DEFG' });
    });
  }

  it('is the beginning at the next turn of a page whose number grew', async () => {
    const stage = await quiet({ pages: { scrollMs: 100, seconds: 1000 } });
    await stage.send('pages', 'AB 999 W', { topic: 'meter' });
    await stage.send('pages', 'HELP', { topic: 'other' });
    await stage.pass(3 * 1300 + 400);
    await stage.send('pages', 'AB 1000 W', { topic: 'meter' });
    await stage.send('control', 'next');
    await stage.send('control', 'next');
    assert.deepEqual(await stage.film(300), { 0: 'AB 1', 300: 'B 10' });
  });

  it('is kept by a page that is sent again after it has only been covered', async () => {
    const stage = await quiet({ pages: { scrollMs: 100 } });
    stage.post('pages', 'ABCDEFGH');
    await stage.send('text', '----');
    await stage.pass(1300 + 400);
    await stage.send('pages', 'ABCDEFGH');
    assert.equal(stage.read(), 'CDEF');
  });

  it('counts from the moment at which a text went stale on a display that was off', async () => {
    const stage = await quiet({ text: { scrollMs: 100, staleSeconds: 1, placeholder: 'ABCDEFGH' } });
    await stage.send('text', 1);
    await stage.send('control', 'off');
    await stage.pass(1000 + 400);
    assert.deepEqual(stage.clock.pending, []);
    await stage.send('control', 'on');
    assert.equal(stage.read(), 'CDEF');
  });

  it('counts from the moment at which a covered page went stale', async () => {
    const stage = await quiet({ pages: { scrollMs: 100, staleSeconds: 1, placeholder: 'ABCDEFGH' } });
    await stage.send('pages', 1);
    await stage.send('text', '----');
    await stage.pass(1000 + 400);
    await stage.removeNode('text');
    assert.equal(stage.read(), 'CDEF');
  });
});
