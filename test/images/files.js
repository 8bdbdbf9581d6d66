// Writes image files from the formats' specifications, also ones that no editor would write.
const { crc32, deflateSync } = require('node:zlib');
const { GifWriter } = require('omggif');

const SAMPLES = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The pass of each dot in a tile of 8×8. */
const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

const range = (length) => Array.from({ length }, (_, index) => index);
const long = (value) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);

function chunk(type, data = []) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([long(data.length), body, long(crc32(body))]);
}

function header({ width, height, type = 0, depth = 8, interlaced = false }) {
  return chunk('IHDR', [...long(width), ...long(height), depth, type, 0, 0, Number(interlaced)]);
}

/** `rows` is the data before it is compressed, and `extra` the chunks between the header and the data. */
function rawPng(shape, rows, extra = []) {
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([signature, header(shape), ...extra, chunk('IDAT', deflateSync(rows)), chunk('IEND')]);
}

/** `samplesAt(x, y)` gives a dot's samples. */
function png(shape, samplesAt, extra) {
  const { width, height, depth = 8, interlaced } = shape;
  const rows = [...(interlaced ? '1234567' : '1')].flatMap((pass) =>
    range(height).flatMap((y) => {
      const columns = range(width).filter((x) => !interlaced || ADAM7[y % 8][x % 8] === pass);
      const bits = columns.flatMap((x) => samplesAt(x, y).map((sample) => sample.toString(2).padStart(depth, '0')));
      const bytes = bits.join('').match(/.{1,8}/g);
      return bytes ? [0, ...bytes.map((byte) => parseInt(byte.padEnd(8, '0'), 2))] : [];
    }),
  );
  return rawPng(shape, Buffer.from(rows), extra);
}

/** A drawing in `#` and `.`, with each dot enlarged to `zoom` on a side. */
function drawnPng(rows, zoom = 1) {
  const [width, height] = [rows[0].length * zoom, rows.length * zoom];
  const lines = rows.map((row) =>
    Buffer.from([0, ...[...row].flatMap((dot) => Array(zoom).fill(dot === '#' ? 255 : 0))]),
  );
  return rawPng({ width, height }, Buffer.concat(lines.flatMap((line) => Array(zoom).fill(line))));
}

/** A frame has `rows` in `.` (black), `#` (white) and ` ` (transparent), or else a size and `indexes`. */
function gif(width, height, frames) {
  const bytes = Buffer.alloc(2 ** 21);
  // The writer refuses frames that reach past its screen.
  const writer = new GifWriter(bytes, 0xffff, 0xffff, { palette: [0, 0xffffff, 0xffffff, 0xffffff] });
  for (const { rows, left = 0, top = 0, interlaced, ...frame } of frames) {
    const indexes = frame.indexes ?? [...rows.join('')].map((dot) => '.# '.indexOf(dot));
    const start = writer.getOutputBufferPosition();
    const options = { delay: 20, transparent: rows && 2, ...frame };
    writer.addFrame(left, top, frame.width ?? rows[0].length, frame.height ?? rows.length, indexes, options);
    if (interlaced) bytes[start + 17] |= 0x40;
  }
  bytes.writeUInt16LE(width, 6);
  bytes.writeUInt16LE(height, 8);
  return Buffer.from(bytes.subarray(0, writer.end()));
}

function xbm(rows) {
  const bytes = rows.flatMap((row) =>
    row.match(/.{1,8}/g).map((dots) => [...dots].reduce((byte, dot, bit) => byte | (Number(dot === '#') << bit), 0)),
  );
  const numbers = bytes.map((byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(', ');
  return `#define a_width ${rows[0].length}\n#define a_height ${rows.length}\nstatic char a_bits[] = {\n  ${numbers} };\n`;
}

module.exports = { SAMPLES, chunk, drawnPng, gif, header, png, range, rawPng, xbm };
