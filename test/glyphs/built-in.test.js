const assert = require('node:assert/strict');
const { DRAWN_ICONS, ICON_EMOJI, ICONS } = require('../../dist/src/glyphs/icons');
const { LETTER_GLYPHS, LOOKALIKES } = require('../../dist/src/glyphs/letters');
const { matrixIcon } = require('../../dist/src/glyphs/matrix-fonts');
const { ROM_GLYPHS } = require('../../dist/src/glyphs/rom');
const { SEGMENT_GLYPHS } = require('../../dist/src/glyphs/segments');
const { range } = require('../../dist/src/input/arrays');

const span = (first, last) => range(last - first + 1, first).map((code) => String.fromCodePoint(code));
const letters = (first, last) => span(first, last).filter((character) => /\p{L}/u.test(character));

const ASCII = span(0x20, 0x7e);
const SCRIPTS = {
  Latin: [...letters(0xa0, 0x17f), ...'ȘșȚț'].filter((letter) => letter !== '\u00b5'),
  Greek: letters(0x386, 0x3ce),
  Cyrillic: [...letters(0x400, 0x45f), ...'Ґґ'],
  Hebrew: letters(0x5d0, 0x5ea),
};

/** The groups of labels that share a picture. */
function twins(glyphs) {
  const labels = new Map();
  for (const [label, columns] of glyphs) labels.set(columns.join(), [...(labels.get(columns.join()) ?? []), label]);
  return [...labels.values()].filter((group) => group.length > 1).map((group) => group.join(' '));
}

describe('built-in 5×7 glyphs', () => {
  it('has the 104 characters of the ROM, all different', () => {
    assert.deepEqual([...ROM_GLYPHS.keys()].sort(), [...'£¥€°\u00b5±↑↓□', ...ASCII].sort());
    assert.deepEqual(twins(ROM_GLYPHS), []);
  });

  it("draws 2 as the datasheets' font example does: left column first, bit 0 on top", () => {
    assert.deepEqual(ROM_GLYPHS.get('2'), [0x42, 0x61, 0x51, 0x49, 0x46]);
  });

  for (const [script, alphabet] of Object.entries(SCRIPTS)) {
    it(`has each ${script} letter either as a glyph or as a lookalike`, () => {
      assert.deepEqual(
        alphabet.filter((letter) => LETTER_GLYPHS.has(letter) === LOOKALIKES.has(letter)),
        [],
      );
    });

    it(`tells the ${script} letters from each other and from the ROM`, () => {
      const drawn = [...LETTER_GLYPHS].filter(([letter]) => alphabet.includes(letter));
      assert.deepEqual(twins([...ROM_GLYPHS, ...drawn]), script === 'Latin' ? ['Ð Đ'] : []);
      const alike = alphabet.flatMap((letter) => LOOKALIKES.get(letter) ?? []);
      assert.equal(new Set(alike).size, alike.length);
    });
  }

  it('tells common letters apart across scripts', () => {
    const common = new Set('äöüßéèêñçåøłčšžőğЖЩЯЮБДΩΣΔλàáâãëìíîïòóôõùúûý');
    assert.deepEqual(twins([...common].map((letter) => [letter, LETTER_GLYPHS.get(letter)])), []);
  });

  it('lets only the final forms and qof hang below the other Hebrew letters', () => {
    const hanging = SCRIPTS.Hebrew.filter((letter) => LETTER_GLYPHS.get(letter).some((dots) => dots & 0x40));
    assert.deepEqual(hanging, [...'ךןףץק']);
    assert.ok(LETTER_GLYPHS.has('₪'));
  });

  it('spends no slot on a picture that the ROM has', () => {
    const inRom = new Set([...ROM_GLYPHS.values()].map(String));
    assert.deepEqual(
      [...LETTER_GLYPHS, ...ICONS].filter(([, columns]) => inRom.has(String(columns))),
      [],
    );
  });

  it('maps lookalikes to the right ROM characters', () => {
    const shown = (text) => Array.from(text, (character) => LOOKALIKES.get(character) ?? '?').join('');
    assert.equal(shown('ΑΘΗΝΑ'), 'A?HNA');
    assert.equal(shown('ΧΡΥΖο\u03bc'), 'XPYZo\u00b5');
    assert.equal(shown('МОСКВА'), 'MOCKBA');
    assert.equal(shown('Нісехурај'), 'Hicexypaj');
    assert.equal(shown('„“”‘’–—\u2212'), '"""\'\'---');
    for (const [character, inRom] of LOOKALIKES) assert.ok(ROM_GLYPHS.has(inRom), character);
  });

  it('files each character once, in the form that normalised text has', () => {
    const all = [ROM_GLYPHS, LETTER_GLYPHS, LOOKALIKES, ICON_EMOJI].flatMap((table) => [...table.keys()]);
    assert.equal(new Set(all).size, all.length);
    for (const character of all) assert.match(character, /^[^\ufe0f]$/u);
    for (const character of all) assert.equal(character.normalize('NFC'), character);
  });

  it('has icons with plain names, and an icon for each emoji', () => {
    for (const name of ICONS.keys()) assert.match(name, /^[a-z][a-z\d_-]*$/);
    for (const [emoji, name] of ICON_EMOJI) assert.ok(ICONS.has(name), emoji);
    assert.deepEqual(
      Array.from('🔔☀✓→', (emoji) => ICON_EMOJI.get(emoji)),
      ['bell', 'sun', 'tick', 'right'],
    );
  });
});

