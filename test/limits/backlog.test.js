const assert = require('node:assert/strict');
const { InOrder } = require('../../dist/src/runtime/in-order');
const { toLines } = require('../../dist/src/values/lines');

describe('a backlog', () => {
  it('drops its oldest jobs at the limit, and finishes the others in order', () => {
    const [line, events] = [new InOrder(2), []];
    const jobs = [1, 2, 3, 4].map((job) => line.join(() => events.push(`dropped ${job}`)));
    for (const job of [4, 1, 3, 2]) jobs[job - 1](() => events.push(`finished ${job}`));
    assert.deepEqual(events, ['dropped 1', 'dropped 2', 'finished 3', 'finished 4']);
  });
});

describe('the limit of 10,000 characters', () => {
  for (const character of ['a', '😀', '\ud800', '\udc00']) {
    it(`counts ${JSON.stringify(character)} once`, () => {
      const half = character.repeat(5000);
      assert.deepEqual(
        toLines([half, half], 'payload').map(({ raw }) => raw),
        [half, half],
      );
      assert.throws(() => toLines([half, half, character], 'payload'), { code: 'TOO_LARGE' });
    });
  }
});
