// A tube's cursor and annunciators.

class Cursor {
  /** `{cell, row, blink, on}`. */
  place;
  #value;

  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    const { payload, options } = value;
    if (typeof payload === 'boolean') this.place = { cell: 0, ...options, ...this.place, on: payload };
    else this.place = { cell: payload, ...options, ...payload, on: true };
    this.#value = value;
  }

  revise(id) {
    if (this.#value?.node !== id) return;
    const value = this.reference.nodes.read(this.#value);
    if (!value) return void (this.place = this.#value = undefined);
    const { on } = this.place;
    this.receive(value);
    this.place.on = on;
  }

  clear() {
    this.place &&= { ...this.place, on: false };
  }
}

class Annunciators {
  /** Oldest first. */
  #values = [];

  constructor(reference) {
    this.reference = reference;
  }

  stateOf(cell, annunciator) {
    return this.#values.findLast((value) => isAt(value, { cell, annunciator }))?.payload;
  }

  receive(value) {
    if (this.reference.build.rows === 2) return 'UNSUPPORTED';
    this.#values = [...this.#values.filter((old) => !isAt(old, value.options)), value];
  }

  revise(id) {
    this.#values = this.#values.flatMap(
      (value) => (value.node === id ? this.reference.nodes.read(value) : value) ?? [],
    );
  }

  clear() {
    this.#values = [];
  }
}

const isAt = ({ options }, { cell, annunciator }) => options.cell === cell && options.annunciator === annunciator;

module.exports = { Annunciators, Cursor };
