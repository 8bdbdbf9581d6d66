const assert = require('node:assert/strict');
const { bdf } = require('../glyphs/samples');
const { itOn } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');
const { Stage } = require('../support/stage');

const CUP = { rows: ['#....', '.#...', '..#..', '...#.', '....#', '.....', '#####'] };
const CUP_COLUMNS = [0x41, 0x42, 0x44, 0x48, 0x50];
const BDF = `STARTFONT 2.1\nFONT test\nSIZE 7 75 75\nFONTBOUNDINGBOX 5 7 0 0\nCHARS 1\nSTARTCHAR Q\nENCODING 81
BBX 5 7 0 0\nBITMAP\n80\n40\n20\n10\n08\n00\nF8\nENDCHAR\nENDFONT\n`;

const pinned = (count) => Array.from({ length: count }, (_, slot) => ({ slot, columns: [slot + 1, 0, 0, 0, 1] }));
const codesOf = (flow) => [...flow.chips[0].registers.subarray(0x20, 0x24)];

describe('glyphs', () => {
  const start = useEmulator();

  itOn('font', 'takes symbols from the ROM', async (chip) => {
    const flow = await start(chip);
    for (const [payload, codes] of [
      ['£¥€°', [0x18, 0x19, 0x1a, 0x1b]],
      ['µ±↑↓', [0x1c, 0x1d, 0x1e, 0x1f]],
      ['\u03bc“’\u2212', [0x1c, 0x22, 0x27, 0x2d]],
      [Buffer.from([0x80, 0x97, 0x7e, 0x5c]), [0x1a, 0x2d, 0x7e, 0x5c]],
    ]) {
      await flow.send('text', payload);
      assert.deepEqual(codesOf(flow), codes);
    }
  });

  itOn('font', 'shows European letters and icons, and transliterates the rest', async (chip) => {
    const flow = await start(chip);
    await flow.shows('text', [
      ['Łódź', 'Łódź'],
      ['Ko\u0308ln', 'Köln'],
      ['șΩЖß', 'șΩЖß'],
      [':bell:A', ':bell:A  '],
      [':zq:', ':zq:'],
      ['北', 'Bei '],
      ['\ue000', '?   '],
    ]);
  });

  itOn('font', 'never lets a control character select a glyph', async (chip) => {
    const flow = await start(chip);
    await flow.send('font', pinned(24));
    await flow.send('text', '\x00\x03\x18\x7f');
    assert.match(flow.shown(), /^[ ?]{4}$/);
  });

  itOn('font', 'shows no wrong glyph while it loads new ones into a full font RAM', async (chip) => {
    const flow = await start(chip);
    await flow.send('font', pinned(20));
    await flow.send('text', 'äöüß');
    const pictures = await flow.picturesOf(() => flow.send('text', 'éñäç'));
    for (const picture of pictures) assert.match(picture, /^[äé ][öñ ][üä ][ßç ]$/);
    assert.equal(pictures.at(-1), 'éñäç');
  });

  itOn('font', 'fills font RAM from the left, and spells out the rest', async (chip) => {
    const flow = await start(chip);
    await flow.send('font', pinned(23));
    await flow.shows('text', [
      ['äöä', 'äoä '],
      ['äЖ!', 'äZh!'],
      ['Жä', 'Жa  '],
      ['äß', ' äss', { align: 'right' }],
    ]);
  });

  itOn('font', 'gives each chip a font RAM of its own', async (chip) => {
    const flow = await start(chip, chip.several(2));
    await flow.send('font', pinned(23));
    await flow.shows('text', [['äö--öä', 'äo--öa  ']]);
  });

  itOn('font', "prefers the user's glyph, and updates it where it shows", async (chip) => {
    const flow = await start(chip, {}, { font: { glyphs: [{ name: 'cup', ...CUP }] } });
    await flow.send('text', ':cup:A:bell:');
    assert.deepEqual([flow.lit('shape')[0], flow.shown()], [CUP_COLUMNS, '▒A:bell: ']);
    const glyphs = [{ name: 'cup' }, { char: 'A' }, { name: 'bell' }];
    await flow.send('font', JSON.stringify(glyphs.map((key, index) => ({ ...key, columns: [index, 1, 2, 3, 4] }))));
    assert.deepEqual(
      flow.lit('shape').slice(0, 3),
      [0, 1, 2].map((first) => [first, 1, 2, 3, 4]),
    );
  });

  itOn('font', 'pins a glyph in its slot', async (chip) => {
    const flow = await start(chip);
    await flow.send('font', { slot: 3, ...CUP });
    for (const text of ['äöüß', 'éñçå', ':ram3:']) {
      assert.deepEqual([...flow.chips[0].font.data.subarray(15, 20)], CUP_COLUMNS);
      await flow.send('text', text);
    }
    assert.deepEqual([codesOf(flow)[0], flow.lit('shape')[0]], [3, CUP_COLUMNS]);
  });

  itOn('font', 'reads a BDF font from a string or a Buffer', async (chip) => {
    for (const payload of [BDF, Buffer.from(BDF)]) {
      const flow = await start(chip);
      await flow.send('font', payload);
      await flow.send('text', 'Q');
      assert.deepEqual(flow.lit('shape')[0], CUP_COLUMNS);
    }
  });

  itOn('segments', "shows the user's segments", async (chip) => {
    const flow = await start(chip, {}, { font: { glyphs: [{ name: 'cup', segments: 'cde' }] } });
    await flow.send('font', { char: '7', segments: 'abcf' });
    await flow.send('text', ':cup:7.é');
    assert.deepEqual(flow.lit('shape').slice(0, 2), [[0x1c], [0x72]]);
    assert.equal(flow.shown(), 'u▒.e ');
  });
});

