const assert = require('node:assert/strict');
const { lastMessage } = require('../../dist/src/runtime/admin/last-message');

function ask(value, { type = 'max-text', id = 'n' } = {}) {
  const lastMessages = new Map([['n', () => ({ value, topic: 'hall', at: 5 })]]);
  return lastMessage({ lastMessages }, `/max-display/last-message?id=${id}`, () => type);
}

const valueOf = ({ json }) => JSON.parse(json).value;

describe("a node's last message", () => {
  it('is given with its topic', () => assert.deepEqual(JSON.parse(ask(21.5).json), { value: 21.5, topic: 'hall' }));

  it('is none for a node that does not run', () => assert.deepEqual(ask(1, { id: 'other' }), { outcome: 'none' }));

  it('keeps what JSON would lose', () => {
    assert.deepEqual(valueOf(ask([Buffer.from('Hi'), NaN, new Date(7), 8n])), [
      { $max: 'bytes', text: 'SGk=' },
      { $max: 'number', text: 'NaN' },
      { $max: 'date', text: '7' },
      { $max: 'bigint', text: '8' },
    ]);
  });

  it('is unpacked for max-image', () => {
    const { $max, width, height, frames } = valueOf(ask('ffffffffffffffff', { type: 'max-image' }));
    assert.deepEqual([$max, width, height], ['image', 8, 8]);
    assert.deepEqual([...Buffer.from(frames[0].shades.text, 'base64')], Array(64).fill([255, 0]).flat());
  });

  it('is left out if it is huge or holds itself', () => {
    const circle = [];
    circle.push(circle);
    for (const value of ['x'.repeat(300_000), Buffer.alloc(300_000), Array(300_000).fill(1), circle])
      assert.deepEqual(ask(value), { outcome: 'too-large' });
  });
});
