const assert = require('node:assert/strict');
const { snapshot } = require('../../dist/src/driver/snapshot');
const { Stage } = require('../support/stage');

/** Glyphs whose dots the tests know: a bar of the full height, and a hook. */
const font = {
  glyphs: [
    { char: '|', columns: [0xff] },
    { char: 'r', columns: [0x03, 0x01] },
  ],
};

describe('content on a matrix', () => {
  const stages = [];
  afterEach(async () => {
    for (const stage of stages.splice(0)) {
      await stage.stop();
      stage.assertReleased();
    }
  });

  /** With this wiring, register x + 1 is column x with bit 0 on top, and the first module is at the top left. */
  async function start(chain, nodes = {}, more = {}) {
    const wiring = { leds: 'matrix', module: 'DR0CR0RR1', firstModule: 'top-left' };
    const stage = new Stage({ model: 'MAX7219', ...wiring, chain, refreshSeconds: 0, ...more }, { font, ...nodes });
    stages.push(stage);
    stage.columns = () => stage.chips.flatMap(({ registers }) => [...registers.slice(1, 9)]);
    stage.hex = () => Buffer.from(stage.columns()).toString('hex');
    return stage.deploy();
  }

  it('puts one blank column between glyphs, and aligns by dots', async () => {
    const stage = await start(1);
    for (const [options, dots] of [
      [{}, 'ff00030100000000'],
      [{ align: 'right' }, '00000000ff000301'],
      [{ align: 'center' }, '0000ff0003010000'],
      [{ invert: true }, '00fffcfeffffffff'],
      [{ progress: 44 }, 'ff80838100000000'],
    ]) {
      await stage.send('text', '|r', options);
      assert.equal(stage.hex(), dots);
    }
  });

  it('scrolls six dots in scrollMs, after a rest, and a new progress does not restart it', async () => {
    const stage = await start(1, { text: { scrollMs: 60, width: 4 } });
    await stage.send('text', '|rr', { progress: 0 });
    assert.deepEqual(await stage.film(135, stage.hex), { 0: 'ff00030100000000', 130: '0003010000000000' });
    await stage.send('text', '|rr', { progress: 25 });
    assert.deepEqual(await stage.film(5, stage.hex), { 0: '8003010000000000', 5: '8301000300000000' });
  });

  it('wraps by dots, and joins the lines that a tall font has no room for', async () => {
    const stage = await start(2, {}, { moduleRows: 2 });
    await stage.send('text', 'rr r', { wrap: true });
    assert.equal(stage.hex(), '0301000301000000' + '0301000000000000');
    const wide = await start(16, {}, { moduleRows: 2 });
    await wide.send('text', ['1', '2'], { font: 'large' });
    assert.equal(snapshot(wide.driver).state.text, '1 2\n');
  });

  it('refuses the large font where it would be cut in half, and lets normal stand in for an unknown one', async () => {
    const stage = await start(1);
    assert.throws(() => stage.post('text', 1, { font: 'large' }), { code: 'BAD_PAYLOAD', message: /two rows/ });
    await stage.send('text', '|', { font: 'later' });
    assert.equal(stage.hex(), 'ff00000000000000');
  });

  it("blinks all of a clock's colon and nothing else, in every font", async () => {
    for (const name of ['normal', 'small', 'large']) {
      const stage = await start(16, { clock: { font: name, timeZone: 'UTC' } }, { moduleRows: 2 });
      const [first, second] = Object.values(await stage.film(1000, stage.columns));
      const changed = first.flatMap((dots, index) => (dots === second[index] ? [] : [index]));
      assert.ok(changed.length > 0 && changed.every((index) => second[index] === 0));
      await stage.send('text', '12:00', { font: name });
      assert.deepEqual(stage.columns(), first);
      const xs = changed.map((index) => index % 64);
      const colon = first.map((_, index) => index % 64 >= Math.min(...xs) - 1 && index % 64 <= Math.max(...xs) + 1);
      assert.ok(second.every((dots, index) => !colon[index] || dots === 0) && Math.max(...xs) - Math.min(...xs) < 3);
    }
  });

  it('takes pixels as bytes, a Buffer, JSON or a drawing, and refuses what is larger than the region', async () => {
    const stage = await start(1, { pixels: { start: 5 } });
    for (const payload of [
      [1, 0x80],
      Buffer.from([1, 0x80]),
      Buffer.from('[1, 128]'),
      { rows: ['#', ...Array(6).fill(''), '.#'] },
    ]) {
      await stage.send('control', 'clear');
      await stage.send('pixels', payload);
      assert.equal(stage.hex(), '0000000000018000');
    }
    for (const payload of [[1, 2, 3, 4], [256], { rows: ['####'] }, { rows: Array(9).fill('#') }, Buffer.from('[1,')]) {
      assert.throws(() => stage.post('pixels', payload), { code: 'BAD_PAYLOAD' });
    }
  });

  it('keeps its content when only the wiring is corrected', async () => {
    const stage = await start(1);
    await stage.send('text', 'r');
    await stage.redeploy({ ...stage.config, mirror: true });
    assert.equal(stage.hex(), '0000000000000103');
  });

  it('holds a raw write until content is written to its module', async () => {
    const stage = await start(2, { text: { width: 8 } });
    await stage.send('control', { write: 1, value: 7, unit: 1 });
    await stage.send('text', '');
    assert.equal(stage.columns()[8], 7);
    await stage.send('bar', 0);
    assert.equal(stage.columns()[8], 0);
  });

  it('keeps raw writes within the supply budget, and warns once if nothing can', async () => {
    // Eight LEDs take 8 × 40 / 8 × (2 × level + 1) / 32 mA, so 12 mA allow level 4.
    const stage = await start(1, {}, { maxMilliamps: 20 });
    await stage.send('control', { write: 0x0a, value: 15 });
    await stage.send('control', { write: 1, value: 0xff });
    assert.deepEqual([stage.chips[0].registers[0x0a], stage.notices], [4, []]);
    assert.throws(() => stage.post('control', { write: 0x0f, value: 1 }), { code: 'UNSUPPORTED' });
    await stage.redeploy({ ...stage.config, maxMilliamps: 10 });
    for (const share of [100, 90]) await stage.send('bar', share);
    assert.deepEqual([stage.chips[0].registers[0x0a], stage.notices.length], [0, 1]);
  });

  it('sets aside what a failed chain may still draw, also after a redeploy', async () => {
    // Of 100 mA, two chips take 16. A full module takes 10 × (2 × level + 1), so level 3, and a column an eighth of it.
    const stage = await start(1, {}, { chipSelect: [0, 1], maxMilliamps: 100, intensity: 15 });
    const levels = () => stage.chips.map(({ registers }) => registers[0x0a]);
    await stage.send('pixels', [...Array(8).fill(0), ...Array(8).fill(0xff)]);
    assert.deepEqual(levels(), [3, 3]);
    stage.lines[1].missing = true;
    await stage.send('pixels', [0xff]);
    await stage.redeploy();
    // The 70 mA that are stuck leave 14, and 1.25 × 11 is the most that fits.
    assert.deepEqual(levels(), [5, 3]);
    stage.lines[1].missing = false;
    await stage.pass(1000);
    assert.deepEqual(levels(), [15, 15]);
  });

  it('dims the others further if a chain fails just when it is to be dimmed', async () => {
    // Half a module at level 7 takes 75 of the 84 mA, which leaves 9 for a column: 1.25 × 7 at most.
    const stage = await start(1, {}, { chipSelect: [0, 1], maxMilliamps: 100, intensity: 7 });
    const half = [...Array(7).fill(0), ...Array(4).fill(0xff)];
    await stage.send('pixels', [0, ...half]);
    stage.lines[1].missing = true;
    const levels = [];
    stage.chips[0].onWrite = (register) => register === 1 && levels.push(stage.chips[0].registers[0x0a]);
    await stage.send('pixels', [0xff, ...half]);
    assert.ok(levels.length > 0 && levels.every((level) => level <= 3), String(levels));
  });
});
