const assert = require('node:assert/strict');
const { iconFromImage } = require('../../dist/src/images/dots');
const { imageLoad, readImage } = require('../../dist/src/images/read');
const { SAMPLES, chunk, drawnPng, gif, header, png, range, rawPng, xbm } = require('./files');
const { see } = require('./see');

const KEY = ['.##........', '#..########', '#..#....#.#', '.##.....#..', '...........'];
const F = ['........', '.######.', '.##.....', '.##.....', '.#####..', '.##.....', '.##.....', '.##.....'];

const refuses = (value, code, message) => assert.throws(() => readImage(value, 'payload'), { code, message });

describe('PNG', () => {
  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  for (const [type, depth] of Object.entries(depths).flatMap(([key, all]) => all.map((each) => [Number(key), each]))) {
    it(`reads colour type ${type} with ${depth} bits, also interlaced`, () => {
      const full = type === 3 ? 1 : 2 ** depth - 1;
      // With an alpha sample, only that tells the dots apart.
      const samplesAt = (x, y) => [...Array(SAMPLES[type] - 1).fill(type & 4 ? full : 0), KEY[y][x] === '#' ? full : 0];
      const extra = type === 3 ? [chunk('PLTE', [0, 0, 0, 0, 0, 255])] : [];
      for (const interlaced of [false, true]) {
        assert.deepEqual(see(png({ width: 11, height: 5, type, depth, interlaced }, samplesAt, extra)), [KEY]);
      }
    });
  }

  it('takes transparency from tRNS', () => {
    const pair = (type, depth, dots, ...extra) => see(png({ width: 2, height: 1, type, depth }, (x) => dots[x], extra));
    assert.deepEqual(pair(0, 16, [[0xff00], [0xff01]], chunk('tRNS', [0xff, 0])), [['.#']]);
    assert.deepEqual(pair(2, 8, [Array(3).fill(200), [200, 200, 0]], chunk('tRNS', [0, 200, 0, 200, 0, 200])), [
      ['.#'],
    ]);
    assert.deepEqual(pair(3, 8, [[0], [1]], chunk('PLTE', Array(6).fill(255)), chunk('tRNS', [63, 64])), [['.#']]);
  });

  it('goes by the brightest colour times the opacity, and leaves transparent dots dark when inverted', () => {
    const dots = ['400000ff', '3f3f3fff', '00008080', '00007f80', 'ffffffff', '00000000', 'ffffff00'];
    const file = png({ width: 7, height: 1, type: 6 }, (x) => [...Buffer.from(dots[x], 'hex')]);
    assert.deepEqual(see(file), [['#.#.#..']]);
    assert.deepEqual(see(file, { threshold: 255 }), [['....#..']]);
    assert.deepEqual(see(file, { threshold: 0 }), [['#####..']]);
    assert.deepEqual(see(file, { invert: true, threshold: 100 }), [['##.....']]);
  });

  it('ignores what follows its end', () => {
    assert.deepEqual(see(Buffer.concat([drawnPng(KEY), Buffer.from('\r\n')])), [KEY]);
  });

  it('refuses data that does not match its header', () => {
    for (const interlaced of [false, true]) {
      refuses(rawPng({ width: 8, height: 8, interlaced }, Buffer.alloc(1e7)), 'BAD_PAYLOAD', /more dots/);
      refuses(rawPng({ width: 8, height: 8, interlaced }, Buffer.alloc(9)), 'BAD_PAYLOAD', /fewer dots/);
    }
    const second = header({ width: 30000, height: 30000 });
    refuses(rawPng({ width: 1, height: 1 }, Buffer.alloc(2), [second]), 'BAD_PAYLOAD', /second IHDR/);
  });
});

