const assert = require('node:assert/strict');
const { Status } = require('../../dist/src/runtime/status');
const { Stage } = require('../support/stage');

describe("a node's status", () => {
  let stage, status, shown, summary;

  beforeEach(async () => {
    stage = await new Stage({ model: 'MAX6953', refreshSeconds: 0 }).deploy();
    [shown, summary] = [[], undefined];
    status = new Status({ status: ({ fill, text }) => shown.push(`${fill} ${text}`) }, stage.driver, () => summary);
    status.start();
    await stage.pass(200);
  });
  afterEach(async () => {
    status.stop();
    await stage.stop();
    stage.assertReleased();
  });

  it('changes at most ten times a second, and ends on the last value', async () => {
    for (let number = 1; number <= 100; number++) {
      summary = String(number);
      if (number % 2) status.refuse(new Error(`Bad ${number}. Mend it.`));
      else status.accept();
      await stage.send('text', number);
      await stage.pass(10);
    }
    await stage.pass(100);
    assert.deepEqual([shown[0], shown.length, shown.at(-1)], ['green MAX6953', 12, 'green 100']);
  });

  it('is red for a fault whatever was refused, and then yellow again', async () => {
    status.refuse(new Error('width is 0, which is out of range. Use 1 to 4.'));
    await stage.pass(200);
    stage.lines[0].unplugged = true;
    await stage.send('text', 1);
    await stage.pass(200);
    stage.lines[0].unplugged = false;
    await stage.pass(2000);
    const yellow = 'yellow width is 0, which is out of range';
    assert.deepEqual(shown.slice(1), [yellow, 'red no acknowledge', yellow]);
  });
});
