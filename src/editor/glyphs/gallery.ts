import { DRAWN_ICONS } from '../../glyphs/icons';
import { LETTER_GLYPHS } from '../../glyphs/letters';
import { matrixIcon } from '../../glyphs/matrix-fonts';
import { ROM_GLYPHS } from '../../glyphs/rom';
import { SEGMENT_GLYPHS } from '../../glyphs/segments';
import { setTabStop, useArrowKeys } from './arrow-keys';
import { pictureButton, type Kind, type Picture } from './picture';
import './glyphs.css';

/** A picture, and how it is written in text. */
export type Entry = readonly [written: string, picture: Picture];

/** Each picture once. A matrix has its own, of 8×8 dots. */
export function icons(isMatrix = false): Entry[] {
  return Array.from(DRAWN_ICONS, ([name, columns]) => [
    `:${name}:`,
    (isMatrix && matrixIcon(name)?.columns) || columns,
  ]);
}

export function builtIn(kind: Kind): Entry[] {
  const segments = Array.from(SEGMENT_GLYPHS, ([char, byte]): Entry => [char, [byte]]);
  const entries = kind === 'dots' ? [...icons(), ...ROM_GLYPHS, ...LETTER_GLYPHS] : segments.sort();
  return entries.filter(([written]) => written !== ' ');
}

/** Pictures to choose from. */
export function gallery(label: string, kind: Kind, entries: readonly Entry[], onPick: (entry: Entry) => void): JQuery {
  const group = $('<div class="max-gallery" role="group">').attr('aria-label', label);
  group.append(entries.map((entry) => pictureButton(kind, entry[1], entry[0]).on('click', () => onPick(entry))));
  setTabStop(group);
  return useArrowKeys(group);
}
