const { run } = require('../build');

/** Levels and fades. They belong to no node. */
class Intensity {
  #fade;

  constructor(reference) {
    this.reference = reference;
  }

  levels() {
    const { build, now } = this.reference;
    const { intensity, maxIntensity } = build.config;
    if (!this.#fade) return Array(build.width).fill(Math.min(intensity, maxIntensity));
    const { from, to, since, fadeMs } = this.#fade;
    const steps = Math.max(1, ...to.map((level, cell) => Math.abs(level - from[cell])));
    const share = now - since >= fadeMs ? 1 : Math.floor(((now - since) * steps) / fadeMs) / steps;
    return from.map((level, cell) => Math.min(level + Math.round((to[cell] - level) * share), maxIntensity));
  }

  /** The most levels that any cell has to pass on its way to an intensity. */
  levelsTo(payload) {
    const to = this.#targets(payload);
    return Math.max(...this.levels().map((level, cell) => Math.abs(to[cell] - level)));
  }

  receive({ payload, options: { fadeMs } }) {
    const { build, now } = this.reference;
    if (Array.isArray(payload) && !build.has('digitIntensity')) return 'UNSUPPORTED';
    const to = this.#targets(payload);
    if (!fadeMs || String(to) !== String(this.#fade?.to)) this.#fade = { from: this.levels(), to, since: now, fadeMs };
  }

  #targets(payload) {
    const { config, width } = this.reference.build;
    return run(0, width).map((cell) => Math.min(payload[cell] ?? payload, config.maxIntensity));
  }
}

module.exports = { Intensity };
