import bidiFactory from 'bidi-js';
import { at } from '../input/arrays';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const OBJECT = '\ufffc';

let bidi: ReturnType<typeof bidiFactory> | undefined;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

export interface VisualOrder {
  /** From the left, each as its place in the text, and for a bracket the one that faces the other way. */
  readonly parts: readonly { readonly index: number; readonly mirrored: string | undefined }[];
  /** Whether the line begins at its right end. */
  readonly isRightToLeft: boolean;
}

/**
 * Orders a line by the Unicode algorithm. `parts` are its graphemes and named glyphs. A letter that the display lacks
 * will be spelled in Latin letters, so it runs from the left.
 */
export function visualOrder(parts: readonly string[], hasGlyph: (grapheme: string) => boolean): VisualOrder {
  // The library counts UTF-16 units, so each part is stood in for by one.
  const standIn = (part: string): string => {
    if (hasRightToLeft(part.charAt(0)) && !hasGlyph(part)) return 'a';
    return /^(:.|[\ud800-\udfff])/.test(part) ? OBJECT : part.charAt(0);
  };
  const line = parts.map(standIn).join('');
  const embedding = (bidi ??= bidiFactory()).getEmbeddingLevels(line);
  const mirror = (index: number): string | undefined =>
    at(embedding.levels, index) % 2 ? (bidi?.getMirroredCharacter(line.charAt(index)) ?? undefined) : undefined;
  return {
    parts: bidi.getReorderedIndices(line, embedding).map((index) => ({ index, mirrored: mirror(index) })),
    isRightToLeft: embedding.paragraphs[0]?.level === 1,
  };
}
