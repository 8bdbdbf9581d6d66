import { at, filled } from '../input/arrays';
import { fitValue } from '../values/fit';
import { isEmpty, type Room, type Value, type ValueStyle } from '../values/value';
import { joinLeftover, wrap } from '../values/wrap';
import { blankCell, PLAIN, textOf, type Cell, type Colors } from './cell';
import { hasRightToLeft } from './direction';
import type { Face, Shortage } from './face';
import { beginsAtRight } from './graphemes';

export type Align = 'auto' | 'left' | 'right' | 'center';

export interface LayoutStyle extends ValueStyle {
  readonly label: string;
  readonly align: Align;
  readonly wrap: boolean;
  readonly colors: Colors;
}

/** One line of a region. */
export interface Row {
  /** The label, which stands still. */
  readonly head: readonly Cell[];
  /** Fills the rest of the row. If it is longer than that, it scrolls there. */
  readonly body: readonly Cell[];
  /** The label and the value, in the order of reading. */
  readonly text: string;
  /** Its beginning is at the right end of `body`. */
  readonly isRightToLeft?: boolean;
}

/** The lines to lay out into. */
export interface Sheet {
  readonly width: number;
  readonly faces: readonly Face[];
  /** For the value in a row, or for the label. */
  shortage(part: number | 'label'): Shortage;
}

const LEFT_TO_RIGHT_MARK = '\u200e';

function blankCells(count: number, colors: Colors): Cell[] {
  return filled(count, blankCell(colors));
}

/** Pads or clips to exactly `width` cells. */
function pad(cells: readonly Cell[], width: number, align: Align, colors: Colors): Cell[] {
  const spare = width - cells.length;
  if (spare <= 0) return cells.slice(0, width);
  const left = align === 'right' ? spare : align === 'center' ? Math.floor(spare / 2) : 0;
  return [...blankCells(left, colors), ...cells, ...blankCells(spare - left, colors)];
}

function roomOf(width: number, face: Face): Room {
  return { width, hasSegments: face.hasSegments, measure: (text) => face.typeset(text, PLAIN).length };
}

/** Gives `width` cells, or more if the value is to scroll. */
function layOutValue(
  value: Value,
  style: LayoutStyle,
  width: number,
  face: Face,
  shortage: Shortage,
): Omit<Row, 'head'> {
  const set = (text: string): Cell[] => face.typeset(text, style.colors, shortage);
  const dashes = (): Omit<Row, 'head'> => {
    const [one, two] = [set('-').length, set('--').length];
    const count = Math.floor((width - one) / Math.max(1, two - one)) + 1;
    const text = '-'.repeat(Math.max(0, count));
    return { body: pad(set(text), width, 'right', style.colors), text };
  };
  const fitted = fitValue(value, style, roomOf(width, face));
  if (!fitted) return dashes();
  // A Hebrew unit must not move a number's sign to its other end.
  const text = fitted.align === 'right' && hasRightToLeft(fitted.text) ? LEFT_TO_RIGHT_MARK + fitted.text : fitted.text;
  const cells = set(text);
  if (cells.length <= width)
    return {
      body: pad(cells, width, style.align === 'auto' ? fitted.align : style.align, style.colors),
      text: fitted.text,
    };
  const isRightToLeft = beginsAtRight(text, face);
  if (style.overflow !== 'clip') return { body: cells, text: fitted.text, isRightToLeft };
  if (set(fitted.uncut).length > width) return dashes();
  const body = isRightToLeft ? cells.slice(cells.length - width) : cells.slice(0, width);
  return { body, text: textOf(body) };
}

/** A label stands still, unless the value does not fit beside it and it would leave less than half to scroll in. */
function withLabel(head: readonly Cell[], value: Omit<Row, 'head'>, width: number, gap: () => Cell[]): Row {
  const { body, isRightToLeft } = value;
  if (head.length + body.length <= width || head.length * 2 <= width) return { ...value, head };
  return { ...value, head: [], body: isRightToLeft ? [...body, ...gap(), ...head] : [...head, ...body] };
}

/** One row for each value. With `wrap` there may be more. */
export function layOut(values: readonly Value[], style: LayoutStyle, sheet: Sheet): Row[] {
  if (isEmpty(values)) return [];
  const { width, faces } = sheet;
  const face = at(faces, 0);
  const label = style.label
    ? [...face.typeset(`${style.label} `, style.colors, sheet.shortage('label')), ...blankCells(face.gap, style.colors)]
    : [];
  const head = style.overflow === 'clip' ? label.slice(0, width) : label;
  const widthOf = (row: number): number => (row === 0 ? Math.max(0, width - head.length) : width);
  const rooms = faces.map((each, row) => roomOf(widthOf(row), each));
  return joinLeftover(style.wrap ? wrap(values, rooms) : values, style, rooms).map((value, row) => {
    const body = layOutValue(value, style, widthOf(row), at(faces, row), sheet.shortage(row));
    if (row > 0 || !style.label) return { ...body, head: [] };
    return withLabel(head, { ...body, text: `${style.label} ${body.text}` }, width, () =>
      face.typeset(' ', style.colors),
    );
  });
}
