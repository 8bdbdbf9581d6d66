import type { Feature } from '../chips/chip';
import { CORNERS, ROTATIONS } from '../chips/matrix-wiring';
import { GRIDS_MOST, parseOutputMap } from '../chips/output-map';
import { DOUT_PORTS, DUTY } from '../chips/tube';
import { hex, invalid, listed } from '../input/errors';
import { LIMITS } from '../input/limits';
import { choice, flag, option, optional, type Options } from '../input/options';
import { decimal, findChoice, isUnset, listOf, toWord, whole, type Parser } from '../input/parsers';
import { has, MODELS, type Model } from '../models/models';
import { MODULE_CHOICES, parseModule, type ModuleName } from './matrix';

export const MAX_LEVEL = 15;
export const MOST_CELLS = LIMITS.chips * GRIDS_MOST;
const MOST_HZ = 2 ** 32 - 1;
export const DIGIT_ORDERS = ['normal', 'reversed', 'reversed-each'] as const;

export const parseModel: Parser<Model> = (raw, name) => {
  const word = toWord(raw)?.toUpperCase() ?? '';
  const model = MODELS.find((each) => each.name === word || each.aliases?.includes(word));
  const cause = isUnset(raw) ? 'names no chip' : 'is not a known chip';
  if (!model) throw invalid(name, raw ?? '', cause, listed(MODELS.map((each) => each.name)));
  return model;
};

const positions = listOf(whole(0, MOST_CELLS - 1), MOST_CELLS);

const digitOrder: Parser<(typeof DIGIT_ORDERS)[number] | number[]> = (raw, name) => {
  const keyword = findChoice(DIGIT_ORDERS, raw);
  if (!keyword && /^[a-z]/.test(toWord(raw) ?? '')) {
    throw invalid(name, raw, 'is not known', 'normal, reversed, reversed-each or a list of positions');
  }
  return keyword ?? positions(raw, name);
};

/** Every property of `max-chip` but `model`. Limits that depend on the model are checked in `readChipSettings`. */
export const CHIP_OPTIONS = {
  backend: choice(['hardware', 'emulator'], 'hardware'),
  bus: optional(whole(0, 32_767)),
  chipSelect: option(listOf(whole(0, 255), LIMITS.chips), [0]),
  speedHz: option(whole(1, MOST_HZ), 1_000_000),
  spiMode: choice([0, 3], 0),
  address: optional(listOf(whole(0, 255), LIMITS.chips)),
  chain: option(whole(1, LIMITS.modules), 1),
  chainBefore: option(whole(0, LIMITS.chips), 0),
  chainAfter: option(whole(0, LIMITS.chips), 0),
  digits: optional(listOf(whole(1, GRIDS_MOST), LIMITS.chips)),
  scanDigits: optional(whole(1, GRIDS_MOST)),
  digitOrder: option(digitOrder, 'normal'),
  bicolor: flag(false),
  intensity: option(whole(0, MAX_LEVEL), 7),
  maxIntensity: option(whole(0, MAX_LEVEL), MAX_LEVEL),
  verifyChip: flag(true),
  readback: flag(false),
  refreshSeconds: option(decimal(0, 86_400), 2),
  onStop: choice(['keep', 'blank'], 'keep'),
  rows: choice([1, 2], 2),
  outputMap: optional(parseOutputMap),
  blankPolarity: choice(['high', 'low'], 'high'),
  filamentDuty: optional(whole(DUTY.least, DUTY.most)),
  phaseOutputs: flag(false),
  pump: flag(false),
  doutPort: choice(DOUT_PORTS, 'PORT0'),
  leds: choice(['digits', 'matrix'], 'digits'),
  module: { ...option<ModuleName>(parseModule, 'FC16'), choices: MODULE_CHOICES },
  moduleRows: option(whole(1, LIMITS.modules), 1),
  firstModule: choice(CORNERS, 'bottom-right'),
  snake: flag(false),
  mirror: flag(false),
  rotate: choice(ROTATIONS, 0),
  maxMilliamps: optional(decimal(1, 1_000_000)),
  segmentMilliamps: option(decimal(0.1, 100), 40),
};

/** The same options, whose errors give this model's ranges. What passes here is still checked against the model. */
export function chipOptionsOf({ chip: { bus, digits, scan } }: Model): typeof CHIP_OPTIONS {
  const { address, speedHz, scanDigits } = CHIP_OPTIONS;
  return {
    ...CHIP_OPTIONS,
    digits: optional(listOf(whole(1, MOST_CELLS, `1 to ${digits.most}`), LIMITS.chips)),
    scanDigits: scan ? optional(whole(1, GRIDS_MOST, `at most ${scan.most}`)) : scanDigits,
    address: bus.kind === 'i2c' ? optional(listOf(whole(0, 255, addressRange(bus.addresses)), LIMITS.chips)) : address,
    speedHz: bus.kind === 'spi' ? option(whole(1, MOST_HZ, `1 to ${bus.maxSpeedHz}`), speedHz.fallback) : speedHz,
  };
}

export function addressRange([first, last]: readonly [number, number]): string {
  return `${hex(first)} to ${hex(last)}`;
}

export type ChipOptions = Options<typeof CHIP_OPTIONS>;
export type ChipOptionName = keyof ChipOptions;
export const OPTION_NAMES = Object.keys(CHIP_OPTIONS) as ChipOptionName[];

const having =
  (feature: Feature) =>
  (model: Model): boolean =>
    has(model, feature);

/** Settings that describe wiring, and the models that allow it. On other models they must be left at their default. */
export const WIRING_SETTINGS: Readonly<Partial<Record<ChipOptionName, (model: Model) => boolean>>> = {
  chain: having('chain'),
  chainAfter: having('chain'),
  bicolor: having('bicolor'),
  readback: having('read'),
  leds: (model) => model.matrix !== undefined || has(model, 'matrix'),
  rotate: (model) => has(model, 'segments') || has(model, 'matrix'),
};

/** The model as its `leds` setting makes it. */
export function withLeds(model: Model, leds: unknown): Model {
  return (findChoice(['matrix'], leds) && model.matrix) ?? model;
}

const MATRIX_ONLY = ['module', 'moduleRows', 'firstModule', 'snake', 'mirror'];
const CELLS_ONLY = ['digits', 'scanDigits', 'digitOrder'];
const SUPPLY_ONLY = ['maxMilliamps', 'segmentMilliamps'];
const SPI_ONLY = ['chipSelect', 'speedHz', 'spiMode', 'chainBefore', 'readback'];
const I2C_ONLY = ['address', 'verifyChip'];
const TUBE_ONLY = ['rows', 'outputMap', 'blankPolarity', 'filamentDuty', 'phaseOutputs', 'pump', 'doutPort'];

/** Whether the model has a use for the setting. */
export function appliesTo(model: Model, name: ChipOptionName): boolean {
  if (WIRING_SETTINGS[name]?.(model) === false) return false;
  if (TUBE_ONLY.includes(name)) return has(model, 'tube');
  if (SUPPLY_ONLY.includes(name)) return model.chip.supply !== undefined;
  if ((has(model, 'matrix') ? CELLS_ONLY : MATRIX_ONLY).includes(name)) return false;
  if (name === 'scanDigits') return model.chip.scan !== undefined;
  return !(model.chip.bus.kind === 'spi' ? I2C_ONLY : SPI_ONLY).includes(name);
}
