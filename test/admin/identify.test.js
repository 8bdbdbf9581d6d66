const assert = require('node:assert/strict');
const { mock } = require('node:test');
const { Display } = require('../../dist/src/display/display');
const { identify } = require('../../dist/src/runtime/admin/identify');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');

describe('identify for the finder', () => {
  let display, fault, ask;
  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    const settings = readChipSettings({ model: 'MAX7219', leds: 'matrix', chain: 4 });
    [display, fault] = [new Display(settings), undefined];
    const connections = [{ claim: { device: '/dev/spidev0.0' } }];
    const outcome = { display, settings, connections, commit: (settle) => settle?.(fault) };
    ask = (body) => identify({ chips: new Map([['c', { outcome }]]) }, body);
  });
  afterEach(() => mock.timers.reset());

  it('lasts until the editor has been silent for five seconds', async () => {
    for (let asked = 0; asked < 2; asked++) {
      assert.deepEqual(await ask({ id: 'c', modules: 4 }), { outcome: 'shown', detail: '/dev/spidev0.0' });
      mock.timers.tick(4999);
      assert.equal(display.identifying, true);
    }
    mock.timers.tick(1);
    assert.equal(display.identifying, false);
  });

  it('says why the pattern cannot be seen', async () => {
    assert.deepEqual(await ask({ id: 'other', modules: 4 }), { outcome: 'absent' });
    assert.deepEqual(await ask({ id: 'c', modules: 8 }), { outcome: 'differs' });
    display.switchOff();
    assert.deepEqual(await ask({ id: 'c', modules: 4 }), { outcome: 'off' });
    assert.equal(display.identifying, false);
    display.switchOn();
    fault = new Error('No bus.');
    assert.deepEqual(await ask({ id: 'c', modules: 4 }), { outcome: 'offline', detail: 'No bus.' });
  });

  it('does not end what a flow started', async () => {
    display.identify('control');
    await ask({ id: 'c' });
    assert.equal(display.identifying, true);
  });

  it('refuses a request that it cannot read', async () => {
    for (const body of [undefined, { id: 1 }]) await assert.rejects(ask(body), /names no display/);
    await assert.rejects(ask({ id: 'c', modules: 129 }), /modules is 129/);
  });
});
