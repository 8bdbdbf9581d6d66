const { isDeepStrictEqual } = require('node:util');

/** One definition for each text that shows the glyph. */
function definitions(node, source, { char, name, slot, columns, segments }) {
  const texts = [char, name && `:${name}:`, slot !== undefined && `:ram${slot}:`].filter(Boolean);
  return texts.map((text) => ({ node, source, text, shape: columns ?? [segments] }));
}

/** Users' glyphs. The newest definition of a text hides the others. */
class Glyphs {
  #defined = [];

  constructor(reference) {
    this.reference = reference;
  }

  shapeOf(text) {
    return this.#defined.findLast((each) => each.text === text)?.shape;
  }

  receive({ node, payload }) {
    const fresh = definitions(node, 'message', payload);
    const isReplaced = (old) => old.node === node && old.source === 'message' && fresh.some((f) => f.text === old.text);
    this.#defined = [...this.#defined.filter((old) => !isReplaced(old)), ...fresh];
  }

  revise(node) {
    const options = this.reference.nodes.read({ node })?.options;
    const drawn = (options?.glyphs ?? []).flatMap((glyph) => definitions(node, 'settings', glyph));
    const isIn = (list, definition) => list.some((each) => isDeepStrictEqual(each, definition));
    const kept = this.#defined.filter((old) => {
      return old.node !== node || (old.source === 'message' ? options : isIn(drawn, old));
    });
    this.#defined = [...kept, ...drawn.filter((each) => !isIn(kept, each))];
  }
}

module.exports = { Glyphs };
