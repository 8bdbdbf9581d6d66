const isSound = (mode) => typeof mode === 'number' || typeof mode === 'object';

/** A tube's spare pins. A sound belongs to the node that started it, and a level to nobody. */
class Ports {
  /** By `unit pin`: `{node, mode}`. */
  #pins = new Map();

  constructor(reference) {
    this.reference = reference;
  }

  modeOf(unit, pin) {
    return this.#pins.get(`${unit} ${pin}`)?.mode;
  }

  receive({ node, payload, options: { port, unit } }) {
    const { build, now } = this.reference;
    const pins = port === 'BUZZER' ? ['PORT0', 'PORT1'] : [port];
    if (pins.some((pin) => build.reserved(unit)[pin])) return 'UNSUPPORTED';
    const level = { true: 'high', false: 'low' }[payload];
    const mode = Array.isArray(payload) ? { notes: payload, since: now } : (level ?? payload);
    for (const pin of pins) this.#pins.set(`${unit} ${pin}`, { node, mode });
  }

  /** Ends the sounds of these nodes, or all. */
  silence(ids) {
    for (const pin of this.#pins.values()) {
      if (isSound(pin.mode) && (!ids || ids.includes(pin.node))) pin.mode = 'low';
    }
  }
}

module.exports = { Ports };
