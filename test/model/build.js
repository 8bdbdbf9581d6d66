const { has, MODELS } = require('../../dist/src/models/models');

const run = (first, count) => Array.from({ length: count }, (_, index) => first + index);

/** MAX6852 Table 29: grids from 0, dots from 48 and 84 with the point after them, annunciators, cursors. */
function outputCodes(grids, rows, withPoint) {
  const character = withPoint ? 36 : 35;
  const rest = rows === 2 ? [...run(84, character), 124, 125] : run(120, 5);
  return [...run(0, grids), ...run(48, character), ...rest];
}

/** How a display with these settings is built, worked out apart from the package's own reading of them. */
class Build {
  /** The cells that a scroll passes in `scrollMs`. */
  cellsInLetter = 1;

  constructor(config) {
    this.config = config;
    this.model = MODELS.find(({ name }) => name === config.model);
    this.rows = this.has('tube') ? config.rows : 1;
    const step = config.bicolor ? 2 : 1;
    const wired = config.digits.flatMap((count, unit) => run(0, count).map((cell) => ({ unit, digit: cell * step })));
    const inOrder = run(0, wired.length);
    const eachReversed = inOrder.toSorted((a, b) => wired[a].unit - wired[b].unit || b - a);
    const named = { normal: inOrder, reversed: inOrder.toReversed(), 'reversed-each': eachReversed };
    const upright = named[config.digitOrder ?? 'normal'] ?? config.digitOrder;
    this.isUpsideDown = this.has('segments') && config.rotate === 180;
    const order = this.isUpsideDown ? upright.toReversed() : upright;
    this.places = order.map((position) => ({ position, ...wired[position] }));
    this.width = wired.length;
    /** For each chip, its cells in the order of their digit registers. */
    this.cellsOfChip = config.digits.map((_, unit) => {
      return inOrder.filter((position) => wired[position].unit === unit).map((position) => order.indexOf(position));
    });
    /** On a MAX7219. */
    this.scanned = config.scanDigits ?? Math.max(4, ...config.digits);
    /** In sixteenths, by level. A sixteenth of each slot is always blank. */
    this.duties = run(1, 16).map((duty) => Math.min(duty, 15));
    this.testDuty = this.duties[this.model.chip.testLevel];
    this.readable = this.model.chip.bus.kind === 'i2c' || Boolean(config.readback);
    this.hasPoint = this.has('segments') || (this.has('tube') && (config.outputMap?.includes(83) ?? true));
    /** Equal for settings between which a redeploy keeps the picture. */
    this.shape = JSON.stringify([this.places, this.rows, config.bicolor]);
  }

  has(feature) {
    return has(this.model, feature);
  }

  /** A region's cells, counted row after row. */
  cellsOf({ start, width, row }) {
    return (row === undefined ? run(0, this.rows) : [row]).flatMap((each) => run(each * this.width + start, width));
  }

  overlap(a, b) {
    const cells = this.cellsOf(b);
    return this.cellsOf(a).some((cell) => cells.includes(cell));
  }

  outputMap(unit) {
    return this.config.outputMap ?? outputCodes(this.config.digits[unit], this.rows, true);
  }

  /** What each pin that the settings own must do. */
  reserved(unit) {
    const { chain, chainAfter, doutPort, filamentDuty, phaseOutputs, pump, readback } = this.config;
    const phase = filamentDuty ? 'filament' : phaseOutputs ? undefined : 'low';
    const passesOn = unit % chain < chain - 1 || chainAfter > 0 || readback;
    return { PHASE1: phase, PHASE2: phase, PUMP: pump ? 'clock' : undefined, ...(passesOn && { [doutPort]: 'dout' }) };
  }
}

module.exports = { Build, outputCodes, run };