describe('GIF', () => {
  it('keeps, clears or restores what a frame covered', () => {
    const after = (disposal) =>
      see(gif(4, 1, [{ rows: ['##..'] }, { rows: ['.#'], left: 1, disposal }, { rows: ['   #'] }])).flat();
    assert.deepEqual(after(1), ['##..', '#.#.', '#.##']);
    assert.deepEqual(after(2), ['##..', '#.#.', '#..#']);
    assert.deepEqual(after(3), ['##..', '#.#.', '##.#']);
  });

  it('uses a local palette for its frame alone', () => {
    const file = gif(2, 1, [{ rows: ['#.'], palette: [0xff, 0, 0, 0] }, { rows: ['#.'] }]);
    assert.deepEqual(see(file), [['.#'], ['#.']]);
  });

  it('lets the first frame enlarge the screen, and cuts later ones to it', () => {
    const file = gif(1, 1, [{ rows: ['...', '...'] }, { rows: ['##', '.#', '##'], left: 2 }, { rows: ['#'], left: 9 }]);
    assert.deepEqual(see(file).map(String), ['...,...', '..#,...', '..#,...']);
  });

  it('puts interlaced rows in order, however few', () => {
    for (const height of range(10).slice(1)) {
      const rows = range(height).map((y) => '#'.repeat(y + 1).padEnd(9, '.'));
      const stored = [0, 8, 4, 2, 6, 1, 3, 5, 7].flatMap((y) => rows[y] ?? []);
      assert.deepEqual(see(gif(9, height, [{ rows: stored, interlaced: true }])), [rows]);
    }
  });

  it('shows a frame of 10 ms or less for 100 ms', () => {
    const frames = [0, 1, 2, 50].map((delay) => ({ rows: ['#'], delay }));
    const times = readImage(gif(1, 1, frames), 'payload').frames.map(({ ms }) => ms);
    assert.deepEqual(times, [100, 100, 20, 500]);
  });

  it('refuses codes that are undefined, or too few', () => {
    const withCodes = (...data) =>
      Buffer.from([
        ...gif(4, 4, []).subarray(0, -1),
        0x2c,
        0,
        0,
        0,
        0,
        4,
        0,
        4,
        0,
        0,
        2,
        data.length,
        ...data,
        0,
        0x3b,
      ]);
    // In three bits each: clear, 7, 6, 7; and clear, 1, end.
    refuses(withCodes(0xbc, 0x0f), 'BAD_PAYLOAD', /damaged dots in frame 1/);
    refuses(withCodes(0x4c, 0x01), 'BAD_PAYLOAD', /damaged dots in frame 1/);
  });
});

describe('images as text', () => {
  it('reads XBM with bit 0 at the left, in bytes or words', () => {
    assert.deepEqual(see(xbm(KEY)), [KEY]);
    const words = '#define a_width 10\n#define a_height 1\nstatic unsigned short a_bits[] = {0x0203};';
    assert.deepEqual(see(words), [['##.......#']]);
    refuses(xbm(KEY).replace('0x06,', ''), 'BAD_PAYLOAD', /has 9 numbers, but 11×5 takes 10/);
    refuses(xbm(KEY).replace('0x06', '0x106'), 'BAD_PAYLOAD', /"0x106" where a number/);
  });

  it("reads the editor's hexadecimal", () => {
    assert.deepEqual(see('0606063e06067e00'), [F]);
    assert.deepEqual(see('#0606063E06067E00 | 0x0606063e06067e00\r\n'), [F, F]);
    refuses('0606063e06067e00|0606', 'BAD_PAYLOAD', /frame 2 is "0606"/);
  });

  it('reads base64 and data: URIs', () => {
    const base64 = drawnPng(KEY).toString('base64');
    const escaped = drawnPng(KEY).toString('hex').replace(/../g, '%$&');
    const forms = [base64, base64.replace(/.{20}/g, '$&\r\n'), drawnPng(KEY).toString('base64url')];
    forms.push(`data:image/png;base64,${encodeURIComponent(base64)}`, `data:image/png,${escaped}`, btoa(xbm(KEY)));
    for (const form of forms) assert.deepEqual([see(form), see(Buffer.from(form))], [[KEY], [KEY]]);
  });
});

