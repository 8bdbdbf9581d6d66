import { times } from '../input/arrays';
import { hex } from '../input/errors';
import { LIMITS } from '../input/limits';
import { has, type Model } from '../models/models';

// For errors: how several chips of a model make one display.

const WORDS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

const inWords = (count: number): string => WORDS[count - 2] ?? String(count);

function mostChips({ chip: { bus } }: Model): number {
  return bus.kind === 'i2c' ? bus.addresses[1] - bus.addresses[0] + 1 : LIMITS.chips;
}

/** What so many chips need, and the setting that says so. */
function rowOf(model: Model, chips: number): string {
  const { bus } = model.chip;
  const span = (first: string, last: string): string => `${first}${chips > 2 ? '-' : ', '}${last}`;
  if (bus.kind === 'i2c') {
    const [first] = bus.addresses;
    return `${inWords(chips)} addresses: set address to ${span(hex(first), hex(first + chips - 1))}`;
  }
  if (has(model, 'chain')) return `a chain of ${inWords(chips)} chips on one chip select: set chain to ${chips}`;
  return `${inWords(chips)} chip selects: set chipSelect to ${span('0', String(chips - 1))}`;
}

/** For a model that cannot be chained. */
export function inRow(model: Model, chips: number): string {
  return chips > mostChips(model)
    ? `a display has at most ${mostChips(model)} chips`
    : `${chips} of these need ${rowOf(model, chips)}`;
}

/** The way to `count` digits in all, with `most` on a chip and `units` chips so far. Nothing if there is none. */
export function forDigits(model: Model, count: number, most: number, units: number): string | undefined {
  const chips = Math.ceil(count / most);
  if (chips > mostChips(model)) return undefined;
  const each = count % most === 0 ? most : times(chips, (chip) => Math.min(most, count - chip * most)).join(', ');
  if (chips === units) return `it counts those of each chip, so for ${count} in all set digits to ${each}`;
  return `${count} digits need ${rowOf(model, chips)}, and set digits to ${each}`;
}
