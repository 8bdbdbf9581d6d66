const MOST = 32;

class Notifications {
  /** In order of arrival. Each is `{value, shownMs, scrolledMs, places}`. */
  #queue = [];

  constructor(reference) {
    this.reference = reference;
  }

  /** Those that nothing hides. */
  get front() {
    const { build } = this.reference;
    const front = [];
    for (const each of this.#ranked()) {
      if (!front.some(({ value }) => build.overlap(value.options, each.value.options))) front.push(each);
    }
    return front;
  }

  covers(region) {
    return this.front.some(({ value }) => this.reference.build.overlap(value.options, region));
  }

  receive(value) {
    const { topic, options, payload } = value;
    const isSame = (other) => other.value.topic === topic && this.reference.build.overlap(other.value.options, options);
    if (payload === '') {
      const matches = this.#ranked().filter(isSame);
      return this.#drop(topic ? matches : matches.slice(0, 1));
    }
    const old = topic && this.#queue.find(isSame);
    if (old) return this.#replace(Object.assign(old, { shownMs: 0 }), value);
    if (this.#queue.length === MOST) {
      const last = this.#ranked().at(-1);
      if (options.priority <= last.value.options.priority) return 'TOO_LARGE';
      this.#drop([last]);
    }
    this.#queue.push({ value, shownMs: 0, scrolledMs: 0, places: [] });
  }

  revise(id) {
    for (const each of this.#queue.filter(({ value }) => value.node === id)) {
      const value = this.reference.nodes.read(each.value);
      if (value) this.#replace(each, value);
      else this.#drop([each]);
    }
  }

  count(ms) {
    for (const each of this.reference.seen ? this.front : []) {
      each.shownMs += ms;
      each.scrolledMs += ms;
    }
  }

  expire() {
    this.#queue = this.#queue.filter(({ value, shownMs, scrolledMs }) => {
      const { seconds } = value.options;
      return seconds === 0 || shownMs < seconds * 1000 || scrolledMs < this.reference.lettering.passMs(value);
    });
  }

  clear() {
    this.#queue = [];
  }

  #replace(notification, value) {
    if (!this.reference.lettering.keepsPlace(notification.value, value))
      Object.assign(notification, { scrolledMs: 0, places: [] });
    notification.value = value;
  }

  #drop(gone) {
    this.#queue = this.#queue.filter((each) => !gone.includes(each));
  }

  #ranked() {
    return this.#queue.toSorted((a, b) => b.value.options.priority - a.value.options.priority);
  }
}

module.exports = { Notifications };
