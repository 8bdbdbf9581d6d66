import { MODULE_DOTS, type MatrixWiring } from '../chips/matrix-wiring';
import { at, times } from '../input/arrays';

/** A bar from one corner looks different in each of the eight ways that a module can be wired. */
const MARK = '####....';
/** Three digits would run into the next module's, so a dot beside the mark stands for 100. */
const MARK_AND_HUNDRED = '####..#.';
const BLANK = '........';

const NUMERALS = [
  '### .#. ### ### #.# ### ### ### ### ###',
  '#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#',
  '#.# .#. ### .## ### ### ### ..# ### ###',
  '#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#',
  '### ### ### ### ..# ### ### ..# ### ###',
].map((row) => row.split(' '));

function rowsOf(place: number): string[] {
  const number = NUMERALS.map((numerals) => {
    const last = at(numerals, place % 10);
    return place < 10 ? `..${last}...` : `${at(numerals, Math.floor(place / 10) % 10)}.${last}.`;
  });
  return [place < 100 ? MARK : MARK_AND_HUNDRED, BLANK, ...number, BLANK];
}

const toByte = (row: string): number => parseInt(row.replaceAll('#', '1').replaceAll('.', '0'), 2);

/**
 * What `identify` puts into the digit registers of all modules, eight for each: the mark, and the module's place from
 * 0. It is upright on an FC-16 whatever the settings say, so what someone sees depends on their hardware alone.
 */
export function identifyModules({ modules }: Pick<MatrixWiring, 'modules'>): Uint8Array {
  const registers = new Uint8Array(modules * MODULE_DOTS);
  times(modules, (place) => registers.set(rowsOf(place).map(toByte), place * MODULE_DOTS));
  return registers;
}
