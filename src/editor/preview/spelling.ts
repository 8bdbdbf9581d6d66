// Takes the place of any-ascii in the editor's script. Its tables are larger than all the rest, so they are a file of
// their own, which is loaded when a text first needs it.

declare const PACKAGE: string;

type Spell = (text: string) => string;

let spell: Spell | undefined;
let loading: Promise<void> | undefined;
let misses = 0;

/** To `setText`, an empty answer means "no spelling is known". */
export default function anyAscii(text: string): string {
  if (!spell) misses++;
  return spell?.(text) ?? '';
}

/** If this rises while a picture is made, the picture is wrong until `loadSpelling` has resolved. */
export const missedSpellings = (): number => misses;

export function loadSpelling(): Promise<void> {
  const { href } = new URL(`resources/${PACKAGE}/spelling.js`, document.baseURI);
  return (loading ??= import(href).then((library: { default: Spell }) => {
    spell = library.default;
  }));
}
