const { isDeepStrictEqual } = require('node:util');

const TEXT = { label: '', align: 'auto', suffix: '', overflow: 'scroll', scroll: 'loop', scrollMs: 300, smooth: false };
const MISSING = { placeholder: '', staleSeconds: 0 };
const COLORS = { color: 'green', background: 'none', invert: false };

/** The manual's defaults for the options that the scenarios use. A type with `start` has a region. */
const DEFAULTS = {
  text: { start: 0, ...MISSING, ...TEXT, ...COLORS },
  pages: { start: 0, ...MISSING, ...TEXT, ...COLORS, seconds: 5 },
  notify: { start: 0, ...MISSING, ...TEXT, ...COLORS, seconds: 5, priority: 0, blink: false },
  bar: { start: 0, ...MISSING, ...COLORS, min: 0, max: 100 },
  pixels: { start: 0, ...COLORS },
  clock: { start: 0, ...COLORS, format: 'HH:mm', blinkColon: true },
  timer: { start: 0, ...COLORS, align: 'auto', direction: 'down', seconds: 0 },
  intensity: { fadeMs: 0 },
  blink: { rate: 'slow' },
  cursor: { row: 0, blink: false },
  annunciator: { cell: 0, annunciator: 1 },
};

const withDefaults = ({ type, ...settings }) => ({ ...DEFAULTS[type], ...settings });
const entryFor = ({ pages }, topic) => pages?.find((entry) => entry.topic === topic);

/** The nodes that work, and what their settings make of a value: `{node, payload, topic, display, sentAt}`. */
class Nodes {
  /** Of the nodes that work, the one that has been there longest first. */
  ids = [];
  #settings = {};

  constructor(reference) {
    this.reference = reference;
  }

  typeOf(id) {
    return this.#settings[id]?.type;
  }

  /** Takes the settings of all nodes. Returns the ids of those that went, then of those that came or changed. */
  deploy(nodes) {
    const old = this.#settings;
    this.#settings = Object.fromEntries(Object.entries(nodes).filter(([, settings]) => this.#options(settings)));
    const gone = Object.keys(old).filter((id) => !this.#settings[id]);
    this.ids = [
      ...this.ids.filter((id) => this.#settings[id]),
      ...Object.keys(this.#settings).filter((id) => !old[id]),
    ];
    const isSame = (id) => old[id] && isDeepStrictEqual(withDefaults(old[id]), withDefaults(this.#settings[id]));
    return [...gone, ...Object.keys(this.#settings).filter((id) => !isSame(id))];
  }

  /** The value with all its `options`. Undefined if its node has gone, or if its settings refuse it. */
  read(value) {
    const settings = this.#settings[value.node];
    const options = settings && this.#options(settings, { ...entryFor(settings, value.topic), ...value.display });
    if (value.payload === null && !options?.placeholder) return undefined;
    return options && { ...value, options, isStale: this.#isStale(value, options) };
  }

  turnsStale(value) {
    return !value.isStale && this.#isStale(value, value.options);
  }

  /** A page's place in its node's list. Other topics share the place after the last. */
  rankOf({ node, topic }) {
    const { pages = [] } = this.#settings[node] ?? {};
    const index = pages.findIndex((entry) => entry.topic === topic);
    return index < 0 ? pages.length : index;
  }

  #isStale({ sentAt }, { staleSeconds }) {
    return staleSeconds > 0 && this.reference.now >= sentAt + staleSeconds * 1000;
  }

  #options(settings, display) {
    const options = { ...withDefaults(settings), ...display, pages: undefined, topic: undefined };
    if (options.start === undefined) return options;
    const room = this.reference.build.width - options.start;
    const { width = room, row } = options;
    return room > 0 && width <= room ? { ...options, width, row } : undefined;
  }
}

module.exports = { Nodes };
