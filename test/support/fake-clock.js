/** A `TimeSource` that moves only when a test moves it. */
class FakeClock {
  #now = 0;
  #epochAtZero;
  #timers = new Set();
  /** How late every timer fires, as on a busy machine. */
  latenessMs = 0;

  constructor(date = '2026-01-15T12:00:00Z') {
    this.setDate(date);
  }

  now() {
    return this.#now;
  }

  epochMs() {
    return this.#epochAtZero + this.#now;
  }

  /** The date jumps; `now` does not. */
  setDate(date) {
    this.#epochAtZero = new Date(date).getTime() - this.#now;
  }

  /** Like Node's, it counts in whole milliseconds. */
  setTimer(callback, ms) {
    const timer = { callback, dueAt: this.#now + Math.ceil(ms - 1e-6) + this.latenessMs };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  /** The milliseconds that each timer still has. */
  get pending() {
    return [...this.#timers].map(({ dueAt }) => dueAt - this.#now);
  }

  /** Fires the timers in order, and waits for `afterEach` before time moves on. */
  async pass(ms, afterEach) {
    const end = this.#now + ms;
    for (let timer = this.#earliest(); timer?.dueAt <= end; timer = this.#earliest()) {
      this.#timers.delete(timer);
      this.#now = timer.dueAt;
      timer.callback();
      await afterEach();
    }
    this.#now = end;
  }

  #earliest() {
    return [...this.#timers].sort((a, b) => a.dueAt - b.dueAt)[0];
  }
}

module.exports = { FakeClock };
