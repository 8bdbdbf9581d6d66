import {
  CORNERS,
  locateDot,
  MODULE_DOTS,
  MODULE_NAMES,
  MODULE_WIRINGS,
  pictureSize,
  ROTATIONS,
  type MatrixWiring,
} from '../../chips/matrix-wiring';
import { at, range, times } from '../../input/arrays';
import { identifyModules } from '../../render/identify';

// The finder's logic. Each answer leaves the wirings under which `identify` would look that way.

export interface SeenModule {
  /** Its place in the chain. */
  readonly unit: number;
  /** Eight, bit 0 on top. */
  readonly columns: readonly number[];
}

/** Modules as the viewer sees them, row by row. */
export type Sight = readonly (readonly SeenModule[])[];

export interface Answer {
  /** What someone who gives this answer sees: for `shape` only its size counts, and for `look` it is module 0. */
  readonly sight: Sight;
  readonly wirings: readonly MatrixWiring[];
}

export interface Question {
  readonly topic: 'shape' | 'look' | 'order';
  readonly answers: readonly Answer[];
}

const NAMES = new Map<string, string>(Object.entries(MODULE_NAMES).map(([name, wiring]) => [wiring, name]));

/** Several settings describe one panel. The one with the fewest surprises is proposed. */
function oddness({ module, moduleRows, firstModule, snake, rotate }: MatrixWiring): number {
  const ofModule = module === MODULE_NAMES.FC16 ? 0 : NAMES.has(module) ? 2 : 3;
  const ofRotation = rotate === 0 ? 0 : rotate === 180 ? 2 : 3;
  return ofModule + ofRotation + (moduleRows > 1 ? 4 : 0) + (firstModule === CORNERS[0] ? 0 : 2) + (snake ? 4 : 0);
}

/** The plainest first. None is mirrored, because another module wiring and corner give the same picture. */
export function allWirings(modules: number): MatrixWiring[] {
  const rowCounts = range(modules, 1).filter((rows) => modules % rows === 0);
  return rowCounts
    .flatMap((moduleRows) => ROTATIONS.map((rotate) => ({ modules, moduleRows, rotate, mirror: false })))
    .flatMap((wiring) => CORNERS.map((firstModule) => ({ ...wiring, firstModule })))
    .flatMap((wiring) => MODULE_WIRINGS.map((module) => ({ ...wiring, module })))
    .flatMap((wiring) => [false, true].map((snake) => ({ ...wiring, snake })))
    .sort((one, other) => oddness(one) - oddness(other));
}

function seenAt(wiring: MatrixWiring, registers: Uint8Array, left: number, top: number): SeenModule {
  const columns = times(MODULE_DOTS, (x) => {
    return range(MODULE_DOTS).reduce((dots, y) => {
      const { unit, digit, bit } = locateDot(wiring, left + x, top + y);
      return dots | (((at(registers, unit * MODULE_DOTS + digit) >> bit) & 1) << y);
    }, 0);
  });
  return { unit: locateDot(wiring, left, top).unit, columns };
}

/** The top left dot of each module. */
function cornersOf(wiring: MatrixWiring): [x: number, y: number][][] {
  const { width, height } = pictureSize(wiring);
  return times(height / MODULE_DOTS, (y) => times(width / MODULE_DOTS, (x) => [x * MODULE_DOTS, y * MODULE_DOTS]));
}

function wholeSight(wiring: MatrixWiring, registers: Uint8Array): Sight {
  return cornersOf(wiring).map((row) => row.map(([x, y]) => seenAt(wiring, registers, x, y)));
}

function firstModuleSight(wiring: MatrixWiring, registers: Uint8Array): Sight {
  const corners = cornersOf(wiring).flat();
  const first = corners.filter(([x, y]) => locateDot(wiring, x, y).unit === 0);
  return [first.map(([x, y]) => seenAt(wiring, registers, x, y))];
}

/** Undefined once the wirings that are left all show the same. */
export function nextQuestion(wirings: readonly MatrixWiring[]): Question | undefined {
  const registers = identifyModules(at(wirings, 0));
  const ask = (
    topic: Question['topic'],
    see: typeof wholeSight,
    tell = (wiring: MatrixWiring): unknown => see(wiring, registers),
  ): Question | undefined => {
    const groups = new Map<string, MatrixWiring[]>();
    for (const wiring of wirings) {
      const key = JSON.stringify(tell(wiring));
      if (groups.get(key)?.push(wiring) === undefined) groups.set(key, [wiring]);
    }
    if (groups.size === 1) return undefined;
    const answers = [...groups.values()].map((group) => ({ sight: see(at(group, 0), registers), wirings: group }));
    if (topic === 'shape') answers.sort((one, other) => one.sight.length - other.sight.length);
    const isSnake = (answer: Answer): number => Number(at(answer.wirings, 0).snake);
    if (topic === 'order') answers.sort((one, other) => isSnake(one) - isSnake(other));
    return { topic, answers };
  };
  return ask('shape', wholeSight, pictureSize) ?? ask('look', firstModuleSight) ?? ask('order', wholeSight);
}

/** The properties of `max-chip` for the plainest of these wirings. */
export function settingsFor(wirings: readonly MatrixWiring[]): Record<string, string | number | boolean> {
  const { module, moduleRows, firstModule, snake, mirror, rotate } = at(wirings, 0);
  return { module: NAMES.get(module) ?? module, moduleRows, firstModule, snake, mirror, rotate };
}
