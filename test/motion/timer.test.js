const assert = require('node:assert/strict');
const { describeModels, having } = require('../support/stage-models');

describeModels('A timer', having('invert'), (start) => {
  const quiet = (nodes, date) => start({ refreshSeconds: 0 }, nodes, date);

  it('rounds a countdown up, stays at 0:00, and tells the flow once', async () => {
    const stage = await quiet();
    await stage.send('timer', 2.5, { topic: 'eggs' });
    assert.deepEqual(await stage.film(2499), { 0: '0:03', 500: '0:02', 1500: '0:01' });
    assert.deepEqual(stage.news('timer'), []);
    assert.deepEqual(await stage.film(60_000), { 0: '0:01', 1: '0:00' });
    assert.deepEqual([stage.news('timer'), stage.news('timer')], [[{ payload: 0, topic: 'eggs' }], []]);
    assert.deepEqual(stage.clock.pending, []);
  });

  it('takes 0 and 1 as durations, and counts in its unit', async () => {
    const stage = await quiet({ timer: { durationUnit: 'min' } });
    for (const [payload, shown] of [
      [1, '1:00'],
      [Buffer.from(' 1\n'), '1:00'],
      ['1:30', '1:30'],
      [0, '0:00'],
    ]) {
      await stage.send('timer', payload);
      assert.equal(stage.read(), shown);
    }
    assert.equal(stage.news('timer').length, 1);
  });

  it('pauses, goes on and stops', async () => {
    const stage = await quiet({ timer: { direction: 'up', seconds: 5 } });
    await stage.send('timer', 'start');
    assert.deepEqual(await stage.film(1400), { 0: '0:05', 1000: '0:06' });
    await stage.send('timer', 'pause');
    assert.deepEqual(await stage.film(9000), { 0: '0:06' });
    await stage.send('timer', true);
    assert.deepEqual(await stage.film(1000), { 0: '0:06', 600: '0:07' });
    await stage.send('timer', false);
    assert.deepEqual(await stage.film(9000), { 0: '    ' });
  });

  it('follows a jump of the date only if it counts to a date', async () => {
    for (const [payload, shown] of [
      ['2026-01-15T12:05:00Z', '2:59'],
      [new Date('2026-01-15T12:05:00Z'), '2:59'],
      [300, '4:59'],
    ]) {
      const stage = await quiet({}, '2026-01-15T12:00:00Z');
      await stage.send('timer', payload);
      stage.clock.setDate('2026-01-15T12:02:00Z');
      await stage.pass(1000);
      assert.equal(stage.read(), shown);
    }
  });

  it('does not drift when its timers are late', async () => {
    const stage = await quiet();
    stage.clock.latenessMs = 37;
    await stage.send('timer', 100);
    assert.equal(Object.keys(await stage.film(101_000)).at(-1), '100037');
  });

  it('ends on time while it cannot be seen', async () => {
    const hide = [
      (stage) => stage.send('control', 'off'),
      (stage) => stage.send('notify', 'FIRE', { seconds: 0 }),
      (stage) => stage.send('control', 'clear'),
      (stage) => void (stage.lines[0].missing = true),
    ];
    for (const cause of hide) {
      const stage = await quiet();
      await stage.send('timer', 3);
      await cause(stage);
      await stage.pass(2999);
      assert.equal(stage.news('timer').length, 0);
      await stage.pass(2);
      assert.equal(stage.news('timer').length, 1);
    }
  });

  it('runs on through an edit, and tells of an end that fell between two deploys', async () => {
    const stage = await quiet();
    await stage.send('timer', 4);
    await stage.pass(1000);
    await stage.change({ nodes: { timer: { align: 'left' } } });
    assert.deepEqual(await stage.film(1000), { 0: '0:03', 1000: '0:02' });
    await stage.stop();
    await stage.pass(5000);
    await stage.deploy();
    assert.deepEqual([stage.read(), stage.news('timer').length], ['0:00', 1]);
  });

  it('refuses what is no duration, and runs on', async () => {
    const stage = await quiet();
    await stage.send('timer', 9);
    for (const payload of ['soon', -5, null, {}, NaN]) {
      assert.throws(() => stage.post('timer', payload), { code: 'BAD_PAYLOAD' });
    }
    assert.deepEqual(await stage.film(1000), { 0: '0:09', 1000: '0:08' });
  });
});
