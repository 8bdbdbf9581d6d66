import { at } from '../input/arrays';
import { fitValue } from './fit';
import type { Room, Value, ValueStyle } from './value';

/** Where the longest run of whole words that fits ends. A first word that is too long gets the row all the same. */
function breakIn(text: string, room: Room): number {
  let end = 0;
  // A no-break space is no place to break.
  for (const { index, 0: word } of text.matchAll(/[^ \t]+/g)) {
    if (end > 0 && room.measure(text.slice(0, index + word.length)) > room.width) return end;
    end = index + word.length;
  }
  return text.length;
}

/** Breaks text at spaces into as many rows as there are rooms. */
export function wrap(values: readonly Value[], rooms: readonly Room[]): Value[] {
  const rows = [...values];
  for (let row = 0; row < Math.min(rows.length, rooms.length - 1); row++) {
    const value = at(rows, row);
    if (value.kind !== 'text') continue;
    const end = breakIn(value.text, at(rooms, row));
    const [first, rest] = [value.text.slice(0, end), value.text.slice(end).trimStart()];
    if (rest !== '') rows.splice(row, 1, { kind: 'text', text: first }, { kind: 'text', text: rest });
  }
  return rows;
}

/** What is left over after wrapping, or in a font that takes several rows, joins the last row as text. */
export function joinLeftover(rows: readonly Value[], style: ValueStyle, rooms: readonly Room[]): readonly Value[] {
  if (rows.length <= rooms.length) return rows;
  const last = rooms.length - 1;
  const texts = rows.slice(last).map((value) => fitValue(value, style, at(rooms, last))?.text ?? '-');
  return [...rows.slice(0, last), { kind: 'text', text: texts.join(' ') }];
}
