import type { UserGlyph } from '../glyphs/glyph';
import { GlyphTable, keysOf } from '../glyphs/glyph-table';
import type { Message, Remake } from './content';

/** Glyphs that were defined together. */
interface Batch {
  readonly owner: string;
  /** Missing for a glyph in the node's settings. */
  readonly message?: Message;
  readonly glyphs: readonly UserGlyph[];
}

/** Drops what a node's later messages have redefined, so that a stream of them takes no more and more memory. */
function withoutRedefined(batches: readonly Batch[], owner: string): Batch[] {
  const seen = new Set<string>();
  const isLive = (glyph: UserGlyph): boolean => {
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

/** The glyphs that nodes gave a display, oldest first. It never changes, so a refusal loses nothing. */
export class UserGlyphs {
  readonly table: GlyphTable;

  /** Throws `TOO_LARGE`. */
  constructor(private readonly batches: readonly Batch[] = []) {
    this.table = new GlyphTable(batches.flatMap(({ glyphs }) => glyphs));
  }

  withMessage(owner: string, message: Message, glyphs: readonly UserGlyph[]): UserGlyphs {
    return new UserGlyphs(withoutRedefined([...this.batches, { owner, message, glyphs }], owner));
  }

  /** A glyph that the settings had before is not defined anew, or every deploy would undo what messages defined. */
  withSettings(owner: string, glyphs: readonly UserGlyph[]): UserGlyphs {
    const fresh = new Map(glyphs.map((glyph) => [JSON.stringify([glyph]), glyph]));
    const stays = (batch: Batch): boolean =>
      batch.owner !== owner || batch.message !== undefined || fresh.delete(JSON.stringify(batch.glyphs));
    const kept = this.batches.filter(stays);
    if (fresh.size === 0 && kept.length === this.batches.length) return this;
    return new UserGlyphs([...kept, ...Array.from(fresh.values(), (glyph) => ({ owner, glyphs: [glyph] }))]);
  }

  revised(owner: string, remake: Remake<readonly UserGlyph[]>): UserGlyphs {
    const batches = this.batches.map((batch) => {
      return batch.owner === owner && batch.message ? { ...batch, glyphs: remake(batch.message) ?? [] } : batch;
    });
    return new UserGlyphs(withoutRedefined(batches, owner));
  }

  without(owner: string): UserGlyphs {
    const kept = this.batches.filter((batch) => batch.owner !== owner);
    return kept.length === this.batches.length ? this : new UserGlyphs(kept);
  }
}
