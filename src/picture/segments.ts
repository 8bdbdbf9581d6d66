import { at } from '../input/arrays';
import { path, roundedBox, type Face, type Mark, type Paint } from './face';
import type { PanelRow } from './panel';

const PITCH = 84;
const HEIGHT = 100;
/** How far the slant moves the top of a digit to the right of its foot. */
const LEAN = 12;

const ACROSS = 'l4-4h28l4 4-4 4h-28z';
const DOWN = 'l4 4v27l-4 4-4-4v-27z';
/** Segments a to g: where each starts, and its bevelled outline. */
const OUTLINES: readonly (readonly [number, number, string])[] = [
  [11, 6, ACROSS],
  [52, 10, DOWN],
  [52, 55, DOWN],
  [11, 94, ACROSS],
  [6, 55, DOWN],
  [6, 10, DOWN],
  [11, 50, ACROSS],
];
const POINT = 'a4 4 0 1 0 8 0a4 4 0 1 0-8 0';

function draw(row: PanelRow, marks: readonly Mark[], { color, core }: Paint): string {
  let digits = '';
  let points = '';
  for (const { index, lit } of marks) {
    const left = index * PITCH;
    OUTLINES.forEach(([x, y, outline], segment) => {
      if (at(lit.shape, 0) & (0x40 >> segment)) digits += `M${left + x} ${y}${outline}`;
    });
    if (lit.point && row.hasPoint) points += `M${left + 65} 94${POINT}`;
  }
  const slant = `transform="matrix(1 0 ${-LEAN / HEIGHT} 1 ${LEAN} 0)"`;
  const paint = `fill="${core}" stroke="${color}" stroke-width="4"`;
  return path(digits, `${paint} ${slant}`) + path(points, paint);
}

const EIGHT = { shape: [0x7f], point: true, cursor: false, annunciators: 0 };

export const SEGMENTS: Face = {
  scale: 0.6,
  margin: 24,
  rowGap: 24,
  glow: 8,
  light: [255, 36, 24],
  unlit: '#241011',
  size: (row) => ({ width: Math.max(0, row.cells.length * PITCH - 9), height: HEIGHT }),
  backdrop: (width, height) => roundedBox(1.5, width, height, 10, 'fill="#110708" stroke="#352a2b" stroke-width="3"'),
  drawAll: (row, color) =>
    draw(
      row,
      row.cells.map((_, index) => ({ index, lit: EIGHT })),
      { color, core: color },
    ),
  draw,
};

function turned(row: PanelRow, markup: string): string {
  return markup && `<g transform="rotate(180 ${SEGMENTS.size(row).width / 2} ${HEIGHT / 2})">${markup}</g>`;
}

/** A board that is mounted upside down. Its cells are still given from the viewer's left. */
export const TURNED_SEGMENTS: Face = {
  ...SEGMENTS,
  drawAll: (row, color) => turned(row, SEGMENTS.drawAll(row, color)),
  draw(row, marks, paint) {
    const onBoard = marks.map(({ index, lit }) => ({ index: row.cells.length - 1 - index, lit }));
    return turned(row, draw(row, onBoard, paint));
  },
};
