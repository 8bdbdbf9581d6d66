import { MODULE_NAMES, MODULE_WIRINGS, type MatrixWiring, type ModuleWiring } from '../chips/matrix-wiring';
import { range } from '../input/arrays';
import { invalid, listed } from '../input/errors';
import { findChoice, toWord, type Parser } from '../input/parsers';

const NAMES = Object.keys(MODULE_NAMES) as (keyof typeof MODULE_NAMES)[];

export type ModuleName = (typeof NAMES)[number] | ModuleWiring;
export const MODULE_CHOICES: readonly ModuleName[] = [...NAMES, ...MODULE_WIRINGS];

/** Sketches write `FC16_HW`, and shops `FC-16`. */
export const parseModule: Parser<ModuleName> = (raw, name) => {
  const found = findChoice(MODULE_CHOICES, toWord(raw)?.replace(/_hw$/, '').replace('-', ''));
  if (!found) throw invalid(name, raw, 'is not a known wiring', `${NAMES.join(', ')}, or DR0CR0RR0 to DR1CR1RR1`);
  return found;
};

type MatrixOptions = Omit<MatrixWiring, 'modules' | 'module'> & { readonly module: ModuleName };

export function readMatrixWiring(options: MatrixOptions, modules: number): MatrixWiring {
  const { module: name, moduleRows, firstModule, snake, mirror, rotate } = options;
  if (modules % moduleRows !== 0) {
    const divisors = listed(range(modules, 1).filter((rows) => modules % rows === 0));
    const wanted = `${divisors}; or make chain the number of modules in all rows together`;
    throw invalid('moduleRows', moduleRows, `does not divide the ${modules} modules`, wanted);
  }
  const module = name in MODULE_NAMES ? MODULE_NAMES[name as keyof typeof MODULE_NAMES] : (name as ModuleWiring);
  return { modules, module, moduleRows, firstModule, snake, mirror, rotate };
}
