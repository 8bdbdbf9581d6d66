const assert = require('node:assert/strict');
const { ROM_GLYPHS } = require('../../dist/src/glyphs/rom');
const { all, describeModels, has, having, rowOf } = require('../support/stage-models');

const texts = Object.values;

describeModels('Scrolling', all, (start, model) => {
  it('loops: a rest at the start, a cell every scrollMs, and a gap of three', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdE');
    assert.deepEqual(await stage.film(1800), { 0: 'AbCd', 900: 'bCdE', 1200: 'CdE ', 1500: 'dE  ', 1800: 'E   ' });
    assert.deepEqual(await stage.film(1200), { 0: 'E   ', 300: '   A', 600: '  Ab', 900: ' AbC', 1200: 'AbCd' });
  });

  it('does not stop short on the second pass, or the twentieth', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdEFH', { scrollMs: 100 });
    const first = await stage.film(1200);
    assert.equal(texts(first).length, 11);
    for (let pass = 2; pass <= 20; pass++) assert.deepEqual(await stage.film(1200), first, `pass ${pass}`);
  });

  it('bounces, with a rest at both ends', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdEF', { scroll: 'bounce', scrollMs: 100 });
    const frames = await stage.film(1100);
    assert.deepEqual(frames, { 0: 'AbCd', 300: 'bCdE', 400: 'CdEF', 700: 'bCdE', 800: 'AbCd', 1100: 'bCdE' });
  });

  it('stops at the end with once, and then needs no timer', async () => {
    const stage = await start({ refreshSeconds: 0 });
    await stage.send('text', 'AbCdEF', { scroll: 'once' });
    assert.deepEqual(texts(await stage.film(60_000)), ['AbCd', 'bCdE', 'CdEF']);
    assert.deepEqual(stage.clock.pending, []);
  });

  it('leaves alone a text that just fits, or is clipped', async () => {
    const stage = await start();
    await stage.send('text', 'AbCd');
    assert.deepEqual(await stage.film(5000), { 0: 'AbCd' });
    await stage.send('text', 'HELP AbC', { overflow: 'clip' });
    assert.deepEqual(await stage.film(5000), { 0: 'HELP' });
  });

  it('keeps to its region, beside another scroll at its own pace', async () => {
    const stage = await start(rowOf(model, 8, 2));
    await stage.send('text', '12345678');
    await stage.send('text', 'AbC', { start: 1, width: 2, scroll: 'once', scrollMs: 100 });
    await stage.send('text', 'HELP', { start: 5, width: 2, scroll: 'once', scrollMs: 200 });
    assert.deepEqual(await stage.film(5000), { 0: '1Ab45HE8', 300: '1bC45HE8', 600: '1bC45EL8', 800: '1bC45LP8' });
  });

  const rows = {
    'separate chips': rowOf(model, 6, 3),
    'chips in reverse': { ...rowOf(model, 6, 3), digitOrder: 'reversed' },
  };
  if (has(model, 'chain')) rows['a chain'] = { digits: 2, chain: 3 };
  for (const [name, config] of Object.entries(rows)) {
    it(`runs across ${name}`, async () => {
      const stage = await start(config);
      await stage.send('text', 'AbCdEFHL', { scroll: 'once' });
      assert.deepEqual(texts(await stage.film(3000)), ['AbCdEF', 'bCdEFH', 'CdEFHL']);
    });
  }

  it('is not restarted by a sensor that repeats its value, but by a new one', async () => {
    const stage = await start();
    const seen = [];
    for (let repeat = 0; repeat < 4; repeat++) {
      await stage.send('text', 'AbCdEFH');
      await stage.pass(400);
      seen.push(stage.read());
    }
    assert.deepEqual(seen, ['AbCd', 'AbCd', 'CdEF', 'dEFH']);
    await stage.send('text', 'AbCdEFL');
    assert.equal(stage.read(), 'AbCd');
  });

  it('shows each live value at once, with no queue behind a scroll', async () => {
    const stage = await start();
    for (let value = 100; value < 150; value++) {
      const word = `${value % 2 ? 'A' : 'b'}${value}`;
      await stage.send('text', `${word} HELP`);
      assert.equal(stage.read(), word);
      await stage.pass(100);
    }
    await stage.send('text', 7);
    assert.deepEqual(await stage.film(60_000), { 0: '   7' });
  });

  it('goes on through a redeploy, and through a date that jumps', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdEFH', { scroll: 'once' });
    await stage.pass(1000);
    await stage.redeploy();
    stage.clock.setDate('1970-01-01');
    assert.deepEqual(await stage.film(3000), { 0: 'bCdE', 200: 'CdEF', 500: 'dEFH' });
  });

  it('heals after a power loss, at the place that it has reached by then', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdEFH', { scrollMs: 500 });
    stage.chips[0].powerCycle();
    await stage.pass(2000);
    assert.deepEqual(await stage.film(500), { 0: 'CdEF', 500: 'dEFH' });
  });
});

