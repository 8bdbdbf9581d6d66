import { at } from '../../input/arrays';
import { MAX_LEVEL } from '../../settings/chip-options';
import {
  dissipationMw,
  HEADROOM_VOLTS,
  highestSafeLevel,
  packageLimitMw,
  type Leds,
  type Load,
  type Package,
} from './formulas';
import { Field, incomplete, rounded, phrase, Sheet, type Outcome } from './sheet';

const SUPPLY_VOLTS = { least: 2.7, most: 5.5 };
const ABSOLUTE_ZERO_C = -273;

function judge(leds: Leds, load: Load, chipPackage: Package, ambientC: number): Outcome {
  if ([load.supplyVolts, load.ledVolts, load.segmentMa, ambientC].some(Number.isNaN)) return incomplete();
  const limit = packageLimitMw(chipPackage, ambientC);
  const level = highestSafeLevel(leds, load, limit);
  const milliwatts = (each: number): number => Math.round(dissipationMw(leds, load, each));
  const neededVolts = rounded(load.ledVolts + HEADROOM_VOLTS);
  const rated = chipPackage.ambientC;
  const isRated = ambientC >= rated.least && ambientC <= rated.most;
  const summary = phrase('heat.result', { milliwatts: milliwatts(MAX_LEVEL), limit: Math.round(limit) });
  return {
    lines: level === MAX_LEVEL && isRated ? [summary, phrase('heat.safe')] : [summary],
    warnings: [
      level === undefined
        ? phrase('heat.hopeless')
        : isRated && level < MAX_LEVEL && phrase('heat.tooHot', { level, milliwatts: milliwatts(level) }),
      (load.supplyVolts < SUPPLY_VOLTS.least || load.supplyVolts > SUPPLY_VOLTS.most) &&
        phrase('heat.supplyRange', SUPPLY_VOLTS),
      load.supplyVolts < neededVolts && phrase('heat.headroom', { volts: neededVolts }),
      !isRated && phrase('heat.ambientRange', rated),
    ],
    proposal: level === undefined || !isRated ? undefined : { setting: 'maxIntensity', value: level },
  };
}

export function heatCalculator(leds: Leds, current: Field): Sheet {
  const supply = new Field(phrase('heat.supply'), 'V', 3.3);
  const led = new Field(phrase('heat.led'), 'V', 2.4);
  const ambient = new Field(phrase('heat.ambient'), '°C', 40, ABSOLUTE_ZERO_C);
  const chooser = $<HTMLSelectElement>('<select>').append(leds.packages.map(({ name }) => new Option(name)));
  const chipPackage = $('<label class="max-calculator-field">').append(
    $('<span>').text(phrase('heat.package')),
    chooser,
  );
  return new Sheet('heat', [supply.element, led.element, ambient.element, chipPackage], () => {
    const load = { supplyVolts: supply.value, ledVolts: led.value, segmentMa: current.value };
    return judge(leds, load, at(leds.packages, at(chooser, 0).selectedIndex), ambient.value);
  });
}
