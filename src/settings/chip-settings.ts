import type { ChipSetup } from '../chips/chip';
import { hasOutput } from '../chips/output-map';
import { asSetting, invalid } from '../input/errors';
import { readOptions } from '../input/options';
import { has, modelsWith, type Model } from '../models/models';
import { appliesTo, CHIP_OPTIONS, OPTION_NAMES, parseModel, WIRING_FEATURES, type ChipOptions } from './chip-options';
import { readGeometry, scannedDigits, type Geometry } from './geometry';
import { readTubeSetup } from './tube-setup';
import { readWiring, type Wiring } from './wiring';

/** The checked settings of one `max-chip`. */
export interface ChipSettings {
  readonly model: Model;
  readonly options: ChipOptions;
  readonly wiring: Wiring;
  readonly geometry: Geometry;
  /** One for each chip, from the left. */
  readonly setups: readonly ChipSetup[];
}

/** Settings left over from another model are ignored, unless they describe wiring that cannot work. */
function readModelOptions(model: Model, source: Readonly<Record<string, unknown>>): ChipOptions {
  const relevant = OPTION_NAMES.filter((name) => appliesTo(model, name) || name in WIRING_FEATURES);
  const options = readOptions(CHIP_OPTIONS, Object.fromEntries(relevant.map((name) => [name, source[name]])));
  for (const name of OPTION_NAMES) {
    const feature = WIRING_FEATURES[name];
    const { fallback } = CHIP_OPTIONS[name];
    if (!feature || has(model, feature) || options[name] === fallback) continue;
    const wanted = `${String(fallback)}, or a ${modelsWith(feature)}`;
    throw invalid(name, options[name], `is not possible with a ${model.name}`, wanted);
  }
  return options;
}

/** Whether the display is a tube, and the map of each of its chips wires up that element. */
export function tubeHas({ setups }: ChipSettings, name: string, row: number): boolean {
  return setups.every(({ tube }) => tube && hasOutput(tube.outputMap, name, row));
}

/** Throws `BAD_CONFIG`, with the property at fault. */
export function readChipSettings(source: Readonly<Record<string, unknown>>): ChipSettings {
  return asSetting(() => {
    const model = parseModel(source.model, 'model');
    const options = readModelOptions(model, source);
    const wiring = readWiring(model, options);
    const geometry = readGeometry(model, options, wiring.targets.length * options.chain);
    const scanned = scannedDigits(model, options, geometry);
    const setups = geometry.fitted.map((digits, unit) => ({
      digits,
      scanned: scanned ?? digits,
      rows: geometry.rows,
      expectsPowerLoss: options.refreshSeconds > 0,
      tube: has(model, 'tube') ? readTubeSetup(options, unit, digits) : undefined,
    }));
    return { model, options, wiring, geometry, setups };
  });
}
