import type { Chip, Feature } from '../chips/chip';
import { max6852 } from '../chips/max6852';
import { max6950, max6951 } from '../chips/max6950';
import { max6952, max6953 } from '../chips/max6952';
import { max7219, max7219Matrix } from '../chips/max7219';
import type { EmulatedChip, EmulatorWiring } from '../emulator/chip';
import { Max6852 } from '../emulator/max6852';
import { Max6950, Max6951 } from '../emulator/max6950';
import { Max6952, Max6953 } from '../emulator/max6952';
import { Max7219 } from '../emulator/max7219';
import { DisplayError, listed } from '../input/errors';

export interface Model {
  /** The value of the `model` setting. */
  readonly name: string;
  /** Other chips that the same setting serves. */
  readonly aliases?: readonly string[];
  readonly chip: Chip;
  readonly Emulator: new (wiring: EmulatorWiring) => EmulatedChip;
  /** What it is with `leds: matrix`. */
  readonly matrix?: Model;
}

const MAX7219 = { name: 'MAX7219', aliases: ['MAX7221'], chip: max7219, Emulator: Max7219 };

export const MODELS: readonly Model[] = [
  { name: 'MAX6950', chip: max6950, Emulator: Max6950 },
  { name: 'MAX6951', chip: max6951, Emulator: Max6951 },
  { name: 'MAX6952', chip: max6952, Emulator: Max6952 },
  { name: 'MAX6953', chip: max6953, Emulator: Max6953 },
  { name: 'MAX6852', chip: max6852, Emulator: Max6852 },
  { ...MAX7219, matrix: { ...MAX7219, chip: max7219Matrix } },
];

export function has(model: Model, feature: Feature): boolean {
  return model.chip.features.includes(feature);
}

export function modelsWith(...features: Feature[]): string {
  const suits = (model: Model): boolean => features.some((feature) => has(model, feature));
  const nameOf = (model: Model): string[] => {
    if (suits(model)) return [model.name];
    return model.matrix && suits(model.matrix) ? [`${model.name} with a matrix`] : [];
  };
  return listed(MODELS.flatMap(nameOf));
}

/** Refuses `what` on a model that lacks the feature, or all of several, and names the models that have it. */
export function need(model: Model, feature: Feature | Feature[], what: string): void {
  const features = [feature].flat();
  if (features.some((each) => has(model, each))) return;
  throw new DisplayError(
    'UNSUPPORTED',
    `The ${model.name}${has(model, 'matrix') ? ' with a matrix' : ''} has no ${what}. That takes a ${modelsWith(...features)}.`,
  );
}
