const assert = require('node:assert/strict');
const fc = require('fast-check');
const { MODELS } = require('../../dist/src/models/models');
const { loadEditorModule } = require('./load');

const formulas = loadEditorModule('calculators/formulas.ts');
const electrical = (name) => MODELS.find((model) => model.name === name).chip.electrical;
const near = (actual, wanted, tolerance) => assert.ok(Math.abs(actual - wanted) <= tolerance, `${actual} ≉ ${wanted}`);

describe("the calculators' formulas", () => {
  // Each datasheet's recommended parts, its dissipation example, and the ambient temperature that it finds from that.
  const EXAMPLES = [
    { model: 'MAX6950', kiloOhms: 56, picofarads: 27, milliwatts: 414, hottestC: 100 },
    { model: 'MAX6951', kiloOhms: 56, picofarads: 27, milliwatts: 414, hottestC: 100 },
    { model: 'MAX6952', kiloOhms: 53.6, picofarads: 26, milliwatts: 493, hottestC: 108 },
    { model: 'MAX6953', kiloOhms: 51, picofarads: 24, milliwatts: 504, hottestC: 107 },
    { model: 'MAX6852', kiloOhms: 10, picofarads: 56 },
  ];

  for (const { model, kiloOhms, picofarads, milliwatts, hottestC } of EXAMPLES) {
    const { oscillator, leds } = electrical(model);

    it(`give the ${model} 4 MHz with ${kiloOhms} kΩ and ${picofarads} pF`, () => {
      assert.deepEqual([oscillator.kiloOhms, oscillator.picofarads], [kiloOhms, picofarads]);
      near(formulas.oscillatorMHz(oscillator, kiloOhms, picofarads), 4, 0.005);
      near(formulas.picofaradsFor(oscillator, kiloOhms, 4), picofarads, 0.05);
    });

    if (milliwatts === undefined) continue;

    it(`give the ${model} 40 mA, and ${milliwatts} mW at 3.6 V, which is safe up to about ${hottestC} °C`, () => {
      near(formulas.segmentMa(leds, kiloOhms), 40, 1e-9);
      near(formulas.kiloOhmsFor(leds, 40), kiloOhms, 1e-9);
      const load = { supplyVolts: 3.6, ledVolts: 2.4, segmentMa: 40 };
      near(formulas.dissipationMw(leds, load, 15), milliwatts, 0.5);
      const safeLevel = (ambientC) =>
        formulas.highestSafeLevel(leds, load, formulas.packageLimitMw(leds.packages[0], ambientC));
      assert.equal(safeLevel(hottestC - 1), 15);
      assert.equal(safeLevel(hottestC + 1), 13);
    });
  }

  it("know each grade in the datasheets' ordering tables, the narrowest first", () => {
    const ranges = (model) =>
      electrical(model).leds.packages.map(({ ambientC }) => `${ambientC.least}..${ambientC.most}`);
    for (const model of ['MAX6950', 'MAX6951']) assert.deepEqual(ranges(model), ['0..70', '-40..85']);
    for (const model of ['MAX6952', 'MAX6953']) assert.deepEqual(ranges(model), ['-40..85', '-40..85']);
  });

  it('blink for a second in each phase at 4 MHz, and faster on a faster clock', () => {
    assert.deepEqual([4, 8].map(formulas.phaseSeconds), [1, 0.5]);
    assert.deepEqual([1, 4].map(formulas.megahertzFor), [4, 1]);
  });

  it('hold a MAX6951 on 5 V to level 10', () => {
    // 75 mW + 52 mW for each sixteenth: 647 mW at 11/16 and 699 mW at 12/16, against 667 mW at up to 70 °C.
    const { leds } = electrical('MAX6951');
    const load = { supplyVolts: 5, ledVolts: 2.4, segmentMa: 40 };
    for (const ambientC of [0, 70]) assert.equal(formulas.packageLimitMw(leds.packages[0], ambientC), 667);
    assert.equal(formulas.highestSafeLevel(leds, load, 667), 10);
    assert.equal(formulas.highestSafeLevel(leds, load, 126), undefined);
  });

  it("propose less than the datasheet's filament duty, which overdrives", () => {
    assert.deepEqual([formulas.filamentDutyFor(3, 5), formulas.datasheetFilamentDuty(3, 5)], [72, 120]);
    near(formulas.filamentRmsVolts(120, 5), 3.87, 0.005);
  });

  it("give the highest duty at which Table 34's waveform stays within the filament's rating", () => {
    const rmsOfWaveform = (duty, volts) => {
      const timing = [199 - duty, duty, 2, duty, 199 - duty];
      const cycles = [0, -volts, 0, volts, 0].flatMap((level, part) => new Array(timing[part]).fill(level));
      return Math.sqrt(cycles.reduce((sum, level) => sum + level ** 2, 0) / cycles.length);
    };
    const property = fc.property(
      fc.integer({ min: 20, max: 240 }),
      fc.integer({ min: 10, max: 99 }),
      (tenths, percent) => {
        const [volts, rated] = [tenths / 10, (tenths * percent) / 1000];
        const duty = formulas.filamentDutyFor(rated, volts);
        assert.ok(rmsOfWaveform(duty, volts) <= rated + 1e-9 && rmsOfWaveform(duty + 1, volts) > rated);
        near(formulas.filamentRmsVolts(duty, volts), rmsOfWaveform(duty, volts), 1e-9);
      },
    );
    fc.assert(property, { seed: 6852 });
  });
});
