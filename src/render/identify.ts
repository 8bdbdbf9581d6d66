import { MODULE_DOTS, type MatrixWiring } from '../chips/matrix-wiring';
import { at, times } from '../input/arrays';

/** A corner with a long and a short arm looks different in each of the eight ways that a module can be wired. */
const MARK = ['#####...', '#.......', '........'];

const NUMERALS = [
  '### .#. ### ### #.# ### ### ### ### ###',
  '#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#',
  '#.# .#. ### .## ### ### ### ..# ### ###',
  '#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#',
  '### ### ### ### ..# ### ### ..# ### ###',
].map((row) => row.split(' '));

/** 10, 11 and 12, squeezed so that a third digit fits beside them. */
const NARROW_TENS = ['#.## #.#. #.##', '#.## #.#. #..#', '#.## #.#. #.##', '#.## #.#. #.#.', '#.## #.#. #.##'].map(
  (row) => row.split(' '),
);

function numberRows(place: number): string[] {
  const tens = Math.floor(place / 10);
  return NUMERALS.map((numerals, y) => {
    const last = at(numerals, place % 10);
    if (tens === 0) return `..${last}...`;
    return tens < 10 ? `${at(numerals, tens)}.${last}.` : `${at(at(NARROW_TENS, y), tens - 10)}.${last}`;
  });
}

const toByte = (row: string): number => parseInt(row.replaceAll('#', '1').replaceAll('.', '0'), 2);

/**
 * What `identify` puts into the digit registers of all modules, eight for each: the mark, and the module's place from
 * 0. It is upright on an FC-16 whatever the settings say, so what someone sees depends on their hardware alone.
 */
export function identifyModules({ modules }: Pick<MatrixWiring, 'modules'>): Uint8Array {
  const registers = new Uint8Array(modules * MODULE_DOTS);
  times(modules, (place) => registers.set([...MARK, ...numberRows(place)].map(toByte), place * MODULE_DOTS));
  return registers;
}