describe('glyphs and fonts on a matrix', () => {
  const MODULE = { model: 'MAX7219', leds: 'matrix', refreshSeconds: 0 };
  /** An A that is one row of dots, at the top of 8. */
  const fontWith = (row) => bdf('3 8 0 -1', [{ name: 'A', code: 65, box: '3 1 0 6', rows: row, advance: 4 }]);
  let stage;

  async function start(font, chip = MODULE) {
    stage = new Stage(chip, { font, text: { font: 'mine', align: 'left' } });
    await stage.deploy();
  }
  afterEach(() => stage.stop(true));

  /** An FC16 module has a register for each row, from the top, with bit 7 at the left. */
  const rows = () => [...stage.chips[0].registers.subarray(1, 9)];
  const refuse = (payload, code, message, options) =>
    assert.throws(() => stage.post('font', payload, options), { code, message });

  it('shows a glyph at its own size, with a gap after it', async () => {
    await start({ glyphs: [{ name: 'tall', columns: [0x81, 0, 1] }] });
    await stage.send('font', { char: 'x', rows: ['##'] });
    await stage.send('text', ':tall:x');
    assert.deepEqual(rows(), [0b10101100, 0, 0, 0, 0, 0, 0, 0x80]);
  });

  it('replaces glyphs of normal with a font that has no name', async () => {
    await start({});
    await stage.send('font', fontWith('C0'));
    await stage.send('text', 'AA');
    assert.deepEqual(rows(), [0b11011000, 0, 0, 0, 0, 0, 0, 0]);
  });

  it('shows a named font once it is loaded, and until its node goes', async () => {
    await start({ fontName: ' Mine ' });
    await stage.send('text', 'A');
    const normal = rows();
    await stage.send('font', Buffer.from(fontWith('A0')));
    assert.deepEqual(rows(), [0xa0, 0, 0, 0, 0, 0, 0, 0]);
    await stage.send('text', 'A', { font: 'normal' });
    assert.deepEqual(rows(), normal);
    await stage.send('text', 'A');
    await stage.redeploy();
    assert.equal(rows()[0], 0xa0);
    await stage.removeNode('font');
    assert.deepEqual(rows(), normal);
  });

  it('renames the fonts of the settings and of messages, and the later one still wins', async () => {
    const glyphs = fontWith('C0');
    await start({ fontName: 'mine', glyphs });
    await stage.send('text', 'AA');
    assert.equal(rows()[0], 0xcc);
    await stage.change({ nodes: { font: { fontName: 'other', glyphs } } });
    assert.notEqual(rows()[1], 0);
    await stage.send('font', fontWith('A0'));
    await stage.change({ nodes: { font: { fontName: 'mine', glyphs } } });
    assert.equal(rows()[0], 0xaa);
  });

  it('refuses slots, segments and the names of built-in fonts', async () => {
    await start({});
    refuse({ slot: 1, columns: [1] }, 'UNSUPPORTED', /font RAM/);
    refuse({ char: 'K', segments: 'a' }, 'UNSUPPORTED', /segments/);
    for (const fontName of ['normal', ' Small', 'LARGE'])
      refuse(fontWith('80'), 'BAD_PAYLOAD', /built-in/, { fontName });
  });

  it('leaves other displays without named fonts, and with their own sizes', async () => {
    await start({}, { model: 'MAX6952' });
    refuse(fontWith('80'), 'UNSUPPORTED', /named fonts.*MAX7219 with a matrix/, { fontName: 'mine' });
    refuse({ name: 'a', columns: [1, 2, 3] }, 'BAD_PAYLOAD', /too few columns/);
    refuse({ name: 'a', ...CUP }, 'BAD_PAYLOAD', /^glyphs/, { glyphs: { name: 'b', rows: ['#'] } });
  });
});
