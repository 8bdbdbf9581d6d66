/**
 * What lies on what, oldest first. A layer is `{node, options, phases()}`, and with `stays` it is never forgotten.
 * Covering is worked out cell by cell.
 */
class Stack {
  layers = [];

  constructor(reference) {
    this.reference = reference;
  }

  /** Puts a layer on top, and forgets those that it helps to cover wholly. */
  write(layer) {
    const { build } = this.reference;
    this.raise(layer);
    this.layers = this.layers.filter((each) => {
      return each.stays || !build.overlap(each.options, layer.options) || !this.isCovered(each);
    });
    return layer;
  }

  /** Puts a layer on top, and forgets nothing. */
  raise(layer) {
    this.remove(layer);
    this.layers.push(layer);
  }

  /** Leaves a blank in a layer's place, unless none of it would show. The blank belongs to the layer's node. */
  erase(layer) {
    if (!this.layers.includes(layer) || this.isCovered(layer)) this.remove(layer);
    else this.replace(layer, blankOf(layer));
  }

  putAtBottom(layer) {
    if (!this.layers.includes(layer)) this.layers.unshift(layer);
  }

  replace(old, layer) {
    this.layers = this.layers.map((each) => (each === old ? layer : each));
  }

  remove(layer) {
    this.layers = this.layers.filter((each) => each !== layer);
  }

  revise(id) {
    this.layers = this.layers.filter(({ node, isBlank }) => !(isBlank && node === id));
  }

  clear() {
    this.layers = [];
  }

  isCovered(layer) {
    const { build } = this.reference;
    const above = this.layers.slice(this.layers.indexOf(layer) + 1).flatMap(({ options }) => build.cellsOf(options));
    return build.cellsOf(layer.options).every((cell) => above.includes(cell));
  }
}

const blankOf = ({ node, options }) => ({ node, options, isBlank: true, phases: () => [[]] });

module.exports = { blankOf, Stack };
