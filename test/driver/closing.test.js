const assert = require('node:assert/strict');
const { NodeAction } = require('../../dist/src/actions/node-action');
const { textAction } = require('../../dist/src/actions/text');
const { Deployments } = require('../../dist/src/driver/deployments');
const { readChip } = require('../support/sight');

describe('closing a chip', () => {
  it('shows a message that was on its way, and refuses one that comes afterwards', async () => {
    const deployments = new Deployments(assert.ifError);
    const driver = deployments.start('chip', 'chip', { model: 'MAX6952', backend: 'emulator' });
    const node = new NodeAction(textAction, {}, { driver, display: driver.display, nodeId: 'text' });
    const send = (text) => {
      node.act(text);
      return new Promise((resolve) => driver.commit(resolve));
    };
    const late = new Promise((resolve) => setImmediate(() => resolve(send('Late'))));
    await deployments.stop('chip', false);
    assert.equal(await late, undefined);
    assert.equal((await send('Gone')).code, 'BUS');
    assert.equal(readChip(driver.connections[0].emulated[0]), 'Late');
  });
});
