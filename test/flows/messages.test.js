const assert = require('node:assert/strict');
const { until } = require('../support/flow');
const { chipsWith, itOn } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');

const gapsOf = (entries) => entries.slice(1).map(({ at }, index) => at - entries[index].at);

describe('an action node', () => {
  const start = useEmulator();
  const [anyChip] = chipsWith();

  itOn('', 'passes the message on unchanged, once the chip holds it', async (chip) => {
    const flow = await start(chip);
    let shownWhenSent;
    flow.node('text').on('call:send', () => (shownWhenSent = flow.shown()));
    const msg = await flow.send('text', 12, { align: 'left' }, { topic: 'a', more: [1] });
    assert.deepEqual(msg, { payload: 12, display: { align: 'left' }, topic: 'a', more: [1], _msgid: msg._msgid });
    await until(() => shownWhenSent, '12  ');
  });

  itOn('', 'lets msg.display override its options for one message', async (chip) => {
    const flow = await start(chip, {}, { text: { start: 1, zeroPad: true } });
    await flow.shows('text', [
      [1, '   1', { zeroPad: 'false' }],
      [2, ' 002'],
      [3, '0003', { start: 0, fadeMs: 'for another node', port: 9 }],
      [4, '0004', { start: '' }],
    ]);
  });

  itOn('', 'merges a burst, and writes nothing for an unchanged picture', async (chip) => {
    const flow = await start(chip);
    const burst = () => Promise.all([1, 2, 3, 4].map((number) => flow.send('text', number)));
    assert.equal((await flow.writesOf(burst)).length, 1);
    assert.deepEqual([await flow.writesOf(burst), flow.shown()], [[], '   4']);
  });

  itOn('', 'is green while its chip works, and red if the chip lacks its feature', async (chip) => {
    const flow = await start(chip);
    const fills = () => ['text', 'control', 'view', 'cursor'].map((id) => flow.status(id)?.fill);
    await until(fills, ['green', 'green', 'green', chip.has('tube') ? 'green' : 'red']);
  });

  itOn(
    '',
    'has what it last showed as its status, and the cause of a refusal until the next good message',
    async (chip) => {
      const flow = await start(chip);
      const status = (id) => [flow.status(id)?.fill, flow.status(id)?.text];
      await flow.send('text', 7.26, { label: 'A', decimals: 0, suffix: 'C' });
      await until(() => status('text'), ['green', 'A 7C']);
      await flow.refuse('text', null, 'BAD_PAYLOAD');
      await until(() => status('text'), ['yellow', 'payload is null, which cannot be shown']);
      await flow.send('intensity', '40%');
      await until(() => status('intensity'), ['green', '40%']);
      assert.equal(status('text')[0], 'yellow');
      await flow.send('text', 'A text that scrolls');
      await until(() => status('text'), ['green', 'A text that scrolls']);
    },
  );

  for (const [valueType, value, expected] of [
    ['msg', 'reading.values[1]', '  21'],
    ['msg', 'reading[msg.topic]', '  22'],
    ['flow', 'kept', '  23'],
    ['global', 'kept', '  24'],
    ['str', 'HELP', 'HELP'],
    ['str', '', '    '],
    ['num', '25', '  25'],
    ['bool', 'false', '0FF '],
    ['json', '["A", "b"]', 'A b '],
    ['env', 'ROOM', '  26'],
    ['jsonata', 'payload * 3', '  27'],
  ]) {
    it(`takes its value from ${valueType} "${value}"`, async () => {
      const tab = { type: 'tab', env: [{ name: 'ROOM', value: '26', type: 'str' }] };
      const flow = await start(anyChip, {}, { tab, text: { valueType, value } });
      await flow.send('bar', 100);
      flow.node('text').context().flow.set('kept', 23);
      flow.node('text').context().global.set('kept', 24);
      const msg = await flow.send('text', 9, undefined, { topic: 'hall', reading: { values: [20, 21], hall: 22 } });
      assert.deepEqual([flow.shown(), msg.payload], [expected, 9]);
    });
  }

  it('refuses a message from which its value cannot be read', async () => {
    const nodes = { text: { valueType: 'jsonata', value: 'payload * 2' }, bar: { valueType: 'msg', value: 'a.b.c' } };
    const flow = await start(anyChip, {}, nodes);
    await flow.refuse('text', 'two', 'BAD_PAYLOAD', /payload \* 2/);
    await flow.refuse('bar', 1, 'BAD_PAYLOAD', /undefined|a\.b\.c/);
    await flow.shows('text', [[2, '   4']]);
  });

  it('does not let a quick expression overtake a slow one', async () => {
    const flow = await start(anyChip, {}, { text: { valueType: 'jsonata', value: '$count([1..payload].($ * 2))' } });
    await Promise.all([flow.send('text', 500), flow.send('text', 1)]);
    assert.equal(flow.shown(), '   1');
  });
});

describe('max-view', () => {
  const start = useEmulator();
  const preview = (maxFps) => ({ preview: { type: 'max-view', maxFps } });

  itOn('', 'sends a picture and the state on start, on a change and on any input', async (chip) => {
    const flow = await start(chip, {}, preview(1000));
    const texts = () => flow.sentBy('preview').map(({ state }) => state.text);
    await until(texts, ['    ']);
    await flow.send('text', 'HELP');
    await until(texts, ['    ', 'HELP']);
    await flow.send('text', 'HELP');
    const answer = await flow.send('preview', 'anything', undefined, { topic: 'kept' });
    assert.deepEqual([texts(), answer.topic], [['    ', 'HELP', 'HELP'], 'kept']);
    const [blank, changed] = flow.sentBy('preview').map(({ payload }) => payload);
    assert.match(answer.payload, /^<svg[^]*<\/svg>\s*$/);
    assert.deepEqual([answer.payload === changed, answer.payload === blank], [true, false]);
  });

  itOn('font', "keeps the user's text out of the picture's markup", async (chip) => {
    const flow = await start(chip);
    await flow.send('text', '"<i>');
    const { payload, state } = await flow.send('view');
    assert.deepEqual([state.text, payload.includes('<i>')], ['"<i>', false]);
  });

  it('keeps to maxFps, and always sends the last state', async () => {
    const flow = await start(chipsWith()[0], {}, preview('20'));
    const sent = () => flow.sent.filter(({ id }) => id === 'preview');
    let number = 0;
    await until(async () => (await flow.send('text', ++number)) && sent().length >= 6);
    await until(() => sent().at(-1).msg.state.text, String(number).padStart(4));
    // Drawing takes a varying time, so single gaps vary; a busy machine can only make the middle one longer.
    assert.ok(gapsOf(sent()).sort((a, b) => b - a)[2] > 40, `${gapsOf(sent())}`);
  });
});
