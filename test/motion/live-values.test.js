const assert = require('node:assert/strict');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { describeModels, having } = require('../support/stage-models');

describeModels('A live value', having('invert'), (start) => {
  const quiet = (nodes, date) => start({ refreshSeconds: 0 }, nodes, date);

  for (const node of ['text', 'pages', 'notify']) {
    it(`keeps its place in the scroll of ${node} when only its numbers change`, async () => {
      const stage = await quiet({ [node]: { scrollMs: 100, seconds: 1000 } });
      await stage.send(node, 'AB 999 W', { topic: 'meter' });
      // Many rounds of 2 + 8 + 3 steps, and then a rest and two steps.
      await stage.pass(20 * 1300 + 400);
      assert.equal(stage.read(), ' 999');
      await stage.send(node, 'AB 1000.5 W', { topic: 'meter' });
      assert.deepEqual(await stage.film(100), { 0: ' 100', 100: '1000' });
      await stage.send(node, 'CD 1000.5 W', { topic: 'meter' });
      assert.equal(stage.read(), 'CD 1');
    });
  }

  it('keeps its place on the way back, too', async () => {
    const stage = await quiet({ text: { scrollMs: 100, scroll: 'bounce' } });
    await stage.send('text', 'ABCDEF 9');
    await stage.pass(600 + 400);
    assert.equal(stage.read(), 'CDEF');
    await stage.send('text', 'ABCDEF 1000');
    assert.deepEqual(await stage.film(100), { 0: 'CDEF', 100: 'BCDE' });
  });

  it('starts from its beginning when it outgrows its region', async () => {
    const stage = await quiet({ text: { scrollMs: 100 } });
    await stage.send('text', 9999);
    await stage.pass(12_345);
    await stage.send('text', 12345);
    assert.deepEqual(await stage.film(300), { 0: '1234', 300: '2345' });
  });

  it('goes stale from its last message, and keeps the unit that it came with', async () => {
    const stage = await quiet({ text: { kind: 'number', staleSeconds: 10 } });
    await stage.send('text', '5 W');
    await stage.pass(9000);
    await stage.send('text', '5 W');
    assert.deepEqual(await stage.film(60_000), { 0: '  5W', 10000: ' --W' });
    assert.deepEqual(stage.clock.pending, []);
  });

  it('counts staleness from the last message of a flood, and from a later one', async () => {
    const stage = await quiet({ text: { staleSeconds: 10 } });
    await stage.pass(3000);
    for (let number = 1; number <= 300; number++) {
      stage.post('text', number);
      if (number % 100 === 0) await nextTurn();
    }
    await stage.idle();
    assert.deepEqual(await stage.film(15_000), { 0: ' 300', 10000: '  --' });
    await stage.send('text', 5);
    assert.deepEqual(await stage.film(15_000), { 0: '   5', 10000: '  --' });
  });

  it('shows a placeholder that must scroll from its beginning', async () => {
    const stage = await quiet({ text: { label: 'HELP', suffix: 'W', staleSeconds: 2 } });
    await stage.send('text', 1234);
    await stage.pass(2000);
    assert.deepEqual(await stage.film(900), { 0: 'HELP', 900: 'ELP ' });
  });

  it('counts staleness from the message, not from an edit', async () => {
    const stage = await quiet();
    await stage.send('bar', 100);
    await stage.pass(4000);
    await stage.change({ nodes: { bar: { staleSeconds: 5, placeholder: '?' } } });
    assert.deepEqual(await stage.film(2000), { 0: '████', 1000: '   ?' });
  });

  it('does not bring a placeholder to a blanked region', async () => {
    const stage = await quiet({ text: { staleSeconds: 1, label: 'A' } });
    await stage.send('text', '');
    assert.deepEqual(await stage.film(5000), { 0: '    ' });
  });
});

describeModels('A list of pages', having('invert'), (start) => {
  const LIST = [
    { clock: 'mmss' },
    { topic: 'in', suffix: '°' },
    { topic: 'unseen' },
    { topic: 'power', suffix: 'W', seconds: 1 },
  ];
  const listed = (pages = LIST, more = {}) =>
    start({ refreshSeconds: 0 }, { pages: { pages, seconds: 2, timeZone: 'UTC', ...more } });

  it("turns in the list's order, each page with its own options, and other topics last", async () => {
    const stage = await listed(JSON.stringify(LIST));
    for (const [topic, payload] of Object.entries({ other: 'Hi', power: 412, in: 21 }))
      stage.post('pages', payload, { topic });
    await stage.idle();
    const film = { 0: '0000', 1000: '0001', 2000: ' 21°', 4000: '412W', 5000: 'Hi  ', 7000: '0007' };
    assert.deepEqual(await stage.film(7500), film);
  });

  it('lets msg.display go above the list, and the list above the node', async () => {
    const stage = await listed([{ topic: 'in', suffix: '°' }], { suffix: 'V', align: 'left' });
    await stage.send('pages', 1, { topic: 'in' });
    assert.equal(stage.read(), '1°  ');
    await stage.send('pages', 1, { topic: 'in', suffix: 'A' });
    assert.equal(stage.read(), '1A  ');
  });

  it('turns at a button, and gives that page its whole time', async () => {
    const stage = await listed(LIST.slice(1));
    for (const [topic, payload] of Object.entries({ in: 21, power: 412, other: 'Hi' }))
      stage.post('pages', payload, { topic });
    await stage.pass(1500);
    await stage.send('control', 'previous');
    assert.deepEqual(await stage.film(2000), { 0: 'Hi  ', 2000: ' 21°' });
    await stage.send('control', 'next');
    assert.equal(stage.read(), '412W');
  });

  it('applies an edited list to the values that it has', async () => {
    const stage = await listed();
    await stage.send('pages', 21, { topic: 'in' });
    await stage.change({ nodes: { pages: { pages: [{ topic: 'in', label: 'T' }] } } });
    assert.deepEqual(await stage.film(20_000), { 0: 'T 21' });
  });

  it('lets a page go stale while it waits for its turn', async () => {
    const stage = await listed([{ clock: 'YYYY' }, { topic: 'in', staleSeconds: 1 }]);
    await stage.send('pages', 21, { topic: 'in' });
    assert.deepEqual(await stage.film(3000), { 0: '2026', 2000: '  --' });
  });

  it('brings its clock back one turn after "clear"', async () => {
    const stage = await listed([{ clock: 'YYYY' }]);
    await stage.send('pages', 21);
    await stage.send('control', 'clear');
    assert.deepEqual(await stage.film(20_000), { 0: '    ', 2000: '2026' });
  });

  it('names the entry that is wrong', async () => {
    for (const [pages, message] of [
      [[{ topic: 'a' }, { topic: 'a' }], /^pages\[1\]\.topic is "a", which is listed twice/],
      [[{ label: 'In' }], /^pages\[0\] is .*not one page/],
      [[{ topic: 'a', decimals: -1 }], /^pages\[0\]\.decimals is -1/],
      [[{ topic: 'a' }, { clock: 'HH', start: 9 }], /^pages\[1\]\.start is 9/],
      [Array.from({ length: 65 }, (_, topic) => ({ topic })), /limit of 64/],
    ]) {
      const stage = await listed(pages);
      assert.throws(() => stage.post('pages', 1), { code: 'BAD_CONFIG', message });
    }
  });
});
