const { scramble } = require('../support/faults');
const { Random } = require('./random');

/** A failed bus is tried again at least this often. */
const RETRY_MS = 2000;

/** Causes faults, and knows from when on each chip must be right again. */
class Trouble {
  /** For each line, when it was last hurt or mended. */
  #hurtAt = new Map();

  constructor(stage, guards) {
    this.stage = stage;
    this.guards = guards;
  }

  lineOf(unit) {
    return this.stage.lines[Math.floor(unit / this.stage.config.chain)];
  }

  isHealthy(unit) {
    const line = this.lineOf(unit);
    const hurtAt = Math.max(this.#hurtAt.get(line) ?? -Infinity, line.lastFailureAt);
    const healingMs = this.stage.config.refreshSeconds * 1000 || RETRY_MS;
    return !line.unplugged && !line.missing && this.stage.clock.now() >= hurtAt + healingMs;
  }

  /** Whether the next transfer is sure to arrive, too. */
  isSafe(unit) {
    return this.isHealthy(unit) && this.lineOf(unit).breakAfter === Infinity;
  }

  cause({ fault, unit, after, seed }) {
    const [line, guard] = [this.lineOf(unit), this.guards[unit]];
    const { chip, build } = guard;
    if (fault === 'break') return void (line.breakAfter = after);
    // A set-up that is sent into an unplugged cable looks as if it had arrived, and a locked tube keeps its old one.
    const awaitsSetUp = this.guards.some((each) => this.lineOf(each.unit) === line && each.foreign);
    if (fault === 'unplug' && awaitsSetUp && !build.readable) return;
    if (fault === 'unplug') {
      line.unplugged = true;
      for (const each of this.guards) each.missedWrites ||= this.lineOf(each.unit) === line;
    }
    if (fault === 'missing') line.missing = true;
    if (fault === 'power') chip.powerCycle();
    if (fault === 'scramble') {
      // Blind writes cannot both leave a healthy tube's lock alone and undo a wrong one.
      scramble(chip, new Random(seed).next, { configuration: build.readable || !build.has('tube') });
      Object.assign(guard, { scrambled: true, wasRead: false });
    }
    guard.noteState();
    this.#hurtAt.set(line, this.stage.clock.now());
  }

  /** As an earlier program might have left the chips. */
  leaveLeftovers(seed) {
    const random = new Random(seed);
    for (const guard of this.guards) {
      scramble(guard.chip, random.next, { configuration: true });
      guard.foreign = true;
      guard.noteState();
    }
  }

  plugIn() {
    for (const line of this.stage.lines.filter(({ unplugged }) => unplugged)) {
      line.unplugged = false;
      this.#hurtAt.set(line, this.stage.clock.now());
    }
  }

  mend() {
    this.plugIn();
    for (const line of this.stage.lines) {
      if (line.missing) this.#hurtAt.set(line, this.stage.clock.now());
      Object.assign(line, { missing: false, breakAfter: Infinity });
    }
  }
}

module.exports = { RETRY_MS, Trouble };
