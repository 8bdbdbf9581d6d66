const { toDots, USUAL_STYLE } = require('../../dist/src/images/dots');
const { readImage } = require('../../dist/src/images/read');
const { range } = require('./files');

/** Each frame of a file as rows of `#` and `.`. */
function see(value, style = {}, most = { width: 1024, height: 1024 }) {
  const { width, height, frames } = toDots(readImage(value, 'payload'), most, { ...USUAL_STYLE, ...style });
  const row = (isLit, y) => range(width).map((x) => (isLit(x, y) ? '#' : '.'));
  return frames.map(({ isLit }) => range(height).map((y) => row(isLit, y).join('')));
}

module.exports = { see };
