const { Blinking } = require('./blinking');
const { Clocks } = require('./clocks');
const { Control } = require('./control');
const { DotLettering } = require('./dot-lettering');
const { Glyphs } = require('./glyphs');
const { Intensity } = require('./intensity');
const { Lettering } = require('./lettering');
const { Annunciators, Cursor } = require('./marks');
const { Nodes } = require('./nodes');
const { Notifications } = require('./notifications');
const { Pages } = require('./pages');
const { Ports } = require('./ports');
const { Stack } = require('./stack');
const { Timers } = require('./timers');
const { Writes } = require('./writes');

/** The part that takes each type's messages. */
const CONTENT = {
  ...{ text: 'writes', bar: 'writes', pixels: 'writes' },
  ...{ clock: 'clocks', timer: 'timers', pages: 'pages', notify: 'notifications' },
};
const TUBE = { cursor: 'cursor', annunciator: 'annunciators', port: 'ports' };
const RECEIVERS = {
  ...CONTENT,
  ...TUBE,
  font: 'glyphs',
  blink: 'blinking',
  intensity: 'intensity',
  control: 'control',
};

/**
 * What a display should show, by the manual. Time moves in ticks, where the package sets timers. A part has those
 * of these methods that it needs:
 *
 * - `receive(value)` takes a message, and returns any refusal's code
 * - `revise(id)` follows a node that came, changed or went, and `deployed(id)` ends the deploy for each node
 * - `count(ms)` lets time pass, and `settle(id)` does what is due for a node
 * - `clear()` obeys `max-control`
 */
class Reference {
  now = 0;
  online = true;
  nodes = new Nodes(this);
  #parts = {
    stack: new Stack(this),
    glyphs: new Glyphs(this),
    writes: new Writes(this),
    clocks: new Clocks(this),
    timers: new Timers(this),
    pages: new Pages(this),
    notifications: new Notifications(this),
    blinking: new Blinking(this),
    cursor: new Cursor(this),
    annunciators: new Annunciators(this),
    ports: new Ports(this),
    intensity: new Intensity(this),
    control: new Control(this),
  };

  constructor(build, epochMs) {
    Object.assign(this, { build, epochMs }, this.#parts);
    this.lettering = build.has('matrix') ? new DotLettering(this) : new Lettering(this);
  }

  get seen() {
    const { on, testing, identifying } = this.control;
    return on && this.online && !testing && !identifying;
  }

  /** Under a supply budget, or a ceiling below the chip's own test, the test is an ordinary picture. */
  get chipTests() {
    const { config, model } = this.build;
    return Boolean(this.control.testing) && !config.maxMilliamps && config.maxIntensity >= model.chip.testLevel;
  }

  /** `nodes` holds the settings of all nodes by id, in the order in which they start. */
  deploy(build, nodes) {
    this.build = build;
    for (const id of this.nodes.deploy(nodes)) this.#tell('revise', id);
    for (const id of this.nodes.ids) this.#tell('deployed', id);
  }

  /** Returns the code of the refusal, if there is one. */
  receive(message) {
    const type = this.nodes.typeOf(message.node);
    if (!type) return 'BAD_CONFIG';
    if (type in TUBE && !this.build.has('tube')) return 'UNSUPPORTED';
    const value = this.nodes.read({ ...message, sentAt: this.now });
    const refusal = value ? this[RECEIVERS[type]].receive(value) : 'BAD_PAYLOAD';
    if (!refusal && type in CONTENT) this.control.identifying = undefined;
    return refusal;
  }

  tick(ms) {
    this.#tell('count', ms);
    this.now += ms;
    this.epochMs += ms;
  }

  settle() {
    // A notification that ends puts the page beneath it in view.
    this.notifications.expire();
    for (const id of this.nodes.ids) this.#tell('settle', id);
    this.writes.startScrolls();
    if (!this.control.on && (!this.control.testing || this.chipTests)) this.ports.silence();
  }

  clear() {
    this.#tell('clear');
  }

  #tell(method, argument) {
    for (const part of Object.values(this.#parts)) part[method]?.(argument);
  }
}

module.exports = { Reference };
