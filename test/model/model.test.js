const assert = require('node:assert/strict');
const { check } = require('./check');

const BATCH = 40;

describe('random messages, faults and redeploys, against a reference model', () => {
  for (const first of [0, 1, 2, 3].map((batch) => batch * BATCH)) {
    it(`leave the wanted picture and no forbidden write, for seeds ${first} to ${first + BATCH - 1}`, async () => {
      for (let seed = first; seed < first + BATCH; seed++) {
        const report = await check(seed);
        assert.ok(!report, report);
      }
    });
  }

  for (const [title, seed] of [
    ['let a page turn when a closing node brings the bus back', 24402],
    ["give a second phase the colour of a clock's padding", 63869],
  ]) {
    it(title, async () => {
      const report = await check(seed);
      assert.ok(!report, report);
    });
  }
});
