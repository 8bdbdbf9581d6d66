import type { Cell, Colors } from './cell';
import type { Repertoire } from './graphemes';

/** Remembers which graphemes of a text found no font slot, by their index. */
export interface Shortage {
  has(index: number): boolean;
  add(index: number): void;
}

/** How one line of a display shows text: in character cells, or in columns of dots. */
export interface Face extends Repertoire {
  readonly hasSegments: boolean;
  /** The rows that a line takes. Its cells hold the dots of all of them. */
  readonly rows: number;
  /** The cells that a scroll passes in `scrollMs`. */
  readonly cellsInStep: number;
  /** Blank cells between two glyphs. */
  readonly gap: number;
  typeset(text: string, colors: Colors, shortage?: Shortage): Cell[];
}
