const assert = require('node:assert/strict');
const { all, describeModels, has, having, lacking } = require('../support/stage-models');

describeModels('Blinking by timer', lacking('planes'), (start) => {
  it('gives each phase a second, or half of one', async () => {
    const stage = await start();
    await stage.send('text', 'HELP');
    await stage.send('blink', 'slow');
    assert.deepEqual(await stage.film(3200), { 0: 'HELP', 1000: '    ', 2000: 'HELP', 3000: '    ' });
    await stage.send('blink', 'fast');
    assert.deepEqual(await stage.film(1000), { 0: 'HELP', 500: '    ', 1000: 'HELP' });
  });

  it('keeps its phase across new text, the same message and a redeploy, and restarts for "sync"', async () => {
    const stage = await start();
    await stage.send('blink', { cells: [0] });
    await stage.pass(1200);
    await stage.send('text', 'AbCd');
    await stage.send('blink', { cells: [0] });
    await stage.redeploy();
    assert.deepEqual(await stage.film(2000), { 0: ' bCd', 800: 'AbCd', 1800: ' bCd' });
    await stage.send('blink', 'sync');
    assert.deepEqual(await stage.film(1000), { 0: 'AbCd', 1000: ' bCd' });
  });

  it('never leaves the blank phase behind, when it is ended or the flows stop', async () => {
    const stage = await start({ refreshSeconds: 0 });
    await stage.send('text', 'HELP');
    for (const end of [() => stage.send('blink', false), () => stage.stop()]) {
      await stage.send('blink', true);
      await stage.pass(1000);
      await end();
      assert.equal(stage.read(), 'HELP');
      assert.deepEqual(stage.clock.pending, []);
    }
  });

  it('starts a blinking notification with its text', async () => {
    const stage = await start();
    await stage.pass(1300);
    await stage.send('notify', 'HELP', { blink: true, seconds: 2.5 });
    assert.deepEqual(await stage.film(5000), { 0: 'HELP', 1000: '    ', 2000: 'HELP', 2500: '    ' });
  });
});

describeModels('Blinking through planes', having('planes'), (start) => {
  it('costs no timer and no traffic', async () => {
    const stage = await start({ refreshSeconds: 0 });
    await stage.send('text', 'HELP');
    await stage.send('blink', 'fast');
    assert.deepEqual([stage.read(), stage.read({ phase: 1 }), stage.chips[0].look().phaseMs], ['HELP', '    ', 500]);
    assert.deepEqual(stage.clock.pending, []);
  });

  it('is not restarted by scroll steps, refreshes or a redeploy', async () => {
    const stage = await start();
    await stage.send('blink', true);
    const { blinkRestarts } = stage.chips[0];
    await stage.send('text', 'AbCdEFH');
    await stage.pass(10_000);
    await stage.redeploy();
    assert.equal(stage.chips[0].blinkRestarts, blinkRestarts);
  });
});

describeModels('The second phase', all, (start, model) => {
  async function secondPhase(stage) {
    await stage.pass(1000);
    return stage.read({ phase: has(model, 'planes') ? 1 : 0 });
  }

  it('fills the blinking cells in order if it fits, and lies over the row if it is longer', async () => {
    for (const [alternate, shown] of [
      ['Ab', '1b3A'],
      ['HELP', '1E3P'],
    ]) {
      const stage = await start();
      await stage.send('text', 1234);
      await stage.send('blink', { cells: [3, 1], alternate });
      assert.equal(await secondPhase(stage), shown);
    }
  });

  it('stays on its cells while text scrolls through them', async () => {
    const stage = await start();
    await stage.send('text', 'AbCdEFH');
    await stage.send('blink', { cells: [1], alternate: '-' });
    assert.equal(await secondPhase(stage), 'b-dE');
  });

  it('lies beneath a notification', async () => {
    const stage = await start();
    await stage.send('blink', { alternate: 'AbCd' });
    await stage.send('notify', 'HE', { width: 2 });
    assert.equal(await secondPhase(stage), 'HECd');
  });
});

describeModels('A second phase on a bicolour display', having('bicolor'), (start) => {
  it('leaves dark the cells that it does not reach, whatever their background', async () => {
    const stage = await start({ bicolor: true, digits: 2 });
    await stage.send('text', 'AB', { background: 'red' });
    await stage.send('blink', { alternate: 'C' });
    const isLit = ({ phases }) => phases[1].shape.some(Boolean);
    assert.deepEqual(stage.chips[0].look().rows[0].map(isLit), [true, true, false, false]);
  });
});
