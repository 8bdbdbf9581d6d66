const { isDeepStrictEqual } = require('node:util');
const { ICONS } = require('../../../dist/src/glyphs/icons');
const { LETTER_GLYPHS } = require('../../../dist/src/glyphs/letters');
const { ROM_GLYPHS } = require('../../../dist/src/glyphs/rom');
const { run } = require('../build');

/** Segments a to g, from bit 6 down. */
const DIGIT_SEGMENTS = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x77, 0x1f, 0x4e, 0x3d, 0x4f, 0x47];
const SEGMENTS = { ...DIGIT_SEGMENTS, A: 0x77, b: 0x1f, E: 0x4f, H: 0x37, L: 0x0e, P: 0x67, '-': 0x01 };
const REST = 2;
const GAP = 3;
/** The options that do not change how given lines look. */
const NO_STYLE = { seconds: 0, lifetime: 0, priority: 0, blink: false };

/** A cell is `{shape, point, ink, paper}`. Without a shape it is blank. */
const colorsOf = ({ color = 'green', background = 'none', invert }) =>
  invert ? { ink: background, paper: color } : { ink: color, paper: background };

/** What the manual says about text, for the few characters that the scenarios use. */
class Lettering {
  constructor(reference) {
    this.reference = reference;
  }

  get build() {
    return this.reference.build;
  }

  builtIn(text) {
    if (this.build.has('segments')) return [SEGMENTS[text]];
    return ROM_GLYPHS.get(text) ?? LETTER_GLYPHS.get(text) ?? ICONS.get(text.slice(1, -1));
  }

  cells(line, options) {
    const { build, glyphs } = this.reference;
    const isKnown = (text) => text.length === 1 || glyphs.shapeOf(text) || ICONS.has(text.slice(1, -1));
    const texts = (String(line).match(/:[a-z]\w+:|./gu) ?? []).flatMap((text) => (isKnown(text) ? text : [...text]));
    const cells = [];
    for (const text of texts) {
      const colon = text === ':';
      const folds = (text === '.' && build.hasPoint) || (colon && build.has('segments'));
      if (folds && (cells.at(-1)?.point ?? !cells.length)) cells.push(colorsOf(options));
      if (folds) Object.assign(cells.at(-1), { point: true, colon });
      else cells.push({ shape: glyphs.shapeOf(text) ?? this.builtIn(text), colon, ...colorsOf(options) });
    }
    return cells;
  }

  /** The same lines in the same style, however long they are to stay. */
  looksAlike(a, b) {
    const look = (value) => [this.#lines(value), { ...value.options, ...NO_STYLE }];
    return isDeepStrictEqual(look(a), look(b));
  }

  /** Until three cell times after the end of the longest line has come into view. */
  passMs(value) {
    const { options } = value;
    const hidden = Math.max(...this.#lines(value).map(({ text }) => this.cells(text, options).length)) - options.width;
    return hidden > 0 && options.overflow === 'scroll' ? (REST + hidden + 3) * options.scrollMs : 0;
  }

  /** The rows of a text value, `ms` after it appeared. */
  rows(value, ms) {
    const { options } = value;
    const { width, align, overflow } = options;
    const blank = colorsOf(options);
    return this.#lines(value).map(({ text, isNumber }) => {
      const cells = this.cells(text, options);
      const spare = width - cells.length;
      if (spare < 0 && overflow === 'scroll') return this.#scrolled(cells, options, ms);
      if (spare < 0) return isNumber ? this.cells('-'.repeat(width), options) : cells;
      const left = { left: 0, right: spare, center: Math.floor(spare / 2), auto: isNumber ? spare : 0 }[align];
      return run(0, width).map((column) => cells[column - left] ?? blank);
    });
  }

  /** The time in both blink phases. */
  time(text, options) {
    const all = this.cells(text, options);
    const cells = all.length > options.width ? all.filter(({ colon, point }) => point || !colon) : all;
    const withoutColon = (cell) => (cell.colon ? { ...cell, point: false, shape: cell.point && cell.shape } : cell);
    return [[cells], [options.blinkColon ? cells.map(withoutColon) : cells]];
  }

  #lines({ payload, options }) {
    const hasOneRow = this.build.rows === 1 || options.row !== undefined;
    return (Array.isArray(payload) && hasOneRow ? [payload.join(' ')] : [payload].flat()).map((line) => {
      const isNumber = typeof line === 'number';
      return { text: isNumber ? line + options.suffix : line, isNumber };
    });
  }

  #scrolled(cells, options, ms) {
    const { width, scroll, scrollMs, smooth } = options;
    const steps = smooth && this.build.has('font') ? 6 : 1;
    const strip = [...cells, ...Array(GAP).fill(colorsOf(options))];
    const travel = (scroll === 'loop' ? strip.length : cells.length - width) * steps;
    const there = [...Array(REST * steps).fill(0), ...run(0, travel)];
    const step = Math.floor((ms * steps) / scrollMs);
    const path = scroll === 'bounce' ? [...there, ...there.map((offset) => travel - offset)] : there;
    const offset = scroll === 'once' ? (path[step] ?? travel) : path[step % path.length];
    if (steps === 1) return run(offset, width).map((index) => strip[index % strip.length]);
    const columns = strip.flatMap(({ shape = [0, 0, 0, 0, 0] }) => [...shape, 0]);
    const shapeAt = (cell) => run(offset + 6 * cell, 5).map((column) => columns[column % columns.length]);
    return run(0, width).map((cell) => ({ shape: shapeAt(cell), ...colorsOf(options) }));
  }
}

module.exports = { colorsOf, DIGIT_SEGMENTS, Lettering };
