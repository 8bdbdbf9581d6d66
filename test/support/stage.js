const assert = require('node:assert/strict');
const { setImmediate: nextTurn } = require('node:timers/promises');
const { NodeAction } = require('../../dist/src/actions/node-action');
const { Deployments } = require('../../dist/src/driver/deployments');
const { attempt } = require('../../dist/src/input/errors');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');
const { FakeClock } = require('./fake-clock');
const { readDigit } = require('./sight');
const { Line } = require('./stage-line');

const TYPES =
  'text bar pixels image chart clock timer pages notify intensity blink font cursor annunciator port control'.split(
    ' ',
  );
const ACTIONS = Object.fromEntries(
  TYPES.map((type) => [type, require(`../../dist/src/actions/${type}`)[`${type}Action`]]),
);

/** One node of each type, with the type as its id. A clock shows without being asked, so tests add their own. */
const USUAL_NODES = Object.fromEntries(TYPES.filter((type) => type !== 'clock').map((type) => [type, {}]));

/**
 * One display and its nodes on fake time, without Node-RED. It uses the hardware backend, and its devices lead to
 * emulated chips that outlast every deploy. `nodes` holds settings by id; a node's `type` is its id unless it is given.
 */
class Stage {
  notices = [];
  defects = [];
  /** Commits that have not been settled yet. */
  unsettled = 0;
  #rounds = 0;
  #running = new Map();
  #onRound;

  constructor(config, nodes = {}, date = undefined) {
    const { model, options, wiring } = readChipSettings(config);
    this.config = config;
    this.nodes = { ...USUAL_NODES, ...nodes };
    this.clock = new FakeClock(date);
    const makeChips = () => Array.from({ length: options.chain }, () => new model.Emulator(options));
    this.lines = wiring.targets.map(() => new Line(makeChips(), options, this.clock));
    this.chips = this.lines.flatMap((line) => line.chips);
    const lineAt = (target) => this.lines[wiring.targets.indexOf(target)];
    const hardware = { spi: (_, target) => lineAt(target).spi(), i2c: (_, target) => lineAt(target).i2c() };
    this.deployments = new Deployments((error) => this.defects.push(error), this.clock, { hardware });
  }

  get calls() {
    return this.lines.reduce((sum, line) => sum + line.calls, 0);
  }

  async deploy() {
    this.#startChip();
    return this.#start(Object.keys(this.nodes));
  }

  /** Closes all nodes, as a full deploy or a stop does. */
  async stop(removed = false) {
    for (const id of Object.keys(this.nodes)) this.#closeNode(id);
    await this.#stopChip(removed);
  }

  redeploy(config = this.config, nodes = {}) {
    return this.change({ config, nodes, restart: 'all' });
  }

  removeNode(id) {
    return this.change({ nodes: { [id]: null } });
  }

  /**
   * A deploy. `nodes` has new settings by id, or null for a node that goes. `restart` is 'all', or the ids of unchanged
   * nodes that restart. With a `config`, the chip and all its nodes restart. `late` runs while the nodes are closing,
   * and `closed` before they start again.
   */
  async change({ config, nodes = {}, restart = [], late, closed }) {
    const isFull = restart === 'all' || config !== undefined;
    const restarts = (id) => isFull || id in nodes || restart.includes(id);
    for (const id of Object.keys(this.nodes).filter(restarts)) this.#closeNode(id);
    late?.();
    await (isFull ? this.#stopChip(false) : this.idle());
    closed?.();
    this.config = config ?? this.config;
    this.nodes = Object.fromEntries(Object.entries({ ...this.nodes, ...nodes }).filter(([, settings]) => settings));
    for (const id of Object.keys(nodes)) this.#running.delete(id);
    if (isFull) this.#startChip();
    return this.#start(Object.keys(this.nodes).filter(restarts));
  }

  /** Hands a message to a node, or throws its refusal. What it returns gets `done`, `error` and `answer` later. */
  post(id, payload, { topic, ...display } = {}) {
    return this.deliver(id, { payload, topic, display: Object.keys(display).length ? display : undefined });
  }

  deliver(id, { payload, topic, display }) {
    const node = this.#running.get(id);
    if (node instanceof Error) throw node;
    const answer = node.act(payload, topic, display);
    const outcome = { done: false };
    const settle = this.#expect((error) => Object.assign(outcome, { done: true, error }));
    if (answer) answer.then((value) => ((outcome.answer = value), settle()), settle);
    else this.driver.commit(settle);
    return outcome;
  }

  async send(id, payload, options) {
    const outcome = this.post(id, payload, options);
    await this.idle();
    return outcome;
  }

  /** What a node has had for its second output since it was last asked. */
  news(id) {
    return this.#running.get(id).takeNews();
  }

  /** Waits until nothing more happens without time passing. */
  async idle() {
    for (let quiet = 0, turns = 0; quiet < 2; turns++) {
      const before = this.#rounds + this.calls;
      await nextTurn();
      quiet = this.#rounds + this.calls === before ? quiet + 1 : 0;
      assert.ok(turns < 1000, 'the loop never rests');
    }
    if (this.defects.length > 0) throw this.defects.shift();
  }

  pass(ms) {
    return this.clock.pass(ms, () => this.idle());
  }

  /** The `DigitLook` of each cell from the left. */
  digits(row = 0) {
    const looks = this.chips.map((chip) => chip.look());
    return this.driver.settings.geometry.places.map(({ unit, digit }) => looks[unit].rows[row][digit]);
  }

  read({ phase = 0, row = 0 } = {}) {
    return this.digits(row)
      .map((digit) => readDigit(digit, phase))
      .join('');
  }

  /** Lets time pass, and returns what is seen at the start and after every change, by milliseconds from now. */
  async film(ms, see = () => this.read()) {
    const start = this.clock.now();
    const frames = [[0, see()]];
    this.#onRound = () => {
      const seen = see();
      if (String(seen) !== String(frames.at(-1)[1])) frames.push([this.clock.now() - start, seen]);
    };
    await this.pass(ms);
    this.#onRound = undefined;
    return Object.fromEntries(frames);
  }

  assertReleased() {
    assert.equal(this.unsettled, 0, 'commits that were never settled');
    assert.deepEqual(this.clock.pending, [], 'timers left after the stop');
    for (const line of this.lines) assert.equal(line.openDevices.size, 0, 'devices left open');
  }

  #startChip() {
    this.driver = this.deployments.start('chip', 'chip', this.config);
    this.driver.display.onNotice = (text) => this.notices.push(text);
    this.driver.watch(() => {
      this.#rounds++;
      this.#onRound?.();
    });
  }

  async #stopChip(removed) {
    let stopped = false;
    const stopping = this.deployments.stop('chip', removed).finally(() => (stopped = true));
    await this.idle();
    while (!stopped && this.lines.some((line) => line.delayMs)) await this.pass(1);
    await stopping;
  }

  async #start(ids) {
    const { driver } = this;
    for (const nodeId of ids) {
      const { type = nodeId, ...config } = this.nodes[nodeId];
      const target = { driver, display: driver.display, nodeId };
      this.#running.set(
        nodeId,
        attempt(() => new NodeAction(ACTIONS[type], config, target)),
      );
    }
    void this.deployments.sweep();
    await this.idle();
    return this;
  }

  #closeNode(id) {
    this.#running.get(id).close?.();
    this.driver.commit(this.#expect());
  }

  #expect(settle) {
    this.unsettled++;
    return (error) => {
      this.unsettled--;
      settle?.(error);
    };
  }
}

module.exports = { ACTIONS, Stage };
