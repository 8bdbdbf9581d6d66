const assert = require('node:assert/strict');
const { times } = require('../../dist/src/input/arrays');
const { bdf, HEART, HEART_COLUMNS } = require('../glyphs/samples');
const { itOn } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');
const { Stage } = require('../support/stage');

const SOURCE = 'byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};';
const wide = (code) => ({ name: 'wide', code, box: '6 1 0 0', rows: 'FC' });

describe('glyphs as people have them', () => {
  const start = useEmulator();

  itOn('font', 'takes source, and on "reset" keeps only the settings', async (chip) => {
    const flow = await start(chip, {}, { font: { glyphs: 'heart = [1, 2, 3, 4, 5]' } });
    await flow.send('text', ':heart:');
    await flow.send('font', Buffer.from(SOURCE));
    assert.deepEqual(flow.lit('shape')[0], HEART_COLUMNS);
    await flow.send('font', ' Reset\n');
    assert.deepEqual(flow.lit('shape')[0], [1, 2, 3, 4, 5]);
  });

  itOn('font', 'reads large sources in steps, and keeps the order of messages', async (chip) => {
    const flow = await start(chip, {}, { font: { oversize: 'skip' } });
    const font = bdf('5 7 0 0', [{ ...HEART, code: 65 }, ...times(5000, (index) => wide(0x4e00 + index))]);
    await flow.send('text', 'A');
    await flow.refuse('font', font, 'BAD_PAYLOAD', /oversize to "skip"/, { oversize: 'refuse' });
    await flow.refuse('font', font.slice(0, -20), 'BAD_PAYLOAD', /Send the whole BDF file/);
    await flow.send('font', font);
    assert.deepEqual(flow.lit('shape')[0], HEART_COLUMNS);
    await Promise.all([flow.send('font', font), flow.send('font', 'reset')]);
    assert.equal(flow.shown(), 'A   ');
    await flow.send('text', ':heart:');
    await flow.send('font', `heart = [1, 2, 3, 4, 5] # ${'.'.repeat(100_000)}`);
    assert.deepEqual(flow.lit('shape')[0], [1, 2, 3, 4, 5]);
    await flow.send(
      'font',
      times(300, (index) => ({ name: 'heart', columns: [index % 100, 0, 0, 0, 1] })),
    );
    assert.deepEqual(flow.lit('shape')[0], [99, 0, 0, 0, 1]);
  });

  itOn('font', 'makes icons of several images', async (chip) => {
    const flow = await start(chip);
    const image = '#define a_width 2\n#define a_height 2\nstatic char a_bits[] = {0x01, 0x03};';
    await flow.send('font', [
      { name: 'a', image },
      { name: 'b', image, invert: true },
    ]);
    await flow.send('text', ':a::b:');
    assert.deepEqual(flow.lit('shape').slice(0, 2), [
      [3, 2, 0, 0, 0],
      [0, 1, 0, 0, 0],
    ]);
    await flow.refuse('font', { name: 'a', image: 'hello' }, 'BAD_PAYLOAD', /glyph "a"\): image/);
  });

  itOn('segments', 'takes bytes in the order gfedcba', async (chip) => {
    const flow = await start(chip);
    await flow.send('pixels', [0x3f, 0x06, 0xdb, 'abc'], { segmentOrder: 'gfedcba' });
    assert.match(flow.shown(), /^012\.7/);
  });
});

describe('max-font on a matrix', () => {
  let stage;
  afterEach(() => stage.stop(true));

  async function start() {
    stage = new Stage({ model: 'MAX7219', leds: 'matrix' }, { font: { oversize: 'skip' }, text: { align: 'left' } });
    await stage.deploy();
  }

  it('plays an animated icon', async () => {
    await start();
    await stage.send('font', { name: 'a', image: '0000000000000001|0000000000000002' });
    await stage.send('text', ':a:');
    assert.equal(stage.chips[0].registers[1], 0x80);
    await stage.film(250);
    assert.equal(stage.chips[0].registers[1], 0x40);
  });

  it('warns once of what it left out, and remembers only so many warnings', async () => {
    await start();
    const warnings = [];
    stage.driver.display.onNotice = (text) => warnings.push(text);
    const send = (name) => stage.send('font', { name, rows: Array(9).fill('#') });
    await send('a');
    await send('a');
    assert.deepEqual(warnings, ['Left out 1 glyph that is too big for the display: "a".']);
    for (let index = 0; index < 100; index++) await send(`b${index}`);
    await send('a');
    assert.equal(warnings.length, 102);
  });
});
