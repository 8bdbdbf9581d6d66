import { times } from '../input/arrays';
import { BLANK, PLAIN, type Cell, type Colors } from './cell';
import type { Line } from '../values/lines';
import { formatNumeral, toNumeral, type NumberStyle } from '../values/numeral';
import { typeset, type Face, type Shortage } from './typeset';

export type Align = 'auto' | 'left' | 'right' | 'center';

export interface LineStyle extends NumberStyle {
  readonly align: Align;
  readonly suffix: string;
  readonly overflow: 'scroll' | 'clip' | 'shrink';
  readonly colors: Colors;
}

function blankCells(count: number, colors: Colors): Cell[] {
  return new Array<Cell>(count).fill(colors === PLAIN ? BLANK : { ...BLANK, colors });
}

/** Pads or clips to exactly `width` cells. */
export function fit(cells: readonly Cell[], width: number, align: Align, colors: Colors): Cell[] {
  const spare = width - cells.length;
  if (spare <= 0) return cells.slice(0, width);
  const left = align === 'right' ? spare : align === 'center' ? Math.floor(spare / 2) : 0;
  return [...blankCells(left, colors), ...cells, ...blankCells(spare - left, colors)];
}

/** Gives `width` cells, or more if the line is to scroll. */
export function layOut(line: Line, style: LineStyle, width: number, face: Face, shortage: Shortage): Cell[] {
  const set = (text: string): Cell[] => typeset(text, face, style.colors, shortage);
  const dashes = (): Cell[] => times(width, () => set('-')).flat();
  const scrolls = (cells: readonly Cell[]): boolean => cells.length > width && style.overflow === 'scroll';

  const numeral = toNumeral(line);
  if (!numeral) {
    if (typeof line === 'number') return dashes();
    const cells = set(line);
    return scrolls(cells) ? cells : fit(cells, width, style.align, style.colors);
  }

  // Seven segments have no plus that could not be taken for part of the number.
  const shown = face.segments ? { ...numeral, typed: numeral.typed?.replace('+', '') } : numeral;
  const suffixCells = style.suffix ? typeset(`0${style.suffix}`, face, PLAIN).length - 1 : 0;
  const cells = set(formatNumeral(shown, style, width - suffixCells, face.folds.includes('.')) + style.suffix);
  if (cells.length > width) return scrolls(cells) ? cells : dashes();
  return fit(cells, width, style.align === 'auto' ? 'right' : style.align, style.colors);
}