for (const [size, pictureOf, fewestDots] of [
  ['5×7', (name) => ICONS.get(name), 4],
  ['8×8', (name) => matrixIcon(name)?.columns, 8],
]) {
  describe(`icons of ${size} dots`, () => {
    const countDots = (columns) => columns.map((dots) => dots.toString(2).replaceAll('0', '')).join('').length;
    const distance = (a, b) => countDots(pictureOf(a).map((dots, x) => dots ^ pictureOf(b)[x]));

    it(`differ in at least ${fewestDots} dots, but for the steps of a gauge`, () => {
      const names = [...DRAWN_ICONS.keys()];
      const gauge = (name) => name.replace(/\d$/, '');
      const pairs = names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b]));
      assert.deepEqual(
        pairs.filter(([a, b]) => distance(a, b) < (gauge(a) === gauge(b) ? 2 : fewestDots)),
        [],
      );
    });

    it('have a picture of its own for each weather state of Home Assistant', () => {
      const states = `clear-night cloudy exceptional fog hail lightning lightning-rainy partlycloudy pouring rainy
        snowy snowy-rainy sunny windy windy-variant`.split(/\s+/);
      assert.deepEqual(twins(states.map((state) => [state, pictureOf(state)])), []);
      assert.deepEqual(['sunny', 'clear-night', 'rainy'].map(pictureOf), ['sun', 'moon', 'rain'].map(pictureOf));
    });

    it('stand for the trend arrows and the emoji of a house', () => {
      const names = `up-right down-right up-left down-left up-double down-double
        mail parcel car alarm bin washing solar smile thumb`.split(/\s+/);
      assert.deepEqual(
        Array.from('↗↘↖↙⇈⇊✉📦🚗🚨🗑🧺🔆🙂👍', (emoji) => ICON_EMOJI.get(emoji)),
        names,
      );
      for (const name of names) assert.ok(countDots(pictureOf(name)) > 0, name);
    });
  });
}

describe('built-in 7-segment forms', () => {
  const forms = (text) => Array.from(text, (character) => SEGMENT_GLYPHS.get(character));

  it("matches the MAX6950's hexadecimal font", () => {
    assert.deepEqual(forms('0123456789'), [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b]);
    assert.deepEqual(forms('ABCDEF'), [0x77, 0x1f, 0x4e, 0x3d, 0x4f, 0x47]);
  });

  it('has the usual letters and signs', () => {
    assert.deepEqual(forms('bdHLPOS-° '), [0x1f, 0x3d, 0x37, 0x0e, 0x67, 0x7e, 0x5b, 0x01, 0x63, 0]);
  });

  it('lights something for all of ASCII but the space and what folds into the point', () => {
    assert.equal(ASCII.filter((character) => !SEGMENT_GLYPHS.get(character)).join(''), ' ,.:');
  });

  it('lets no sign pass for part of a number', () => {
    const numeric = forms('0123456789-');
    const signs = ASCII.filter((character) => /[^\w ,.:-]/.test(character));
    assert.deepEqual(
      signs.filter((sign) => numeric.includes(SEGMENT_GLYPHS.get(sign) & 0x7f)),
      [],
    );
  });
});