const hasPoints = (model) => has(model, 'segments') || has(model, 'tube');

describeModels('Scrolling with points', hasPoints, (start) => {
  it('folds them first, so that they move with their letters and take no step', async () => {
    const stage = await start();
    await stage.send('text', 'A.b.C.d.');
    assert.deepEqual(await stage.film(2000), { 0: 'A.b.C.d.' });
    await stage.send('text', 'A.bC.dE.F', { scroll: 'once' });
    assert.deepEqual(texts(await stage.film(3000)), ['A.bC.d', 'bC.dE.', 'C.dE.F']);
  });
});

describeModels('Smooth scrolling', having('font'), (start, model) => {
  const strip = [...'HELLO'].flatMap((char) => [...ROM_GLYPHS.get(char), 0]);
  const columnsAt = (offset) => strip.slice(offset, offset + 24).filter((_, column) => column % 6 < 5);
  const columnsOn = (stage) => stage.digits().flatMap(({ phases }) => phases[0].shape);

  it('moves by one column, six times for each cell, across chips', async () => {
    const stage = await start(rowOf(model, 4, 2));
    await stage.send('text', 'HELLO', { smooth: true, scroll: 'once' });
    const steps = [0, 1, 2, 3, 4, 5, 6].map((step) => [step && 600 + 50 * step, columnsAt(step)]);
    assert.deepEqual(await stage.film(3000, () => columnsOn(stage)), Object.fromEntries(steps));
    assert.deepEqual(stage.notices, []);
  });

  it('has its font RAM back within a refresh of a power loss', async () => {
    const stage = await start();
    await stage.send('text', 'HELLO', { smooth: true, scrollMs: 900 });
    await stage.pass(1000);
    stage.chips[0].powerCycle();
    await stage.pass(1100);
    assert.deepEqual(columnsOn(stage), columnsAt(2));
  });

  it('steps by cells where pinned glyphs leave too few slots, and says so once', async () => {
    const stage = await start();
    const pins = Array.from({ length: 17 }, (_, slot) => ({ slot, columns: [slot, 1, 1, 1, 1] }));
    await stage.send('font', pins);
    await stage.send('text', 'HELLO', { smooth: true, scroll: 'once' });
    assert.deepEqual(await stage.film(3000), { 0: 'HELL', 900: 'ELLO' });
    await stage.redeploy();
    await stage.send('text', 'AGAIN', { smooth: true });
    assert.equal(stage.notices.length, 1);
    assert.match(stage.notices[0], /font slots/);
  });
});

describeModels('Smooth scrolling in colour', having('invert'), (start) => {
  it('keeps its colour when the beginning comes round again', async () => {
    const stage = await start({ bicolor: true, digits: 2 });
    await stage.send('text', 'HELLO', { smooth: true, color: 'red' });
    const greenIsLit = () => stage.digits().some(({ phases }) => phases[0].shape.some(Boolean));
    assert.deepEqual(await stage.film(4000, greenIsLit), { 0: false });
  });
});

describeModels('Smooth scrolling', having('segments'), (start) => {
  it('steps by cells, and says so once', async () => {
    const stage = await start();
    for (const text of ['AbCdE', 'bCdEF']) {
      await stage.send('text', text, { smooth: true, scroll: 'once' });
      assert.deepEqual(await stage.film(3000), { 0: text.slice(0, 4), 900: text.slice(1) });
    }
    assert.equal(stage.notices.length, 1);
  });
});
