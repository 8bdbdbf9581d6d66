const { run } = require('../build');
const { colorsOf, DIGIT_SEGMENTS } = require('./lettering');

/** Text, bars and pixels: values that lie in the stack until they are covered. */
class Writes {
  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    const { lettering, nodes, stack } = this.reference;
    const isSame = (layer) => layer.type === 'text' && lettering.keepsPlace(layer.value, value);
    const same = nodes.typeOf(value.node) === 'text' ? stack.layers.findLast(isSame) : undefined;
    const layer = this.#layer(value, same?.scroll);
    if (!layer) return 'BAD_PAYLOAD';
    stack.write(layer);
  }

  revise(id) {
    for (const layer of this.#layersOf(id)) this.#readAgain(layer);
  }

  /** A value that goes stale is no write: it keeps its place in the stack. */
  settle(id) {
    for (const layer of this.#layersOf(id)) if (this.reference.nodes.turnsStale(layer.value)) this.#readAgain(layer);
  }

  /** A scroll starts when some of its text is first uncovered. */
  startScrolls() {
    const { now, stack } = this.reference;
    for (const layer of stack.layers) {
      if (layer.scroll && layer.scroll.since === undefined && !stack.isCovered(layer)) layer.scroll.since = now;
    }
  }

  #layersOf(id) {
    return this.reference.stack.layers.filter(({ value }) => value?.node === id);
  }

  #readAgain(old) {
    const { lettering, nodes, stack } = this.reference;
    const value = nodes.read(old.value);
    const keepsScroll = value && old.type === 'text' && lettering.keepsPlace(old.value, value);
    const layer = value && this.#layer(value, keepsScroll ? old.scroll : undefined);
    if (layer) stack.replace(old, layer);
    else stack.remove(old);
  }

  #layer(value, scroll = { places: [] }) {
    const type = this.reference.nodes.typeOf(value.node);
    const rows = KINDS[type](value, this.reference, scroll);
    return rows && { node: value.node, options: value.options, type, value, scroll, phases: () => [rows()] };
  }
}

/** Each gives a function for the value's rows at present, or undefined if it refuses the value. */
const KINDS = {
  text(value, reference, scroll) {
    return () => reference.lettering.rows(value, reference.now - (scroll.since ?? reference.now), scroll.places);
  },

  bar({ payload, options }, { build }) {
    const { min, max, width } = options;
    const steps = build.has('matrix') ? 1 : build.has('segments') ? 2 : 5;
    const column = build.has('matrix') ? 0xff : 0x7f;
    const lit = Math.floor(((payload - min) * width * steps + (max - min) / 2) / (max - min));
    const cells = run(0, width).map((cell) => {
      const isLit = (step) => cell * steps + step < lit;
      const shape =
        steps === 2 ? [isLit(0) * 0x06 + isLit(1) * 0x30] : run(0, steps).map((step) => isLit(step) * column);
      return { shape, ...colorsOf(options) };
    });
    return () => Array(build.rows).fill(cells);
  },

  pixels({ payload, options }, { build }) {
    if (payload.length > build.cellsOf(options).length) return undefined;
    const cells = payload.map((entry) => {
      if (build.has('matrix')) return { shape: [entry], ...colorsOf(options) };
      const shape = Array.isArray(entry) ? entry : [DIGIT_SEGMENTS[entry.hex] ?? entry & 0x7f];
      return { shape, point: entry >= 0x80, ...colorsOf(options) };
    });
    return () => run(0, build.rows).map((row) => cells.slice(row * options.width, (row + 1) * options.width));
  },
};

module.exports = { Writes };
