const { readSource } = require('../../dist/src/glyphs/definitions');
const { parseGlyphSource } = require('../../dist/src/glyphs/glyph-source');
const { atOnce } = require('../../dist/src/glyphs/steps');

/** Both steps of reading single glyphs, at once. */
const parseGlyphs = (raw, name, shape = 'cell') => atOnce(readSource(parseGlyphSource(raw, name), { shape })).glyphs;

module.exports = { parseGlyphs };
