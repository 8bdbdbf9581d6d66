const { blankOf } = require('./stack');

class Clocks {
  /** By node: the last switch as `value`, and while it runs its `layer`. */
  #clocks = new Map();

  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    const { stack } = this.reference;
    const layer = this.#set(value);
    stack.write(layer ?? blankOf(value));
  }

  revise(id) {
    const { nodes, stack } = this.reference;
    const old = this.#clocks.get(id);
    if (nodes.typeOf(id) === 'clock') {
      const layer = this.#set(nodes.read(old?.value ?? { node: id, payload: true }));
      if (layer) stack.raise(layer);
    } else {
      stack.remove(old?.layer);
      this.#clocks.delete(id);
    }
  }

  /** One that `clear` took away comes back. */
  deployed(id) {
    const layer = this.#clocks.get(id)?.layer;
    if (layer) this.reference.stack.putAtBottom(layer);
  }

  settle(id) {
    const layer = this.#clocks.get(id)?.layer;
    const text = layer && this.#time(layer.options);
    if (text !== layer?.text) this.reference.stack.write(Object.assign(layer, { text }));
  }

  #set(value) {
    const { lettering, stack } = this.reference;
    const { node, options, payload: runs } = value;
    const phases = () => lettering.time(layer.text, options);
    const layer = runs ? { node, options, stays: true, text: this.#time(options), phases } : undefined;
    stack.remove(this.#clocks.get(node)?.layer);
    this.#clocks.set(node, { value, layer });
    return layer;
  }

  #time({ format }) {
    const first = format === 'HH:mm' ? 11 : 14;
    return new Date(this.reference.epochMs).toISOString().slice(first, first + 5);
  }
}

module.exports = { Clocks };
