import { MODULE_DOTS, pictureSize, type MatrixWiring } from '../chips/matrix-wiring';
import { at, range, times } from '../input/arrays';
import { invalid } from '../input/errors';
import { has, type Model } from '../models/models';
import type { ChipOptions } from './chip-options';
import { forDigits } from './more-chips';

/** Where a cell is wired. */
export interface Place {
  /** Counted along all chips. */
  readonly position: number;
  /** The chip in the row of chips. */
  readonly unit: number;
  /** Its digit register. On a bicolour display this is the green one, and the next is red. */
  readonly digit: number;
}

export interface Geometry {
  readonly width: number;
  readonly rows: number;
  readonly bicolor: boolean;
  /** For each cell from the left. A matrix has none: its cells are columns of dots, and `locateDot` places those. */
  readonly places: readonly Place[];
  /** For each chip, the digit registers in use. */
  readonly fitted: readonly number[];
}

function cellsOfChips(model: Model, { digits, bicolor }: ChipOptions, units: number): number[] {
  const { name, chip } = model;
  const most = bicolor ? chip.digits.most / 2 : chip.digits.most;
  if (!digits?.length) return times(units, () => Math.min(most, chip.digits.usual));
  if (digits.length !== 1 && digits.length !== units) {
    throw invalid('digits', digits, `does not match the ${units} chips`, 'one number, or one for each chip');
  }
  return times(units, (unit) => {
    const count = at(digits, unit % digits.length);
    // A bicolour chip's digits may also be counted as its four digit registers.
    if (count <= most || count === chip.digits.most) return Math.min(count, most);
    const wayOn = digits.length === 1 ? forDigits(model, count, most, units) : undefined;
    const wanted = `1 to ${most}${wayOn ? `; ${wayOn}` : ''}`;
    throw invalid('digits', count, `is more than a ${bicolor ? 'bicolour ' : ''}${name} drives`, wanted);
  });
}

function wiredPositions({ digitOrder }: ChipOptions, cells: readonly number[]): readonly number[] {
  const firstOf = (unit: number): number => cells.slice(0, unit).reduce((sum, count) => sum + count, 0);
  const width = firstOf(cells.length);
  if (digitOrder === 'reversed-each') return cells.flatMap((count, unit) => range(count, firstOf(unit)).reverse());
  if (digitOrder === 'normal') return range(width);
  if (digitOrder === 'reversed') return range(width).reverse();
  const given = new Set(digitOrder);
  const missing = range(width).find((position) => !given.has(position));
  if (missing === undefined && digitOrder.length === width) return digitOrder;
  const cause = missing === undefined ? `has ${digitOrder.length} entries` : `lacks position ${missing}`;
  throw invalid('digitOrder', digitOrder, cause, `each position from 0 to ${width - 1} once`);
}

export function readGeometry(model: Model, options: ChipOptions, units: number): Geometry {
  const registersInCell = options.bicolor ? 2 : 1;
  const cells = cellsOfChips(model, options, units);
  const wired = cells.flatMap((count, unit) => times(count, (cell) => ({ unit, digit: cell * registersInCell })));
  if (options.rotate % 180 !== 0) {
    throw invalid(
      'rotate',
      options.rotate,
      'is not possible with digits',
      '0 or 180; or, for 8×8 modules, set leds to matrix',
    );
  }
  const positions = wiredPositions(options, cells);
  return {
    width: wired.length,
    rows: has(model, 'tube') ? options.rows : 1,
    bicolor: options.bicolor,
    places: (options.rotate ? positions.toReversed() : positions).map((position) => ({
      position,
      ...at(wired, position),
    })),
    fitted: cells.map((count) => count * registersInCell),
  };
}

export function matrixGeometry(wiring: MatrixWiring): Geometry {
  const { width, height } = pictureSize(wiring);
  return {
    width,
    rows: height / MODULE_DOTS,
    bicolor: false,
    places: [],
    fitted: times(wiring.modules, () => MODULE_DOTS),
  };
}

/** The digits that every LED chip of the row scans, so that they are equally bright. */
export function scannedDigits({ name, chip }: Model, options: ChipOptions, { fitted }: Geometry): number | undefined {
  if (!chip.scan) return undefined;
  const needed = Math.max(...fitted);
  const { most, step, safe } = chip.scan;
  const scanned = options.scanDigits ?? Math.max(needed, safe);
  if (scanned < needed || scanned > most) {
    const cause = scanned < needed ? 'would leave fitted digits dark' : `is more than a ${name} scans`;
    throw invalid('scanDigits', scanned, cause, needed < most ? `${needed} to ${most}` : String(most));
  }
  return Math.ceil(scanned / step) * step;
}
