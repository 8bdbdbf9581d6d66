const { seen } = require('./picture');

// MAX6852 registers, and the values of its pins' registers (Tables 36 to 40).
const [INTENSITY, GRIDS, CONFIGURATION, TEST, DUTY, SHIFT_LIMIT] = [0x02, 0x03, 0x04, 0x07, 0x09, 0x0e];
const PINS = { 0x08: 'PUMP', 0x0a: 'PHASE1', 0x0b: 'PHASE2', 0x0c: 'PORT0', 0x0d: 'PORT1' };
const PIN_VALUES = { low: 0, clock: 2, dout: 3, filament: 3 };

/** Keeping these takes knowing what a register holds, which after interference only a read can tell. */
const RULES_THAT_NEED_A_READ = [
  'scan limit changed outside shutdown',
  'a PHASE pin held high puts DC across the filament',
];

/** Watches one chip at every single write, and collects the rules that were broken. */
class Guard {
  broken = [];
  /** It holds values that the package did not write, and has not been healed since. */
  scrambled = false;
  /** It holds the set-up of another program, or of earlier settings. */
  foreign = false;
  /** Its cable was unplugged, and it has not been healed since. */
  missedWrites = false;
  /** Since it was last scrambled. */
  wasRead = false;
  #steady;

  constructor(chip, unit, build, supply) {
    Object.assign(this, { chip, unit, build, supply });
    chip.onWrite = (register, value) => this.#check(register, value);
    const read = chip.read.bind(chip);
    chip.read = (register) => {
      this.wasRead = true;
      return read(register);
    };
    this.noteState();
  }

  /** Whether the package can know what it shows. */
  get isKnown() {
    return !this.scrambled && !this.foreign && !this.missedWrites;
  }

  /** To be called when something other than a write has changed the chip. */
  noteState() {
    this.duty = this.#brightest();
    this.supply.note(this);
  }

  /** Until the next call, no write may change `picture`. Undefined lifts that. */
  holdSteady(picture) {
    const { chip } = this;
    this.#steady = picture && { picture, bytes: this.#bytes(), blanks: chip.gridBlanks };
  }

  /** What is wrong with a tube's set-up, if anything. */
  tubeFault() {
    const { chip, build, unit } = this;
    const map = build.outputMap(unit);
    if (map.some((code, bit) => chip.outputMap.data[bit] !== code)) return 'output map';
    if (chip.registers[SHIFT_LIMIT] !== map.length - 1) return 'shift limit';
    if (chip.registers[GRIDS] !== build.config.digits[unit] - 1) return 'number of grids';
    return chip.blankLevel === build.config.blankPolarity ? undefined : 'blank polarity';
  }

  #check(register, value) {
    const { chip, build } = this;
    const isExcused = (rule) => RULES_THAT_NEED_A_READ.includes(rule) && this.scrambled && !this.wasRead;
    this.broken.push(...chip.violations.splice(0).filter((rule) => !isExcused(rule)));
    const before = this.duty;
    this.duty = this.#brightest();
    const overload = this.supply.note(this);
    if (overload) this.broken.push(overload);
    const tooBright = this.duty > before && this.duty > build.duties[build.config.maxIntensity];
    if (tooBright && !this.scrambled) this.broken.push(`duty ${this.duty}/16 is past maxIntensity`);
    if (build.has('tube')) this.#checkTube(register, value, before === 0 && this.duty > 0);
    if (this.#steady) this.#checkSteady(register);
  }

  #checkTube(register, value, lightsUp) {
    const { chip, build, unit } = this;
    const fault = lightsUp && !this.scrambled && this.tubeFault();
    if (fault) this.broken.push(`the tube was lit with a wrong ${fault}`);
    const mode = register in PINS && build.reserved(unit)[PINS[register]];
    if (mode && value !== PIN_VALUES[mode]) this.broken.push(`the reserved ${PINS[register]} was set to ${value}`);
    if (mode === 'filament' && chip.registers[DUTY] !== build.config.filamentDuty) {
      this.broken.push('the filament was driven with a wrong duty');
    }
  }

  #checkSteady(register) {
    const { chip, build, unit } = this;
    const { picture, bytes, blanks } = this.#steady;
    if (chip.gridBlanks !== blanks) this.broken.push('a healthy tube was blanked for a cycle');
    if (!bytes.equals(this.#bytes()) && seen(chip, build, unit) !== picture) {
      this.broken.push(`a write to register ${register} disturbed a healthy display`);
    }
  }

  #bytes() {
    const { registers, font, outputMap } = this.chip;
    return Buffer.concat([registers, font?.data, outputMap?.data].filter(Boolean));
  }

  /** A tube's look is too much work for every write, so its registers are asked. */
  #brightest() {
    const { chip, build } = this;
    if (!build.has('tube')) return Math.max(...chip.look().rows[0].map(({ duty }) => duty));
    if (chip.registers[TEST] & 1) return build.testDuty;
    return chip.registers[CONFIGURATION] & 1 ? build.duties[chip.registers[INTENSITY]] : 0;
  }
}

module.exports = { DUTY, Guard };
