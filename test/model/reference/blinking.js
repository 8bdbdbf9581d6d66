const { run } = require('../build');

/** The last message that chose cells, and the last that set the rate. Each goes with its node. */
class Blinking {
  #forCells;
  #forRate;
  #isCleared = false;

  constructor(reference) {
    this.reference = reference;
  }

  get rate() {
    return this.#asked(this.#forRate).rate ?? 'slow';
  }

  get cells() {
    return this.#asked(this.#forCells).cells;
  }

  get alternate() {
    return this.#isCleared ? undefined : this.#asked(this.#forCells).alternate;
  }

  receive(value) {
    if (value.payload === 'sync') return;
    if (value.payload === false) return void (this.#forCells = undefined);
    this.#forRate = value;
    if (this.#asked(value).cells.length > 0) [this.#forCells, this.#isCleared] = [value, false];
  }

  revise(id) {
    const again = (value) => (value?.node === id ? this.reference.nodes.read(value) : value);
    this.#forCells = again(this.#forCells);
    if (this.cells?.length === 0) this.#forCells = undefined;
    this.#forRate = again(this.#forRate) ?? this.#forCells;
  }

  clear() {
    this.#isCleared = true;
  }

  #asked(value) {
    if (!value) return {};
    const { payload, options } = value;
    const own = typeof payload === 'string' ? { rate: payload } : payload;
    return { cells: run(0, this.reference.build.width), ...options, ...own };
  }
}

module.exports = { Blinking };
