const { blankOf } = require('./stack');

/** Countdowns and stopwatches of less than an hour. */
class Timers {
  /** By node: the starting message as `value`, the `ms` that it has run, and its `layer`. */
  #timers = new Map();

  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    const { stack } = this.reference;
    const { node, payload, options } = value;
    const old = this.#timers.get(node);
    if (payload === 'stop') {
      stack.remove(old?.layer);
      stack.write(blankOf(value));
      return void this.#timers.delete(node);
    }
    // These are no writes.
    if (payload === 'pause') return void (old && (old.isHeld = true));
    if (payload === 'start' && old && !hasEnded(old)) return void (old.isHeld = false);
    const timer = { value, from: payload === 'start' ? options.seconds : payload, ms: 0 };
    this.#timers.set(node, timer);
    stack.remove(old?.layer);
    stack.write(this.#draw(timer));
  }

  revise(id) {
    const { nodes, stack } = this.reference;
    const timer = this.#timers.get(id);
    if (!timer) return;
    stack.remove(timer.layer);
    timer.value = nodes.read(timer.value);
    if (timer.value) stack.raise(this.#draw(timer));
    else this.#timers.delete(id);
  }

  /** One that `clear` took away comes back, unless it has ended. */
  deployed(id) {
    const timer = this.#timers.get(id);
    if (timer && !hasEnded(timer)) this.reference.stack.putAtBottom(timer.layer);
  }

  count(ms) {
    for (const timer of this.#timers.values()) if (!timer.isHeld) timer.ms += ms;
  }

  settle(id) {
    const timer = this.#timers.get(id);
    if (!timer || timer.layer.text === textOf(timer)) return;
    this.reference.stack.remove(timer.layer);
    this.reference.stack.write(this.#draw(timer));
  }

  #draw(timer) {
    const { node, options } = timer.value;
    const text = textOf(timer);
    const phases = () => [this.reference.lettering.duration(text, options)];
    return (timer.layer = { node, options, stays: true, text, phases });
  }
}

const hasEnded = ({ value, from, ms }) => value.options.direction === 'down' && ms >= from * 1000;

function textOf({ value, from, ms }) {
  // A countdown rounds up, and a stopwatch down.
  const passed = Math.floor(ms / 1000);
  const seconds = value.options.direction === 'up' ? from + passed : Math.max(0, from - passed);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

module.exports = { Timers };
