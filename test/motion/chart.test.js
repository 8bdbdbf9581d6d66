const assert = require('node:assert/strict');
const { describeModels, having, lacking } = require('../support/stage-models');

describeModels('A chart', having('font'), (start) => {
  /** One cell, and a scale on which each value is its own dot. */
  const chart = (more) => start({ refreshSeconds: 0 }, { chart: { width: 1, min: 0, max: 6, ...more } });
  /** The height of each column's highest dot, from 0, and `-` for a gap. */
  const tops = (stage, cell = 0) => {
    const { shape } = stage.digits()[cell].phases[0];
    return shape.map((dots) => (dots ? 6 - Math.log2(dots & -dots) : '-')).join('');
  };
  const feed = async (stage, values) => {
    for (const value of values) await stage.send('chart', value);
  };

  it('grows from the right, rounds, clamps, and leaves gaps', async () => {
    const stage = await chart();
    await feed(stage, [0, '2.5']);
    assert.equal(tops(stage), '---03');
    await feed(stage, ['unavailable', Buffer.from('99'), -4, null]);
    assert.equal(tops(stage), '3-60-');
    assert.deepEqual(stage.digits()[0].phases[0].shape, [0x78, 0, 0x7f, 0x40, 0]);
  });

  it('scales a line to the values in view', async () => {
    const stage = await chart({ style: 'line', min: '', max: '' });
    await feed(stage, ['[1e6, 10, 10, 10, 10]', 10]);
    assert.equal(tops(stage), '00000');
    await feed(stage, [16, 13]);
    assert.deepEqual(stage.digits()[0].phases[0].shape, [0x40, 0x40, 0x40, 0x01, 0x08]);
  });

  it('takes the mean of so many seconds, and lets a silent sensor move out', async () => {
    const stage = await chart({ seconds: 10 });
    await feed(stage, [2, null, 6]);
    await stage.pass(15_000);
    assert.equal(tops(stage), '----4');
    await feed(stage, [1]);
    assert.deepEqual(await stage.film(25_000, () => tops(stage)), { 0: '---41', 15000: '--41-', 25000: '-41--' });
    await feed(stage, [5]);
    assert.equal(tops(stage), '41--5');
  });

  it('keeps its series through an edit, also the part that was out of view', async () => {
    const stage = await chart();
    await feed(stage, [[1, 2, 3, 4, 5, 6], 0]);
    await stage.change({ nodes: { chart: { start: 1, width: 2, min: 0, max: 6 } }, restart: 'all' });
    assert.deepEqual(
      [0, 1, 2].map((cell) => tops(stage, cell)),
      ['-----', '---12', '34560'],
    );
  });

  it('loses nothing to a refused value, and all to an empty array', async () => {
    const stage = await chart();
    await feed(stage, [3]);
    for (const payload of ['soon', [1, {}], true, Infinity]) {
      assert.throws(() => stage.post('chart', payload), { code: 'BAD_PAYLOAD' });
    }
    assert.throws(() => stage.post('chart', Array(10_001).fill(1)), { code: 'TOO_LARGE' });
    await feed(stage, [4]);
    assert.equal(tops(stage), '---34');
    await feed(stage, [[], 1]);
    assert.equal(tops(stage), '----1');
  });
});

describeModels('A chart', lacking('font'), (start) => {
  it('names the displays that have dots', async () => {
    const stage = await start();
    assert.throws(() => stage.post('chart', 1), { code: 'UNSUPPORTED', message: /MAX6852 or MAX7219 with a matrix/ });
  });
});
