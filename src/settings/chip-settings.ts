import type { ChipSetup } from '../chips/chip';
import type { MatrixWiring } from '../chips/matrix-wiring';
import { hasOutput } from '../chips/output-map';
import { asSetting, invalid, listed } from '../input/errors';
import { readOptions } from '../input/options';
import { has, MODELS, type Model } from '../models/models';
import {
  appliesTo,
  CHIP_OPTIONS,
  chipOptionsOf,
  OPTION_NAMES,
  parseModel,
  WIRING_SETTINGS,
  withLeds,
  type ChipOptions,
} from './chip-options';
import { matrixGeometry, readGeometry, scannedDigits, type Geometry } from './geometry';
import { readMatrixWiring } from './matrix';
import { inRow } from './more-chips';
import { readTubeSetup } from './tube-setup';
import { readWiring, type Wiring } from './wiring';

/** The checked settings of one `max-chip`. */
export interface ChipSettings {
  readonly model: Model;
  readonly options: ChipOptions;
  readonly wiring: Wiring;
  readonly geometry: Geometry;
  /** Set if its LEDs are 8×8 modules. */
  readonly matrix: MatrixWiring | undefined;
  /** One for each chip, from the left. */
  readonly setups: readonly ChipSetup[];
}

/** Settings left over from another model are ignored, unless they describe wiring that cannot work. */
function readModelOptions(model: Model, source: Readonly<Record<string, unknown>>): ChipOptions {
  const relevant = OPTION_NAMES.filter((name) => appliesTo(model, name) || name in WIRING_SETTINGS);
  const options = readOptions(chipOptionsOf(model), Object.fromEntries(relevant.map((name) => [name, source[name]])));
  for (const name of OPTION_NAMES) {
    const allows = WIRING_SETTINGS[name];
    const { fallback } = CHIP_OPTIONS[name];
    if (!allows || allows(model) || options[name] === fallback) continue;
    const wanted = `${String(fallback)}, or a ${listed(MODELS.filter(allows).map((each) => each.name))}`;
    const wayOn = name === 'chain' ? `; ${inRow(model, options.chain)}` : '';
    throw invalid(name, options[name], `is not possible with a ${model.name}`, wanted + wayOn);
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
    const model = withLeds(parseModel(source.model, 'model'), source.leds);
    const options = readModelOptions(model, source);
    const wiring = readWiring(model, options);
    const units = wiring.targets.length * options.chain;
    const matrix = has(model, 'matrix') ? readMatrixWiring(options, units) : undefined;
    const geometry = matrix ? matrixGeometry(matrix) : readGeometry(model, options, units);
    const scanned = scannedDigits(model, options, geometry);
    const setups = geometry.fitted.map((digits, unit) => ({
      digits,
      scanned: scanned ?? digits,
      rows: geometry.rows,
      expectsPowerLoss: options.refreshSeconds > 0,
      tube: has(model, 'tube') ? readTubeSetup(options, unit, digits) : undefined,
    }));
    return { model, options, wiring, geometry, matrix, setups };
  });
}
