const { matrixIcon, NORMAL_FONT } = require('../../../dist/src/glyphs/matrix-fonts');
const { colorsOf, Lettering } = require('./lettering');

/** Text on a matrix, where a cell is a column of dots. Only the glyphs' shapes are the package's. */
class DotLettering extends Lettering {
  builtIn(text) {
    return (text.length === 1 ? NORMAL_FONT.glyph(text) : matrixIcon(text.slice(1, -1))).columns;
  }

  cells(line, options) {
    return super.cells(line, options).flatMap(({ shape, ...glyph }, index) => {
      const columns = shape.map((dots) => ({ ...glyph, shape: [dots] }));
      return index === 0 ? columns : [colorsOf(options), ...columns];
    });
  }

  /** With a space, and the blank column before the next glyph. */
  label(options) {
    return [...this.cells(`${options.label} `, options), colorsOf(options)];
  }

  /** As many whole ones as fit, at the right. */
  dashes(width, options) {
    const each = this.cells('-', options).length + 1;
    const cells = this.cells('-'.repeat(Math.floor((width + 1) / each)), options);
    return [...Array(width - cells.length).fill(colorsOf(options)), ...cells];
  }

  withoutColon(text, options) {
    return this.cells(text.replace(':', ''), options);
  }
}

module.exports = { DotLettering };