describe('what is no image', () => {
  it('is named', () => {
    const bytes = (text) => Buffer.from(text, 'latin1');
    for (const [value, message] of [
      [bytes('\xff\xd8\xff\xe0'), /JPEG/],
      ['data:image/jpeg;base64,/9j/4AAQ', /JPEG/],
      ['/9j/4AAQ', /JPEG/],
      [bytes('RIFF1234WEBPVP8 '), /WebP/],
      [bytes('BM1234\0\0\0\0'), /BMP/],
      ['<?xml version="1.0"?><svg/>', /SVG/],
      ['data:image/svg+xml,%3Csvg/%3E', /SVG/],
      ['https://example.org/a.png', /URL.*http request/],
      ['/home/pi/a.png', /path.*read file/],
      ['C:\\icons\\a', /path/],
      [String(drawnPng(KEY)), /read as text/],
      [1818181818181818, /not an image/],
    ]) {
      refuses(value, 'BAD_PAYLOAD', message);
    }
  });
});

describe('the limits on an image', () => {
  const dots = (count) => range(count).map(() => ({ rows: ['#'] }));
  // It unpacks nothing.
  const inspect = (value) => () => imageLoad(value, 'payload');

  it('are found from the headers', () => {
    for (const [within, past, message] of [
      [...[1024, 1025].map((width) => rawPng({ width, height: 1 }, Buffer.alloc(0))), /1025×1.*1024 dots on a side/],
      [gif(1, 1024, dots(1)), gif(1, 1025, dots(1)), /1024 dots on a side/],
      [gif(1, 1, dots(256)), gif(1, 1, dots(257)), /256 frames/],
      [gif(1000, 1000, dots(16)), gif(1000, 1000, dots(17)), /dots in all frames/],
      [...[0, 1].map((more) => Buffer.concat([drawnPng(KEY)], 2 ** 20 + more)), /1048576 bytes/],
      [...[0, 1].map((more) => Buffer.concat([drawnPng(KEY)], 2 ** 20 + more).toString('base64')), /1048576 bytes/],
      [...[256, 257].map((count) => '0606063e06067e00|'.repeat(count)), /256 frames/],
      [...[1024, 1025].map((width) => xbm(['#'.repeat(width)])), /1024 dots on a side/],
    ]) {
      assert.doesNotThrow(inspect(within));
      assert.throws(inspect(past), { code: 'TOO_LARGE', message });
    }
  });
});

describe('scaling an image', () => {
  it('keeps its shape, and never enlarges it', () => {
    for (const zoom of [1, 2, 3, 93]) assert.deepEqual(see(drawnPng(KEY, zoom), {}, { width: 32, height: 5 }), [KEY]);
    assert.deepEqual(see(drawnPng(KEY, 7), {}, { width: 11, height: 64 }), [KEY]);
    assert.deepEqual(see(drawnPng(['#'.repeat(100)]), {}, { width: 4, height: 8 }), [['####']]);
  });

  it('gives the same dots for an animation that is kept at less than its size', () => {
    const rows = F.flatMap((row) => Array(125).fill([...row].map((dot) => dot.repeat(125)).join('')));
    const image = readImage(gif(1000, 1000, [{ rows }, ...Array(15).fill({ rows: [' '] })]), 'payload');
    assert.ok(image.step > 1);
    assert.deepEqual(see(image, {}, { width: 8, height: 8 }), Array(16).fill(F));
  });

  it('makes icons, with frames only if they move', () => {
    const most = { width: 32, height: 8 };
    assert.deepEqual(iconFromImage(drawnPng(F, 100), 'image', most), { columns: [0, 254, 254, 18, 18, 18, 2, 0] });
    const frames = [
      { columns: [1, 0], ms: 200 },
      { columns: [0, 1], ms: 200 },
    ];
    const file = gif(2, 1, [{ rows: ['#.'] }, { rows: ['.#'] }]);
    assert.deepEqual(iconFromImage(file, 'image', most), { columns: [1, 0], frames });
  });
});
