import type { DigitLook, Lit } from '../emulator/look';
import { at } from '../input/arrays';
import type { Mark, Paint, Rgb } from './face';
import { GREEN, mixedPaint, paintOf, RED } from './paint';
import type { PanelCell } from './panel';

/** The elements of a row that share a colour, and so a path. */
export interface Path {
  readonly paint: Paint;
  readonly marks: Mark[];
}

/** Elements, with the duty of the cell's first LEDs (green, if it has two colours) and of its red ones. */
type Part = readonly [lit: Lit, duty: number, redDuty: number];

function blinks({ phases: [first, second] }: DigitLook): boolean {
  return (
    first.point !== second.point ||
    first.cursor !== second.cursor ||
    first.annunciators !== second.annunciators ||
    first.shape.some((column, index) => column !== second.shape[index])
  );
}

function partsOf({ digit, red }: PanelCell, phase: 0 | 1): Part[] {
  const lit = digit.phases[phase];
  if (!red) return [[lit, digit.duty, 0]];
  const where = (pick: (green: number, red: number) => number): Lit => ({
    ...lit,
    shape: lit.shape.map((column, x) => pick(column, at(red.phases[phase].shape, x))),
  });
  return [
    [where((g, r) => g & ~r), digit.duty, 0],
    [where((g, r) => r & ~g), 0, red.duty],
    [where((g, r) => g & r), digit.duty, red.duty],
  ];
}

function bicolorPaint(greenDuty: number, redDuty: number): Paint {
  if (greenDuty && redDuty) return mixedPaint(greenDuty, redDuty);
  return greenDuty ? paintOf(GREEN, greenDuty) : paintOf(RED, redDuty);
}

/** Sorts a row's lit elements by when they show, and then by colour. */
export function pathsOf(cells: readonly PanelCell[], light: Rgb): Record<'steady' | 'first' | 'second', Path[]> {
  const steady = new Map<number, Path>();
  const first = new Map<number, Path>();
  const second = new Map<number, Path>();

  const add = (paths: Map<number, Path>, index: number, phase: 0 | 1): void => {
    const cell = at(cells, index);
    for (const [lit, duty, redDuty] of partsOf(cell, phase)) {
      if (duty + redDuty === 0) continue;
      const key = cell.red ? duty * 32 + redDuty : -duty;
      const path = paths.get(key) ?? {
        paint: cell.red ? bicolorPaint(duty, redDuty) : paintOf(light, duty),
        marks: [],
      };
      path.marks.push({ index, lit });
      paths.set(key, path);
    }
  };

  cells.forEach(({ digit, red }, index) => {
    if (blinks(digit) || (red && blinks(red))) {
      add(first, index, 0);
      add(second, index, 1);
    } else {
      add(steady, index, 0);
    }
  });
  return { steady: [...steady.values()], first: [...first.values()], second: [...second.values()] };
}
