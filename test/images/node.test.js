const assert = require('node:assert/strict');
const { MODELS } = require('../../dist/src/models/models');
const { Loads } = require('../../dist/src/runtime/loads');
const { imageLoad } = require('../../dist/src/images/read');
const { until } = require('../support/flow');
const { useEmulator } = require('../support/flow-emulator');
const { describeModels, having } = require('../support/stage-models');
const { drawnPng, gif, range } = require('./files');

/** Seven rows in which each cell has its number as the dots of its first column. */
const cells = (numbers) =>
  range(7).map((y) => numbers.map((number) => ((number >> y) & 1 ? '#....' : '.....')).join(''));

describeModels('max-image', having('font'), (start) => {
  const columns = (stage) =>
    stage
      .digits()
      .slice(0, 4)
      .flatMap(({ phases }) => phases[0].shape);
  const litColumn = (stage) => () => columns(stage).findIndex(Boolean);
  const WALK = gif(
    3,
    1,
    ['#..', '.#.', '..#'].map((row, index) => ({ rows: [row], delay: 10 * (index + 1) })),
  );

  it('runs through the cells, from the side that align names', async () => {
    const stage = await start();
    for (const [align, left] of Object.entries({ left: 0, center: 7, right: 14 })) {
      await stage.send('image', drawnPng(['#....#', '.....#']), { align });
      assert.deepEqual(columns(stage), Array(20).fill(0).toSpliced(left, 6, 1, 0, 0, 0, 0, 3));
    }
  });

  it('plays in a loop until it is blanked', async () => {
    const stage = await start({ refreshSeconds: 0 });
    await stage.send('image', WALK);
    assert.deepEqual(await stage.film(750, litColumn(stage)), { 0: 0, 100: 1, 300: 2, 600: 0, 700: 1 });
    await stage.send('image', '0000000000000001|0000000000000080', { frameMs: 50 });
    assert.deepEqual(await stage.film(120, litColumn(stage)), { 0: 0, 50: 6, 100: 0 });
    await stage.send('image', '');
    assert.deepEqual(await stage.film(1000, litColumn(stage)), { 0: -1 });
  });

  it('keeps its place through a deploy that moves it', async () => {
    const stage = await start();
    await stage.send('image', WALK);
    await stage.pass(150);
    await stage.redeploy(stage.config, { image: { start: 1 } });
    assert.deepEqual(await stage.film(200, litColumn(stage)), { 0: 6, 150: 7 });
  });
});

describeModels('max-image and the font slots', having('tube'), (start) => {
  const frames = (...counts) =>
    gif(
      200,
      7,
      counts.map((count) => ({ rows: cells(range(count).map((each) => each + 1)) })),
    );

  it('refuses an animation of which any frame does not fit', async () => {
    const stage = await start({ digits: 40 });
    await stage.send('text', 'Hi');
    assert.throws(() => stage.post('image', frames(1, 26)), { code: 'TOO_LARGE', message: /font slots/ });
    assert.match(stage.read(), /^Hi /);
  });

  it('counts the slots that each frame shares with other pictures', async () => {
    const stage = await start({ digits: 40 });
    const numbers = (count, first) => range(count).map((each) => each + first);
    const shared = numbers(10, 1).map((number) => [number, 0, 0, 0, 0]);
    await stage.send('pixels', shared, { start: 30 });
    const file = gif(100, 7, [{ rows: cells(numbers(20, 1)) }, { rows: cells([...numbers(16, 50), 0, 0, 0, 0]) }]);
    assert.throws(() => stage.post('image', file, { width: 20 }), { code: 'TOO_LARGE' });
  });

  it('holds the slots of a frame that is still to come', async () => {
    const stage = await start({ digits: 40 });
    await stage.send('image', frames(1, 22), { width: 40 });
    const pixels = range(4).map((each) => [0, 1, 2, 3, each]);
    assert.throws(() => stage.post('pixels', pixels, { start: 36 }), { code: 'TOO_LARGE' });
  });
});

describe('large images in a flow', () => {
  const start = useEmulator();
  const chip = MODELS.find(({ name }) => name === 'MAX6952');
  const startImage = () => start(chip, {}, { image: {} });
  const large = (number) => drawnPng(cells([number]), 40);
  const shown = (flow) => flow.lit('shape')[0][0];

  it('are shown in the order of their messages, and passed on unchanged', async () => {
    const flow = await startImage();
    const payloads = [large(5), drawnPng(cells([6])), large(7), drawnPng(cells([8]))];
    await Promise.all(payloads.map((payload) => flow.send('image', payload)));
    assert.deepEqual(
      flow.sentBy('image').map(({ payload }) => payload),
      payloads,
    );
    assert.equal(shown(flow), 8);
  });

  it('change nothing if they are broken', async () => {
    const flow = await startImage();
    await flow.send('image', large(5));
    await flow.refuse('image', large(6).fill(0, 60, 70), 'BAD_PAYLOAD', /PNG image in payload is damaged/);
    await flow.refuse('image', gif(2000, 1, [{ rows: ['#'] }]), 'TOO_LARGE', /2000×1/);
    assert.equal(shown(flow), 5);
  });

  it('drop the oldest of a flood, and show the last', async () => {
    const flow = await startImage();
    const outcomes = await Promise.all(range(40).map((each) => flow.deliver('image', { payload: large(each + 1) })));
    const dropped = outcomes.flatMap(({ error }, index) => (error?.code === 'TOO_LARGE' ? [index] : []));
    assert.deepEqual([dropped, shown(flow)], [[1, 2, 3, 4, 5, 6, 7], 40]);
  });

  it('end with their node, and leave no thread', async () => {
    const threads = () => process.report.getReport().workers.length;
    const [closing, staying, answers] = [new Loads(), new Loads(), []];
    for (const loads of [closing, closing, staying]) {
      loads.add(imageLoad(large(1), 'payload'), (error, image) => answers.push(error?.code ?? image.width));
    }
    closing.close();
    await until(() => answers, ['BUS', 'BUS', 200]);
    await until(threads, 0);
  });
});
