const assert = require('node:assert/strict');
const { all, describeModels, rowOf } = require('../support/stage-models');

describeModels('Notifications', all, (start, model) => {
  it('lie above everything for five seconds, and what is beneath returns up to date', async () => {
    const stage = await start();
    await stage.send('text', 1);
    await stage.send('notify', 'HE');
    await stage.send('text', 2);
    assert.deepEqual(await stage.film(10_000), { 0: 'HE  ', 5000: '   2' });
  });

  it('queue at equal priority, each for its whole time', async () => {
    const stage = await start();
    for (const text of ['A', 'b', 'C']) stage.post('notify', text, { seconds: 2 });
    await stage.idle();
    assert.deepEqual(await stage.film(10_000), { 0: 'A   ', 2000: 'b   ', 4000: 'C   ', 6000: '    ' });
  });

  it('give way to a higher priority, and count only the time in which they are visible', async () => {
    const stage = await start();
    await stage.send('notify', 'A');
    await stage.pass(2000);
    await stage.send('notify', 'L', { priority: -1, seconds: 1 });
    await stage.send('notify', 'H', { priority: 1, seconds: 10 });
    assert.deepEqual(await stage.film(20_000), { 0: 'H   ', 10000: 'A   ', 13000: 'L   ', 14000: '    ' });
  });

  it('are replaced in place by the same topic, so that live values build no queue', async () => {
    const stage = await start();
    await stage.send('notify', 0, { topic: 'level' });
    await stage.send('notify', 'b', { topic: 'bell' });
    for (let value = 1; value <= 100; value++) await stage.send('notify', value, { topic: 'level' });
    assert.deepEqual(await stage.film(20_000), { 0: ' 100', 5000: 'b   ', 10000: '    ' });
  });

  it('hold with 0 seconds, without a timer, until they are dismissed', async () => {
    const stage = await start({ refreshSeconds: 0 });
    await stage.send('notify', 'A', { topic: 'a', seconds: 0 });
    await stage.send('notify', 'b', { topic: 'b' });
    await stage.send('notify', 'C', { topic: 'c' });
    assert.deepEqual(stage.clock.pending, []);
    await stage.send('notify', '', { topic: 'b' });
    assert.deepEqual(await stage.film(86_400_000), { 0: 'A   ' });
    await stage.send('notify', '', { topic: 'a' });
    assert.deepEqual(await stage.film(10_000), { 0: 'C   ', 5000: '    ' });
  });

  for (const scroll of ['loop', 'bounce', 'once']) {
    it(`are not cut off before the end of a long ${scroll} scroll has been seen`, async () => {
      const stage = await start();
      await stage.send('notify', `${'A'.repeat(36)}HELP`, { seconds: 1, scroll });
      const frames = await stage.film(20_000);
      assert.equal(frames[38 * 300], 'HELP');
      assert.deepEqual(Object.entries(frames).at(-1), [String(41 * 300), '    ']);
    });
  }

  it('go on with their scroll after an interruption, and when the same text comes again', async () => {
    const stage = await start({}, { notify: { seconds: 1, scroll: 'once' } });
    await stage.send('notify', 'AbCdEF', { topic: 'a' });
    await stage.pass(1000);
    await stage.send('notify', 'AbCdEF', { topic: 'a' });
    await stage.send('notify', 'H', { priority: 1 });
    assert.deepEqual(await stage.film(5000), { 0: 'H   ', 1000: 'bCdE', 1200: 'CdEF', 2100: '    ' });
  });

  it('compete only where their regions overlap', async () => {
    const stage = await start();
    await stage.send('notify', 'AA', { width: 2, seconds: 1 });
    await stage.send('notify', 'bb', { start: 2, seconds: 2 });
    await stage.send('notify', 'CC', { start: 1, width: 2, seconds: 1 });
    assert.deepEqual(await stage.film(5000), { 0: 'AAbb', 1000: '  bb', 2000: ' CC ', 3000: '    ' });
  });

  for (const [hide, show] of [
    ['off', 'on'],
    ['test', 'normal'],
  ]) {
    it(`wait between "${hide}" and "${show}"`, async () => {
      const stage = await start();
      await stage.send('notify', 'HELP');
      await stage.pass(1000);
      await stage.send('control', hide);
      await stage.pass(60_000);
      await stage.send('control', show);
      assert.deepEqual(await stage.film(10_000), { 0: 'HELP', 4000: '    ' });
    });
  }

  it('wait while the whole display is offline', async () => {
    const stage = await start();
    stage.lines[0].missing = true;
    assert.equal((await stage.send('notify', 'HELP')).error.code, 'BUS');
    await stage.pass(60_000);
    stage.lines[0].missing = false;
    assert.deepEqual(await stage.film(10_000), { 0: '    ', 1000: 'HELP', 6000: '    ' });
  });

  it('do not wait for one dead chip among two', async () => {
    const stage = await start(rowOf(model, 4, 2));
    stage.lines[1].missing = true;
    await stage.send('notify', 'HELP');
    assert.deepEqual(await stage.film(10_000), { 0: 'HE  ', 5000: '    ' });
  });

  it('keep their time through a redeploy and a date that jumps', async () => {
    const stage = await start();
    for (const text of ['A', 'b']) await stage.send('notify', text);
    await stage.pass(3000);
    await stage.redeploy();
    stage.clock.setDate('2040-01-01');
    assert.deepEqual(await stage.film(10_000), { 0: 'A   ', 2000: 'b   ', 7000: '    ' });
  });

  it('refuse a 33rd, and keep the 32 that they hold', async () => {
    const stage = await start({ refreshSeconds: 0 });
    const queue = Array.from({ length: 32 }, (_, index) => String(1000 + index));
    for (const text of queue) stage.post('notify', text, { topic: text });
    assert.throws(() => stage.post('notify', 'HELP'), { code: 'TOO_LARGE' });
    await stage.send('notify', 'AbCd', { topic: '1031' });
    assert.deepEqual(Object.values(await stage.film(200_000)), [...queue.slice(0, 31), 'AbCd', '    ']);
  });

  it('let a higher priority into a full queue, in place of the last of the lowest', async () => {
    const stage = await start({ refreshSeconds: 0 });
    const queue = Array.from({ length: 31 }, (_, index) => String(1000 + index));
    for (const text of queue) stage.post('notify', text);
    stage.post('notify', 'AbCd', { priority: 1 });
    await stage.send('notify', 'HELP', { priority: 9 });
    assert.deepEqual(Object.values(await stage.film(200_000)), ['HELP', 'AbCd', ...queue.slice(0, 30), '    ']);
  });

  it('are cleared, with pages and text, by "clear"', async () => {
    const stage = await start();
    for (const node of ['text', 'pages', 'notify', 'notify']) await stage.send(node, 'HELP');
    await stage.send('control', 'clear');
    assert.deepEqual(await stage.film(20_000), { 0: '    ' });
  });
});
