import { GLYPH_HEIGHT, GLYPH_WIDTH } from '../glyphs/glyph';
import { at, times } from '../input/arrays';
import { path, roundedBox, type Face, type Mark } from './face';
import type { PanelRow } from './panel';

// Dots are the dashes of stroked lines: a run of lit dots is one short line, and a whole unlit row is seven.
const STEP = 10;
const DOT = 8;
const MATRIX_WIDTH = GLYPH_WIDTH * STEP;
const MATRIX_HEIGHT = GLYPH_HEIGHT * STEP;
const ANNUNCIATOR_BAND = 24;
const CURSOR_BAND = 12;

interface DotShape {
  /** A round dot is all cap, and a square one all dash. */
  readonly cap: 'round' | 'butt';
  readonly dash: number;
  /** From the edge of a dot's 10 × 10 square to the start of its dash. */
  readonly inset: number;
  /** An LED has a bright chip in its middle; phosphor glows evenly. */
  readonly coreWidth?: number;
}

/** For each column byte, its runs of lit dots as first dot and length. */
export function runsOf(height: number): (readonly [first: number, length: number])[][] {
  return times(1 << height, (column) => {
    const dots = times(height, (dot) => (column >> dot) & 1).join('');
    return [...dots.matchAll(/1+/g)].map((run) => [run.index, run[0].length] as const);
  });
}

const RUNS = runsOf(GLYPH_HEIGHT);

const pitchOf = (row: PanelRow): number => MATRIX_WIDTH + (row.hasPoint ? 20 : 10);
const topOf = (row: PanelRow): number => (row.hasAnnunciators ? ANNUNCIATOR_BAND : 0);

/** A stroke with round ends, placed within its cell. */
interface Bar {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
}

/** The elements beside the dots. The point drops below the baseline, so that it stands clear of a digit's foot. */
function barsOf(row: PanelRow, lit: Omit<Mark['lit'], 'shape'>): Bar[] {
  const bottom = topOf(row) + MATRIX_HEIGHT;
  const bars: Bar[] = [];
  if (row.hasPoint && lit.point) bars.push({ x: MATRIX_WIDTH + 9, y: bottom - 1, length: 1, width: 10 });
  if (row.hasCursor && lit.cursor) bars.push({ x: 4, y: bottom + 9, length: MATRIX_WIDTH - 8, width: 6 });
  for (let index = 0; index < 4; index++) {
    if (row.hasAnnunciators & lit.annunciators & (1 << index))
      bars.push({ x: 4 + 13 * index, y: 3, length: 3, width: 7 });
  }
  return bars;
}

function stroke(color: string, width: number, cap = 'round'): string {
  return `stroke="${color}" stroke-width="${width}" stroke-linecap="${cap}"`;
}

function matrixFace({ cap, dash, inset, coreWidth }: DotShape): Pick<Face, 'size' | 'draw' | 'drawAll'> {
  const dotDashes = `${dash} ${STEP - dash}`;
  const runLength = (dots: number): number => (dots - 1) * STEP + Math.ceil(dash);
  return {
    size: (row) => ({
      width: Math.max(0, row.cells.length * pitchOf(row) - (row.hasPoint ? 6 : 10)),
      height: topOf(row) + MATRIX_HEIGHT + (row.hasCursor ? CURSOR_BAND : 0),
    }),

    drawAll(row, color) {
      const pitch = pitchOf(row);
      const toLastCell = (row.cells.length - 1) * pitch;
      if (toLastCell < 0) return '';
      const length = toLastCell + runLength(GLYPH_WIDTH);
      const lines = times(GLYPH_HEIGHT, (dot) => `M${inset} ${topOf(row) + dot * STEP + STEP / 2}h${length}`);
      const dashes = `${`${dotDashes} `.repeat(GLYPH_WIDTH - 1)}${dash} ${pitch - MATRIX_WIDTH + STEP - dash}`;
      const bars = barsOf(row, { point: true, cursor: true, annunciators: 0x0f }).map((bar) =>
        path(
          `M${bar.x} ${bar.y}h${toLastCell + bar.length}`,
          `${stroke(color, bar.width)} stroke-dasharray="${bar.length} ${pitch - bar.length}"`,
        ),
      );
      return path(lines.join(''), `${stroke(color, DOT, cap)} stroke-dasharray="${dashes}"`) + bars.join('');
    },

    draw(row, marks, { color, core }) {
      let dots = '';
      const barsByWidth = new Map<number, string>();
      let penX = 0;
      let penY = 0;
      for (const { index, lit } of marks) {
        const left = index * pitchOf(row);
        lit.shape.forEach((column, columnIndex) => {
          for (const [first, length] of at(RUNS, column & 0x7f)) {
            const x = left + columnIndex * STEP + STEP / 2;
            const y = topOf(row) + first * STEP + inset;
            dots += `m${x - penX}${y < penY ? '' : ' '}${y - penY}v${runLength(length)}`;
            penX = x;
            penY = y + runLength(length);
          }
        });
        for (const { x, y, length, width } of barsOf(row, lit)) {
          barsByWidth.set(width, `${barsByWidth.get(width) ?? ''}M${left + x} ${y}h${length}`);
        }
      }
      const dashes = `stroke-dasharray="${dotDashes}"`;
      return (
        path(dots, `${stroke(color, DOT, cap)} ${dashes}`) +
        (coreWidth ? path(dots, `${stroke(core, coreWidth, cap)} ${dashes}`) : '') +
        [...barsByWidth].map(([width, bars]) => path(bars, stroke(color, width))).join('')
      );
    },
  };
}

export const DOTS: Face = {
  ...matrixFace({ cap: 'round', dash: 0.125, inset: STEP / 2, coreWidth: 4.5 }),
  scale: 0.8,
  margin: 20,
  rowGap: 12,
  glow: 5,
  light: [255, 72, 24],
  unlit: '#201a19',
  backdrop: (width, height) => roundedBox(1, width, height, 7, 'fill="#0c0a0a" stroke="#322e2e" stroke-width="2"'),
};

export const TUBE: Face = {
  ...matrixFace({ cap: 'butt', dash: DOT, inset: (STEP - DOT) / 2 }),
  scale: 0.5,
  margin: 36,
  rowGap: 24,
  glow: 7,
  light: [112, 255, 222],
  unlit: '#101d1e',
  backdrop: (width, height) =>
    roundedBox(2, width, height, 22, 'fill="#0d1517" stroke="#34464a" stroke-width="4"') +
    roundedBox(14, width, height, 10, 'fill="#040a0b"'),
};
