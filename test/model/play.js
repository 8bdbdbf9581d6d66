const assert = require('node:assert/strict');
const { Stage } = require('../support/stage');
const { DUTY, Guard } = require('./guard');
const { buildOf } = require('./matrix-build');
const { seen, wanted } = require('./picture');
const { withChanges } = require('./random-nodes');
const { Reference } = require('./reference/reference');
const { Supply } = require('./supply');
const { RETRY_MS, Trouble } = require('./trouble');

const TICK_MS = 100;

/** Plays a scenario to the package and to the reference, and compares every healthy chip after each step and tick. */
class Play {
  #outcomes = [];
  #shown = [];
  #phase = { index: -1, since: 0 };

  constructor({ config, nodes }) {
    this.stage = new Stage(config, nodes, '2026-03-01T09:59:56Z');
    this.stage.nodes = { ...nodes };
    this.build = buildOf(config);
    this.reference = new Reference(this.build, this.stage.clock.epochMs());
    const supply = new Supply((unit) => this.trouble.lineOf(unit).lastCallFailed);
    this.guards = this.stage.chips.map((chip, unit) => new Guard(chip, unit, this.build, supply));
    this.trouble = new Trouble(this.stage, this.guards);
  }

  async run({ leftovers, missingAtStart, steps, removed }) {
    const { stage, trouble } = this;
    if (leftovers) trouble.leaveLeftovers(leftovers);
    if (missingAtStart) trouble.cause({ fault: 'missing', unit: 0 });
    this.reference.deploy(this.build, stage.nodes);
    await this.#compare(() => stage.deploy());
    for (const step of steps) await this.#take(step);
    await this.#take({ mend: true });
    await this.#take({ waitMs: RETRY_MS + 3 * TICK_MS });
    assert.deepEqual(stage.driver.faults, [], 'a fault outlasts its cause');
    await this.#stop(removed);
  }

  async #take({ message, merged, waitMs = 0, jumpMs, mend, deploy, ...step }) {
    const { stage, trouble } = this;
    if (message) this.#expect(message)();
    if (merged) return;
    if (message || this.#outcomes.length) await this.#compare(() => stage.idle());
    if (step.fault) trouble.cause(step);
    if (mend) trouble.mend();
    if (deploy) await (deploy.config ? this.#changeChip(deploy) : this.#changeNodes(deploy));
    if (jumpMs) {
      stage.clock.setDate((this.reference.epochMs += jumpMs));
      await this.#compare(() => (stage.driver.commit(), stage.idle()));
    }
    for (let ms = 0; ms < waitMs; ms += TICK_MS) {
      this.reference.tick(TICK_MS);
      await this.#compare(() => stage.pass(TICK_MS), true);
    }
  }

  /** Gives a message to the reference. Returns a function that gives it to the package. */
  #expect({ node, msForEachLevel, ...message }, isLate = false) {
    const { reference, stage } = this;
    // Every step of a fade falls on a tick, or a bus could be found dead between two ticks.
    if (msForEachLevel) message.display = { fadeMs: msForEachLevel * reference.intensity.levelsTo(message.payload) };
    // A shortened scenario may lack the deploy that added the node.
    if (!(node in stage.nodes)) return () => undefined;
    const refusal = reference.receive({ node, ...message });
    this.#phase.index = -1;
    return () => {
      if (refusal) assert.throws(() => stage.deliver(node, message), { code: refusal });
      else this.#outcomes.push(Object.assign(stage.deliver(node, message), { isLate }));
    };
  }

  async #changeNodes({ nodes, restart, late }) {
    const { stage, reference, build } = this;
    const isFull = restart === 'all';
    const closing = isFull ? Object.keys(stage.nodes) : [...Object.keys(nodes), ...restart];
    // Where a timer blinks, a chip that stops is left in the first phase.
    const stopShows = isFull && (build.config.onStop === 'blank' || new Set(wanted(reference).map(String)).size > 1);
    const deliveries = late.map((message) => this.#expect(message, true));
    reference.ports.silence(closing);
    const deliver = () => deliveries.forEach((each) => each());
    const start = () => {
      reference.settle();
      // The late messages are shown before the nodes start again, and scrolls go on from that picture.
      wanted(reference);
      if (isFull) reference.online = true;
      reference.deploy(build, withChanges(stage.nodes, nodes));
    };
    this.#phase.index = -1;
    if (!reference.online && !isFull) {
      // A closing node tries the bus again, so a page that waited may turn before the new nodes are there.
      const closed = () => {
        reference.settle();
        this.#noteOnline();
        start();
      };
      return this.#compare(() => stage.change({ nodes, restart, late: deliver, closed }));
    }
    start();
    // A picture that shared a pinned slot is hidden while it moves to another.
    const changesFont = Object.keys(nodes).some((id) => id.startsWith('font'));
    const quiet = late.length === 0 && !changesFont && !stopShows;
    await this.#compare(() => stage.change({ nodes, restart, late: deliver }), quiet);
  }

