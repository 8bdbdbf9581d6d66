// What MAX7219s draw, by the rule for `maxMilliamps`. A chip is `{lit, level, scanned}`.

const IDLE_MILLIAMPS = 8;
const [INTENSITY, SCAN_LIMIT, TEST] = [0x0a, 0x0b, 0x0f];

function milliamps({ segmentMilliamps = 40 }, chips) {
  const leds = ({ lit, level, scanned }) => (lit * segmentMilliamps * (2 * level + 1)) / 32 / scanned;
  return chips.reduce((sum, chip) => sum + IDLE_MILLIAMPS + leds(chip), 0);
}

const fits = (config, chips) => !config.maxMilliamps || milliamps(config, chips) <= config.maxMilliamps + 1e-6;

const countLit = (bytes) => bytes.reduce((sum, byte) => sum + byte.toString(2).replaceAll('0', '').length, 0);

/** The level that is left of `asked` while the chips' digit registers hold these bytes. */
function levelWithin({ config, scanned }, asked, registers) {
  const chipsAt = (level) => registers.map((bytes) => ({ lit: countLit(bytes), level, scanned }));
  let level = asked;
  while (level > 0 && !fits(config, chipsAt(level))) level--;
  return level;
}

function loadOf(chip) {
  const bytes = chip.look().rows[0].map(({ phases: [{ shape, point }] }) => (shape[0] ?? 0) + (point ? 0x80 : 0));
  const { [INTENSITY]: level, [SCAN_LIMIT]: limit, [TEST]: test } = chip.registers;
  return { lit: countLit(bytes), level: test & 1 ? 15 : level & 15, scanned: test & 1 ? 8 : (limit & 7) + 1 };
}

/** Watches the sum of all chips. */
class Supply {
  #loads = new Map();

  /** `isCutOff(unit)` tells whether the last call to a chip's bus failed. */
  constructor(isCutOff) {
    this.isCutOff = isCutOff;
  }

  /** Takes note of a chip. Returns what is wrong, if its change took the sum past the budget. */
  note(guard) {
    const { config } = guard.build;
    if (config.model !== 'MAX7219') return undefined;
    const [before, load] = [this.#loads.get(guard), loadOf(guard.chip)];
    this.#loads.set(guard, load);
    if (!before || !guard.isKnown || milliamps(config, [load]) <= milliamps(config, [before])) return undefined;
    const loads = [...this.#loads].map(([{ isKnown }, each]) => (isKnown ? each : { ...each, lit: 0 }));
    // Nothing is dimmer than level 0, and a chip behind a failed bus cannot be dimmed at all.
    const canBeDimmed = ([{ isKnown, unit }, { lit, level }]) => isKnown && lit && level && !this.isCutOff(unit);
    if (fits(config, loads) || ![...this.#loads].some(canBeDimmed)) return undefined;
    return `a write went past maxMilliamps\nto ${milliamps(config, loads)} mA, with ${JSON.stringify(loads)}`;
  }
}

module.exports = { levelWithin, Supply };
