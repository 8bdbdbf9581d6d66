const { Build, run } = require('./build');

const SIDE = 8;
const LAST = SIDE - 1;
const NAMED = { FC16: 'DR1CR0RR0', PAROLA: 'DR1CR1RR0', ICSTATION: 'DR1CR1RR1', GENERIC: 'DR0CR1RR0' };

/** The dot of a module, from its top left, that a bit of a digit register lights. */
const WIRINGS = {
  DR1CR0RR0: (digit, bit) => [LAST - bit, digit],
  DR1CR1RR0: (digit, bit) => [bit, digit],
  DR1CR1RR1: (digit, bit) => [bit, LAST - digit],
  DR1CR0RR1: (digit, bit) => [LAST - bit, LAST - digit],
  DR0CR1RR0: (digit, bit) => [LAST - digit, LAST - bit],
  DR0CR0RR0: (digit, bit) => [LAST - digit, bit],
  DR0CR0RR1: (digit, bit) => [digit, bit],
  DR0CR1RR1: (digit, bit) => [digit, LAST - bit],
};
const MODULES = [...Object.keys(NAMED), ...Object.keys(WIRINGS)];

/** A panel of 8×8 modules. It follows each LED to its dot, where the package goes from the dot to the LED. */
class MatrixBuild extends Build {
  cellsInLetter = 6;

  constructor(config) {
    super(config);
    const { digits, moduleRows, rotate } = config;
    this.across = digits.length / moduleRows;
    const [across, down] = rotate % 180 ? [moduleRows, this.across] : [this.across, moduleRows];
    Object.assign(this, { width: across * SIDE, rows: down });
    /** By chip, digit register and bit. */
    this.dots = digits.map((_, unit) => {
      return run(0, SIDE).map((digit) => run(0, SIDE).map((bit) => this.#inPicture(this.#onPanel(unit, digit, bit))));
    });
    this.shape = JSON.stringify([this.width, this.rows]);
  }

  has(feature) {
    return ['matrix', 'invert'].includes(feature) || (feature !== 'segments' && super.has(feature));
  }

  /** A chip's digit registers, for a byte in each cell. */
  registersOf(unit, columns) {
    const isLit = ([x, y]) => (columns[Math.floor(y / SIDE) * this.width + x] >> (y % SIDE)) & 1;
    return this.dots[unit].map((dots) => dots.reduce((byte, dot, bit) => byte | (isLit(dot) << bit), 0));
  }

  #onPanel(unit, digit, bit) {
    const { module, moduleRows, firstModule, snake } = this.config;
    const [lap, step] = [Math.floor(unit / this.across), unit % this.across];
    const isTurned = snake && lap % 2 === 1;
    const column = firstModule.endsWith('left') === isTurned ? this.across - 1 - step : step;
    const row = firstModule.startsWith('top') ? lap : moduleRows - 1 - lap;
    const [x, y] = WIRINGS[NAMED[module] ?? module](digit, bit).map((each) => (isTurned ? LAST - each : each));
    return [column * SIDE + x, row * SIDE + y];
  }

  /** Turns the panel back, a quarter at a time, and then takes back the mirror. */
  #inPicture([x, y]) {
    const { moduleRows, rotate, mirror } = this.config;
    let [width, height] = [this.across * SIDE, moduleRows * SIDE];
    for (let turned = 0; turned < rotate; turned += 90) [x, y, width, height] = [y, width - 1 - x, height, width];
    return [mirror ? width - 1 - x : x, y];
  }
}

const buildOf = (config) => (config.leds === 'matrix' ? new MatrixBuild(config) : new Build(config));

module.exports = { buildOf, MODULES };
