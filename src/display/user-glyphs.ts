import { type Definition, isFont } from '../glyphs/glyph';
import { GlyphTable, keysOf } from '../glyphs/glyph-table';
import { at } from '../input/arrays';
import type { Message, Remake } from './content';

/** Glyphs that were defined together, or a font. */
interface Batch {
  readonly owner: string;
  /** Missing for a glyph in the node's settings. */
  readonly message?: Message;
  readonly glyphs: readonly Definition[];
}

/** Drops what a node's later messages have redefined, so that a stream of them takes no more and more memory. */
function withoutRedefined(batches: readonly Batch[], owner: string): Batch[] {
  const seen = new Set<string>();
  const isLive = (glyph: Definition): boolean => {
    const before = seen.size;
    for (const key of keysOf(glyph)) seen.add(key);
    return seen.size > before;
  };
  const thinned = batches.toReversed().map((batch) => {
    if (batch.owner !== owner || !batch.message) return batch;
    return { ...batch, glyphs: batch.glyphs.toReversed().filter(isLive).reverse() };
  });
  return thinned.filter(({ glyphs }) => glyphs.length > 0).reverse();
}

function identityOf(definition: Definition): string {
  return isFont(definition) ? definition.bdf : JSON.stringify(definition);
}

/** The glyphs and fonts that nodes gave a display, oldest first. It never changes, so a refusal loses nothing. */
export class UserGlyphs {
  readonly table: GlyphTable;

  /** Throws `TOO_LARGE`. */
  constructor(private readonly batches: readonly Batch[] = []) {
    this.table = new GlyphTable(batches.flatMap(({ glyphs }) => glyphs));
  }

  withMessage(owner: string, message: Message, glyphs: readonly Definition[]): UserGlyphs {
    return new UserGlyphs(withoutRedefined([...this.batches, { owner, message, glyphs }], owner));
  }

  /**
   * What the settings had before keeps its place, or every deploy would undo what messages defined. So does a font
   * that has only been renamed.
   */
  withSettings(owner: string, glyphs: readonly Definition[]): UserGlyphs {
    const fresh = new Map(glyphs.map((glyph) => [identityOf(glyph), glyph]));
    const kept = this.batches.flatMap((batch) => {
      if (batch.owner !== owner || batch.message) return batch;
      const before = at(batch.glyphs, 0);
      const identity = identityOf(before);
      const now = fresh.get(identity);
      fresh.delete(identity);
      if (!now) return [];
      return keysOf(now).join() === keysOf(before).join() ? batch : { owner, glyphs: [now] };
    });
    if (fresh.size === 0 && this.batches.every((batch, index) => batch === kept[index])) return this;
    return new UserGlyphs([...kept, ...Array.from(fresh.values(), (glyph) => ({ owner, glyphs: [glyph] }))]);
  }

  revised(owner: string, remake: Remake<readonly Definition[]>): UserGlyphs {
    const batches = this.batches.map((batch) => {
      return batch.owner === owner && batch.message ? { ...batch, glyphs: remake(batch.message) ?? [] } : batch;
    });
    return new UserGlyphs(withoutRedefined(batches, owner));
  }

  /** What the node's settings define stays. */
  withoutMessages(owner: string): UserGlyphs {
    return new UserGlyphs(this.batches.filter((batch) => batch.owner !== owner || !batch.message));
  }

  without(owner: string): UserGlyphs {
    const kept = this.batches.filter((batch) => batch.owner !== owner);
    return kept.length === this.batches.length ? this : new UserGlyphs(kept);
  }
}