  /** The guards must judge the stop by the old settings and the start by the new, so this takes two steps. */
  async #changeChip({ config, nodes }) {
    const { stage, trouble } = this;
    const build = buildOf(config);
    await stage.stop();
    if (!build.readable) trouble.plugIn();
    for (const guard of this.guards) Object.assign(guard, { build, foreign: true });
    if (build.shape !== this.build.shape) this.reference = new Reference(build, stage.clock.epochMs());
    this.build = build;
    this.#phase.index = -1;
    Object.assign(stage, { config, nodes: withChanges(stage.nodes, nodes) });
    this.reference.ports.silence();
    this.reference.online = true;
    this.reference.deploy(build, stage.nodes);
    await this.#compare(() => stage.deploy());
  }

  async #stop(removed) {
    const { stage, reference, build } = this;
    reference.ports.silence();
    await stage.stop(removed);
    stage.assertReleased();
    const [picture] = wanted(reference, removed || build.config.onStop === 'blank');
    const left = stage.chips.map((chip, unit) => seen(chip, build, unit));
    assert.deepEqual(left, picture, 'what the stop left');
    this.#checkGuards();
  }

  /** With `quiet`, a healthy chip whose picture is to stay must not change at any write. */
  async #compare(act, quiet = false) {
    const { stage, trouble, reference, guards } = this;
    reference.settle();
    const pictures = wanted(reference);
    const keeps = ({ unit }) => trouble.isSafe(unit) && pictures.every((each) => each[unit] === this.#shown[unit]);
    for (const guard of guards) {
      // A budget may dim all chips while any of them changes.
      const stays = quiet && (this.build.config.maxMilliamps ? guards : [guard]).every(keeps);
      guard.holdSteady(stays ? this.#shown[guard.unit] : undefined);
    }
    const [calls, wasOnline] = [stage.calls, reference.online];
    await act();
    for (const guard of guards) guard.holdSteady(undefined);
    this.#checkGuards();
    this.#checkOutcomes();
    if (stage.calls !== calls || !quiet) this.#shown = [];
    this.#noteOnline();
    // A page that waited for the display's return turns at once.
    reference.settle();
    this.#checkPicture(wasOnline && reference.online ? pictures : wanted(reference));
    assert.ok(stage.clock.pending.length <= 1, 'more than one timer');
  }

  #noteOnline() {
    this.reference.online = !this.stage.lines.every((line) => line.lastCallFailed);
  }

  #checkPicture(pictures) {
    const { build, stage } = this;
    const healthy = this.guards.filter(({ unit }) => this.trouble.isHealthy(unit));
    for (const guard of healthy) {
      const { chip, unit } = guard;
      this.#shown[unit] ??= seen(chip, build, unit);
      guard.scrambled = guard.foreign = guard.missedWrites = false;
      if (!build.has('tube')) continue;
      assert.equal(guard.tubeFault(), undefined, "a healthy tube's set-up");
      assert.equal(chip.registers[DUTY], build.config.filamentDuty ?? chip.registers[DUTY], 'the filament duty');
      assert.ok(chip.locked, 'a healthy tube is unlocked');
    }
    const part = (picture) => healthy.map(({ unit }) => `chip ${unit}: ${picture[unit]}`).join('\n');
    const shown = part(this.#shown);
    let choices = pictures.map(part);
    // A budget sets aside what a failed chain may still draw, so the others may be dimmer while one is down.
    const maySetAside = build.config.maxMilliamps && stage.lines.some((line) => line.lastCallFailed);
    if (maySetAside) {
      for (let level = 14; level >= 0 && !choices.includes(shown); level--) {
        const dimmer = wanted(this.reference, false, level).map(part);
        if (dimmer.includes(shown)) choices = dimmer;
      }
    }
    assert.ok(
      choices.includes(shown),
      `wrong picture\nat ${stage.clock.now()} ms\n${shown}\nwanted\n${choices.join('\nor\n')}`,
    );

    // Where a timer blinks, either phase is right, but not for long.
    // Phases that differ on the healthy chips only in their level may both be dimmed to the same one.
    const phases = maySetAside ? wanted(this.reference, false, 0).map(part) : choices;
    const index = new Set(phases).size > 1 ? choices.indexOf(shown) : -1;
    if (index < 0 || index !== this.#phase.index) this.#phase = { index, since: stage.clock.now() };
    const phaseMs = this.reference.blinking.rate === 'fast' ? 500 : 1000;
    assert.ok(stage.clock.now() - this.#phase.since < phaseMs, 'the blinking has stopped');
  }

  #checkOutcomes() {
    const isWell = this.guards.every(({ unit }) => this.trouble.isHealthy(unit));
    const hasFailed = this.stage.lines.some((line) => line.lastCallFailed);
    for (const { done, error, answer, isLate } of this.#outcomes.splice(0)) {
      assert.ok(done, 'a message was not settled');
      if (error) assert.ok(error.code === 'BUS' && !isWell, `an error without a fault\n${error.message}`);
      // The call that failed may have been another line's, or have come after a read or a late message.
      else if (answer === undefined && !isLate && this.stage.lines.length === 1) {
        assert.ok(!hasFailed, 'a failure was not reported');
      }
    }
  }

  #checkGuards() {
    for (const { unit, broken } of this.guards) assert.ok(broken.length === 0, `${broken[0]}\non chip ${unit}`);
  }
}

/** Resolves to the first error, if there is one. */
async function play(scenario) {
  const game = new Play(scenario);
  try {
    await game.run(scenario);
  } catch (error) {
    await game.stage.stop().catch(() => undefined);
    return error;
  }
}

module.exports = { play };
