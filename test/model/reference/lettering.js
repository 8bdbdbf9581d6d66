const { isDeepStrictEqual } = require('node:util');
const { ICONS } = require('../../../dist/src/glyphs/icons');
const { LETTER_GLYPHS } = require('../../../dist/src/glyphs/letters');
const { ROM_GLYPHS } = require('../../../dist/src/glyphs/rom');
const { run } = require('../build');
const { Place } = require('./place');

/** Segments a to g, from bit 6 down. */
const DIGIT_SEGMENTS = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x77, 0x1f, 0x4e, 0x3d, 0x4f, 0x47];
const SEGMENTS = { ...DIGIT_SEGMENTS, A: 0x77, b: 0x1f, E: 0x4f, H: 0x37, L: 0x0e, P: 0x67, '-': 0x01 };
const REST = 2;
const GAP = 3;
/** The options that do not change how given lines look. */
const NO_STYLE = { seconds: 0, lifetime: 0, priority: 0, blink: false, staleSeconds: 0 };
const NUMBERS = /-?\d+/g;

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

  /** With the blank after it. */
  label(options) {
    return [...this.cells(options.label, options), colorsOf(options)];
  }

  dashes(width, options) {
    return this.cells('-'.repeat(width), options);
  }

  /** A time that is short of room. A colon that is a point takes none. */
  withoutColon(text, options) {
    return this.cells(text, options).filter(({ colon, point }) => point || !colon);
  }

  /** The same lines in the same style, however long they are to stay. Other numbers count if the old text scrolls. */
  keepsPlace(old, value) {
    const mask = (text) => (this.passMs(old) > 0 ? text.replace(NUMBERS, '#') : text);
    // A matrix scrolls dot by dot whatever `smooth` says.
    const ignored = this.build.has('matrix') ? { ...NO_STYLE, smooth: false } : NO_STYLE;
    const look = (each) => [this.#lines(each).map(({ text }) => mask(text)), { ...each.options, ...ignored }];
    return isDeepStrictEqual(look(old), look(value));
  }

  /** Until three cell times after the end of the longest line has come into view. */
  passMs(value) {
    const [{ options }, letter] = [value, this.build.cellsInLetter];
    const hidden = Math.max(...this.#laidOut(value).map(({ cells, width }) => cells.length - width));
    return hidden > 0 && options.overflow === 'scroll'
      ? ((REST + 3) * letter + hidden) * (options.scrollMs / letter)
      : 0;
  }

  /** The rows of a text value, `ms` after it appeared. `places` starts empty, and lasts as long as the scroll. */
  rows(value, ms, places) {
    return this.#laidOut(value).map((line, row) => {
      const time = (places[row] ??= new Place()).along(this.#way(line, value.options), ms * this.build.cellsInLetter);
      return [...line.label, ...this.#fitted(line, value.options, time)];
    });
  }

  /** One that fits, aligned as a number. */
  duration(text, options) {
    return [this.#fitted({ isNumber: true, cells: this.cells(text, options), width: options.width }, options)];
  }

  /** The time in both blink phases. */
  time(text, options) {
    const all = this.cells(text, options);
    const fitting = all.length > options.width ? this.withoutColon(text, options) : all;
    const cells = run(0, options.width).map((column) => fitting[column] ?? colorsOf(options));
    const blinked = (cell) => (cell.colon ? { ...cell, point: false, shape: cell.point && cell.shape } : cell);
    return [[cells], [options.blinkColon ? cells.map(blinked) : cells]];
  }

  /** For each row, the `label` that stands still, and the `cells` that get the `width` beside it. */
  #laidOut(value) {
    const { options } = value;
    return this.#lines(value).map((line, row) => {
      const cells = this.cells(line.text, options);
      const label = options.label && row === 0 ? this.label(options) : [];
      const width = options.width - label.length;
      const joins = options.overflow === 'scroll' && cells.length > width && label.length > options.width / 2;
      if (joins) return { ...line, label: [], cells: [...label, ...cells], width: options.width };
      return { ...line, label, cells, width: Math.max(0, width) };
    });
  }

  /** In a unit of time of which a step of one cell takes `scrollMs`, so that all numbers are whole. */
  #way({ cells, width }, { scroll: mode, scrollMs }) {
    const letter = this.build.cellsInLetter;
    const travel = cells.length > width ? cells.length + (mode === 'loop' ? GAP * letter : -width) : 0;
    return { mode, rest: REST * letter * scrollMs, travel: travel * scrollMs };
  }

  #fitted({ text, isNumber, cells, width }, options, time) {
    const spare = width - cells.length;
    if (spare < 0 && options.overflow === 'scroll') return this.#scrolled(cells, { ...options, width }, time);
    const cutsNumber = isNumber || this.cells(/^-?\d+/.exec(text)?.[0] ?? '', options).length > width;
    if (spare < 0) return cutsNumber ? this.dashes(width, options) : cells;
    const left = { left: 0, right: spare, center: Math.floor(spare / 2), auto: isNumber ? spare : 0 }[options.align];
    return run(0, width).map((column) => cells[column - left] ?? colorsOf(options));
  }

  #lines({ payload, options, isStale }) {
    const hasOneRow = this.build.rows === 1 || options.row !== undefined;
    return (Array.isArray(payload) && hasOneRow ? [payload.join(' ')] : [payload].flat()).map((line) => {
      if (line === null || isStale) return { text: (options.placeholder || '--') + options.suffix, isNumber: true };
      const isNumber = typeof line === 'number';
      return { text: isNumber ? line + options.suffix : line, isNumber };
    });
  }

  #scrolled(cells, options, time) {
    const { width, scroll, scrollMs, smooth } = options;
    const steps = smooth && this.build.has('font') ? 6 : 1;
    const letter = this.build.cellsInLetter;
    const strip = [...cells, ...Array(GAP * letter).fill(colorsOf(options))];
    const travel = (scroll === 'loop' ? strip.length : cells.length - width) * steps;
    const there = [...Array(REST * letter * steps).fill(0), ...run(0, travel)];
    const step = Math.floor((time * steps) / scrollMs);
    const path = scroll === 'bounce' ? [...there, ...there.map((offset) => travel - offset)] : there;
    const offset = scroll === 'once' ? (path[step] ?? travel) : path[step % path.length];
    if (steps === 1) return run(offset, width).map((index) => strip[index % strip.length]);
    const columns = strip.flatMap(({ shape = [0, 0, 0, 0, 0] }) => [...shape, 0]);
    const shapeAt = (cell) => run(offset + 6 * cell, 5).map((column) => columns[column % columns.length]);
    return run(0, width).map((cell) => ({ shape: shapeAt(cell), ...colorsOf(options) }));
  }
}

module.exports = { colorsOf, DIGIT_SEGMENTS, Lettering };
