const assert = require('node:assert/strict');
const { isDeepStrictEqual } = require('node:util');
const fc = require('fast-check');
const { CORNERS, MODULE_WIRINGS, ROTATIONS, locateDot } = require('../../dist/src/chips/matrix-wiring');
const { identifyModules } = require('../../dist/src/render/identify');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');
const { asRows, seenOn } = require('../emulator/modules');
const { check } = require('../properties/seeded');
const { loadEditorModule } = require('./load');

const { allWirings, nextQuestion, settingsFor } = loadEditorModule('chip/questions.ts');

/** Answers as someone would who looks at this board, and gives the finder's settings. */
function find(board, modules) {
  const registers = identifyModules({ modules });
  const seen = seenOn(board, registers);
  const fits = {
    shape: (sight) => sight.length === seen.length && sight[0].length === seen[0].length,
    look: ([[zero]]) => seen.flat().some((module) => isDeepStrictEqual(module, zero)),
    order: (sight) => isDeepStrictEqual(sight, seen),
  };
  let wirings = allWirings(modules);
  for (let asked = 1, question; (question = nextQuestion(wirings)); asked++) {
    const { topic, answers } = question;
    const fitting = answers.filter(({ sight }) => fits[topic](sight.map((row) => row.map(({ columns }) => columns))));
    assert.equal(fitting.length, 1, topic);
    assert.ok(asked <= 3 && answers.length <= 16);
    ({ wirings } = fitting[0]);
  }
  return settingsFor(wirings);
}

/** A picture without any symmetry, driven with the finder's settings, must appear on the board as it is. */
function assertUpright(board, modules) {
  const { matrix, geometry } = readChipSettings({
    model: 'MAX7219',
    leds: 'matrix',
    chain: modules,
    ...find(board, modules),
  });
  const registers = new Uint8Array(modules * 8);
  let noise = 1;
  const picture = Array.from({ length: geometry.rows * 8 }, (_, y) =>
    Array.from({ length: geometry.width }, (_, x) => {
      const isLit = (noise = (noise * 48271) % 0x7fffffff) % 2;
      const { unit, digit, bit } = locateDot(matrix, x, y);
      registers[unit * 8 + digit] |= isLit << bit;
      return '.#'[isLit];
    }).join(''),
  );
  assert.deepEqual(asRows(seenOn(board, registers)), picture);
}

const boards = fc.record({
  module: fc.constantFrom(...MODULE_WIRINGS),
  firstModule: fc.constantFrom(...CORNERS),
  rotate: fc.constantFrom(...ROTATIONS),
  snake: fc.boolean(),
  mirror: fc.boolean(),
});

describe('the wiring finder', () => {
  it('leads to an upright picture for any wiring, in three questions', () =>
    check(120, boards, fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }), (board, across, moduleRows) => {
      assertUpright({ ...board, moduleRows }, across * moduleRows);
    }));

  it('does so for 128 modules', () =>
    check(3, boards, fc.constantFrom(1, 4, 8, 128), (board, moduleRows) =>
      assertUpright({ ...board, moduleRows }, 128),
    ));

  it('proposes the plainest settings', () => {
    const usual = {
      module: 'FC16',
      moduleRows: 1,
      firstModule: 'bottom-right',
      snake: false,
      mirror: false,
      rotate: 0,
    };
    assert.deepEqual(find({}, 4), usual);
    assert.deepEqual(find({ rotate: 180 }, 4), { ...usual, rotate: 180 });
    assert.deepEqual(find({ module: 'DR0CR1RR0' }, 4), { ...usual, module: 'GENERIC' });
  });
});
