const assert = require('node:assert/strict');
const { identifyModules } = require('../../dist/src/render/identify');
const { asRows, seenOn } = require('./modules');

/** The digit register, from 0, and the bit that MD_MAX72XX sets for the dot at x = 1, y = 2. */
const WIRES = {
  ...{ DR1CR0RR0: [2, 6], DR1CR1RR0: [2, 1], DR1CR1RR1: [5, 1], DR1CR0RR1: [5, 6] },
  ...{ DR0CR1RR0: [6, 5], DR0CR0RR0: [6, 2], DR0CR0RR1: [1, 2], DR0CR1RR1: [1, 5] },
};

function whereIs(board, modules, unit, [digit, bit] = WIRES.DR1CR0RR0) {
  const registers = new Uint8Array(modules * 8);
  registers[unit * 8 + digit] = 1 << bit;
  return asRows(seenOn(board, registers)).flatMap((row, y) => (row.includes('#') ? [row.indexOf('#'), y] : []));
}

describe('emulated 8×8 modules', () => {
  it('follow each of the eight wirings', () => {
    for (const [module, wire] of Object.entries(WIRES))
      assert.deepEqual(whereIs({ module }, 1, 0, wire), [1, 2], module);
  });

  it('run from their first corner, along rows or in a snake', () => {
    assert.deepEqual(whereIs({ moduleRows: 2 }, 6, 0), [17, 10]);
    assert.deepEqual(whereIs({ moduleRows: 2 }, 6, 3), [17, 2]);
    assert.deepEqual(whereIs({ moduleRows: 2, snake: true }, 6, 3), [6, 5]);
    assert.deepEqual(whereIs({ moduleRows: 2, firstModule: 'top-left' }, 6, 1), [9, 2]);
  });

  it('are seen with the rotation and the mirror undone', () => {
    const seen = [0, 90, 180, 270].map((rotate) => whereIs({ rotate }, 2, 1).join());
    assert.deepEqual(seen, ['1,2', '2,14', '14,5', '5,1']);
    assert.deepEqual(whereIs({ rotate: 90, mirror: true }, 2, 1), [5, 14]);
  });
});

describe('identify on a matrix', () => {
  const registers = identifyModules({ modules: 128 });

  it('shows the place under a bar, and a dot for 100', () => {
    assert.deepEqual(asRows([[7, 42, 105].map((unit) => seenOn({}, registers.slice(unit * 8, unit * 8 + 8))[0][0])]), [
      '####....####....####..#.',
      '........................',
      '..###...#.#.###.###.###.',
      '....#...#.#...#.#.#.#...',
      '....#...###.###.#.#.###.',
      '....#.....#.#...#.#...#.',
      '....#.....#.###.###.###.',
      '........................',
    ]);
  });

  it('looks different for every place and wiring', () => {
    const seen = Object.keys(WIRES).flatMap((module) => seenOn({ module }, registers)[0].map(String));
    assert.equal(new Set(seen).size, 8 * 128);
  });
});
