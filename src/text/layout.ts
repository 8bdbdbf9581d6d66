import { at, times } from '../input/arrays';
import { fitValue } from '../values/fit';
import { isEmpty, type Room, type Value, type ValueStyle } from '../values/value';
import { wrap } from '../values/wrap';
import { BLANK, PLAIN, type Cell, type Colors } from './cell';
import { typeset, type Face, type Shortage } from './typeset';

export type Align = 'auto' | 'left' | 'right' | 'center';

export interface LayoutStyle extends ValueStyle {
  readonly label: string;
  readonly align: Align;
  readonly wrap: boolean;
  readonly colors: Colors;
}

/** One row of a region. */
export interface Row {
  /** The label, which stands still. */
  readonly head: readonly Cell[];
  /** Fills the rest of the row. If it is longer than that, it scrolls there. */
  readonly body: readonly Cell[];
}

/** The rows to lay out into. */
export interface Sheet {
  readonly width: number;
  readonly faces: readonly Face[];
  /** For the value in a row, or for the label. */
  shortage(part: number | 'label'): Shortage;
}

function blankCells(count: number, colors: Colors): Cell[] {
  return new Array<Cell>(count).fill(colors === PLAIN ? BLANK : { ...BLANK, colors });
}

/** Pads or clips to exactly `width` cells. */
function fit(cells: readonly Cell[], width: number, align: Align, colors: Colors): Cell[] {
  const spare = width - cells.length;
  if (spare <= 0) return cells.slice(0, width);
  const left = align === 'right' ? spare : align === 'center' ? Math.floor(spare / 2) : 0;
  return [...blankCells(left, colors), ...cells, ...blankCells(spare - left, colors)];
}

function roomOf(width: number, face: Face): Room {
  return { width, hasSegments: face.segments, measure: (text) => typeset(text, face, PLAIN).length };
}

/** Gives `width` cells, or more if the value is to scroll. */
function layOutValue(value: Value, style: LayoutStyle, width: number, face: Face, shortage: Shortage): Cell[] {
  const set = (text: string): Cell[] => typeset(text, face, style.colors, shortage);
  const dashes = (): Cell[] => times(width, () => set('-')).flat();
  const fitted = fitValue(value, style, roomOf(width, face));
  if (!fitted) return dashes();
  const cells = set(fitted.text);
  if (cells.length > width && style.overflow !== 'clip') return cells;
  if (cells.length > width && set(fitted.uncut).length > width) return dashes();
  return fit(cells, width, style.align === 'auto' ? fitted.align : style.align, style.colors);
}

/** A label stands still, unless the value does not fit beside it and it would leave less than half to scroll in. */
function withLabel(head: readonly Cell[], body: readonly Cell[], width: number): Row {
  const scrollsAlong = head.length + body.length > width && head.length * 2 > width;
  return scrollsAlong ? { head: [], body: [...head, ...body] } : { head, body };
}

/** One row for each value. With `wrap` there may be more. */
export function layOut(values: readonly Value[], style: LayoutStyle, sheet: Sheet): Row[] {
  if (isEmpty(values)) return [];
  const { width, faces } = sheet;
  const label = style.label ? typeset(`${style.label} `, at(faces, 0), style.colors, sheet.shortage('label')) : [];
  const head = style.overflow === 'clip' ? label.slice(0, width) : label;
  const widthOf = (row: number): number => (row === 0 ? Math.max(0, width - head.length) : width);
  const rooms = (): Room[] => faces.map((face, row) => roomOf(widthOf(row), face));
  return (style.wrap ? wrap(values, style, rooms()) : values).map((value, row) => {
    const body = layOutValue(value, style, widthOf(row), at(faces, row), sheet.shortage(row));
    return withLabel(row === 0 ? head : [], body, width);
  });
}
