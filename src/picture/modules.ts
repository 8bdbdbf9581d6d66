import { at, times } from '../input/arrays';
import { path, roundedBox, type Face } from './face';
import { runsOf } from './matrix';

// As on the 5×7 faces, dots are the dashes of stroked lines. A dash has next to no length, so a dot is its round caps.
const SIDE = 8;
const STEP = 10;
const MODULE = SIDE * STEP;
const DOTTED = 'stroke-width="7.6" stroke-linecap="round" stroke-dasharray=".125 9.875"';
const MARGIN = 9;

const RUNS = runsOf(SIDE);

/** Red 8×8 modules, edge to edge on their circuit board. A cell is a module. */
export const MODULES: Face = {
  scale: 1,
  margin: MARGIN,
  rowGap: 0,
  glow: 4,
  light: [255, 44, 28],
  unlit: '#2b2727',
  size: (row) => ({ width: row.cells.length * MODULE, height: MODULE }),
  backdrop: (width, height) =>
    roundedBox(0, width, height, 5, 'fill="#12305c"') + roundedBox(MARGIN - 1, width, height, 1, 'fill="#000"'),

  drawAll(row, color) {
    const width = row.cells.length * MODULE;
    const bodies = `stroke="#121111" stroke-width="${MODULE - 1}" stroke-dasharray="${MODULE - 1} 1"`;
    const lines = times(SIDE, (y) => `M${STEP / 2} ${y * STEP + STEP / 2}h${width - STEP + 1}`);
    return path(`M.5 ${MODULE / 2}H${width}`, bodies) + path(lines.join(''), `stroke="${color}" ${DOTTED}`);
  },

  draw(_row, marks, { color }) {
    let [dots, penX, penY] = ['', 0, 0];
    for (const { index, lit } of marks) {
      lit.shape.forEach((column, columnIndex) => {
        const x = index * MODULE + columnIndex * STEP + STEP / 2;
        for (const [first, count] of at(RUNS, column)) {
          const [y, length] = [first * STEP + STEP / 2, (count - 1) * STEP + 1];
          dots += `m${x - penX}${y < penY ? '' : ' '}${y - penY}v${length}`;
          penX = x;
          penY = y + length;
        }
      });
    }
    return path(dots, `stroke="${color}" ${DOTTED}`);
  },
};
