const { Max7219 } = require('../../dist/src/emulator/max7219');
const { viewModules } = require('../../dist/src/emulator/modules');

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];
const USUAL = {
  module: 'DR1CR0RR0',
  moduleRows: 1,
  firstModule: 'bottom-right',
  snake: false,
  mirror: false,
  rotate: 0,
};

/** Running chips that hold these digit registers, eight for each. */
function looksOf(registers, levelOf = () => 15) {
  return Array.from({ length: registers.length / 8 }, (_, unit) => {
    const chip = new Max7219();
    for (const digit of EIGHT) chip.write(digit + 1, registers[unit * 8 + digit]);
    chip.write(0x0a, levelOf(unit));
    chip.write(0x0b, 7);
    chip.write(0x0c, 1);
    return chip.look();
  });
}

/** Rows of modules, each as its columns. */
function seenOn(board, registers) {
  return viewModules({ ...USUAL, ...board }, looksOf(registers)).map((row) => row.map(({ phases }) => phases[0].shape));
}

/** Rows of `#` and `.`. */
function asRows(modules) {
  return modules.flatMap((row) =>
    EIGHT.map((y) =>
      row
        .flat()
        .map((column) => '.#'[(column >> y) & 1])
        .join(''),
    ),
  );
}

module.exports = { asRows, looksOf, seenOn };
