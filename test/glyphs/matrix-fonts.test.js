const assert = require('node:assert/strict');
const { DRAWN_ICONS } = require('../../dist/src/glyphs/icons');
const { LETTER_GLYPHS, LOOKALIKES } = require('../../dist/src/glyphs/letters');
const { MATRIX_FONTS, matrixIcon } = require('../../dist/src/glyphs/matrix-fonts');
const { ROM_GLYPHS } = require('../../dist/src/glyphs/rom');
const { readDotSheet } = require('../../dist/src/glyphs/sheet');
const { MATRIX_ICONS_SHEET } = require('../../dist/src/glyphs/sheets/matrix-icons');
const { range } = require('../../dist/src/input/arrays');

const ASCII = range(94, 0x21).map((code) => String.fromCodePoint(code));
const BASIC = [...ASCII, ...'°µ€'];
const ALL = [...ROM_GLYPHS.keys(), ...LETTER_GLYPHS.keys()].filter((char) => char !== ' ');
const FONTS = {
  normal: { characters: ALL, fits: ['20:34', '21.5°C', '-12.5°'] },
  small: { characters: BASIC, fits: ['23:59:58', '-12.5°C'] },
  large: { characters: ALL, fits: ['20:34', '21.5°', '-12°C', '100%'] },
};

/** The groups of labels that share a picture. */
function twins(labels, glyph) {
  const groups = new Map();
  for (const label of labels) {
    const picture = glyph(label).columns.join();
    groups.set(picture, [...(groups.get(picture) ?? []), label]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** A bit for each row that has a lit dot. */
const litRows = (glyph) => glyph.columns.reduce((all, dots) => all | dots, 0);

describe('the fonts of a matrix', () => {
  for (const [name, { characters, fits }] of Object.entries(FONTS)) {
    describe(name, () => {
      const font = MATRIX_FONTS.get(name);
      const width = (text) => [...text].reduce((sum, char) => sum + font.glyph(char).advance + font.gap, -font.gap);

      it('has each of its characters, within its height', () => {
        for (const char of characters) {
          const rows = litRows(font.glyph(char));
          assert.ok(rows > 0 && rows < 2 ** font.height, char);
        }
      });

      it('has no blank column at the edge of a glyph, but for digits', () => {
        for (const char of characters.filter((each) => !/\d/.test(each))) {
          const { columns } = font.glyph(char);
          assert.ok(columns[0] && columns.at(-1), char);
        }
      });

      it('has digits of one width, which reach from the top to the baseline', () => {
        for (const digit of '0123456789') {
          assert.equal(width(digit), width('0'), digit);
          assert.equal(litRows(font.glyph(digit)), 2 ** font.ascent - 1, digit);
        }
      });

      it('parts words by at least three blank columns', () => {
        assert.equal(litRows(font.glyph(' ')), 0);
        assert.ok(width('a b') - width('a') - width('b') >= 3);
      });

      it('draws no two basic characters alike', () => assert.deepEqual(twins(BASIC, font.glyph), []));

      it(`fits ${fits.join(' and ')} into 32 dots`, () => {
        for (const text of fits) assert.ok(width(text) <= 32, `${text} takes ${width(text)}`);
      });

      it('draws a look-alike as the character that it resembles', () => {
        for (const [char, alike] of LOOKALIKES) assert.deepEqual(font.glyph(char), font.glyph(alike), char);
      });

      it('has no glyph for other text', () => {
        for (const text of ['漢', '🔔', '', 'a1', 'constructor']) assert.equal(font.glyph(text), undefined, text);
      });
    });
  }

  describe('large letters with marks', () => {
    const { glyph } = MATRIX_FONTS.get('large');
    const masked = (char, mask) => glyph(char).columns.map((dots) => dots & mask);

    it('keep the shape of a small letter', () => {
      for (const [char, base] of ['äa', 'ée', 'ñn', 'žz']) assert.deepEqual(masked(char, ~7), glyph(base).columns);
      for (const [char, base] of ['çc', 'ȘS']) assert.deepEqual(masked(char, 0x3fff), glyph(base).columns);
    });

    it('have a blank row between accent and capital, which stays on the baseline', () => {
      for (const char of 'ÁÉÑÔŠЎ') assert.equal(litRows(glyph(char)), 0b11_1111_1111_0111, char);
    });

    it('differ wherever the 5×7 letters do, but for Greek capitals that look like Latin ones', () => {
      const normal = MATRIX_FONTS.get('normal');
      const merged = twins(ALL, glyph).filter((group) => twins(group, normal.glyph)[0]?.length !== group.length);
      assert.deepEqual(
        merged.map((group) => group.join('')),
        ['ÁΆ', 'ÉΈ', 'ÍΊ', 'ÓΌ'],
      );
    });
  });
});

describe('the icons of a matrix', () => {
  const names = [...DRAWN_ICONS.keys()];

  it('are the 5×7 ones, by name', () => {
    assert.deepEqual([...readDotSheet(MATRIX_ICONS_SHEET).keys()].sort(), [...names].sort());
    assert.equal(matrixIcon('constructor'), undefined);
  });

  it('are 8×8', () => {
    for (const name of names) {
      const icon = matrixIcon(name);
      assert.ok(icon.advance === 8 && litRows(icon) > 0 && litRows(icon) < 256, name);
    }
  });
});

describe('a sheet of pictures of any size', () => {
  it('gives columns with bit 0 on top', () => {
    assert.deepEqual(Object.fromEntries(readDotSheet('a  b\n#. #\n## .\n\nc\n.#.')), {
      a: [3, 2],
      b: [1],
      c: [0, 1, 0],
    });
  });

  it('refuses a ragged picture, a missing one and a stray character', () => {
    for (const sheet of ['a\n##\n#', 'a b\n# #\n#', 'a\n#x']) assert.throws(() => readDotSheet(sheet), /picture of a/);
  });
});
