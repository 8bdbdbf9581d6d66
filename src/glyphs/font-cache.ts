import { FONT_SLOTS, type Columns } from './glyph';

/** A 5×7 picture that needs a font slot. */
export interface Bitmap {
  readonly columns: Columns;
  /** Equal for equal pictures. */
  readonly key: number;
  /** The slot that it is pinned to. */
  readonly slot?: number | undefined;
}

export function bitmapKey(columns: Columns): number {
  return columns.reduce((key, column) => key * 128 + column, 0);
}

export interface Allocation {
  /** By slot: the pictures that are pinned or in view. */
  readonly font: readonly (Columns | undefined)[];
  /** Undefined for a picture that found no room. */
  slotOf(bitmap: Bitmap): number | undefined;
}

const NO_KEY = -1;

function hasPicture(bitmaps: readonly Bitmap[], { key }: Bitmap): boolean {
  for (const bitmap of bitmaps) if (bitmap.key === key) return true;
  return false;
}

/** One chip's font RAM as a cache. It evicts what has been out of view longest. */
export class FontCache implements Allocation {
  readonly font = new Array<Columns | undefined>(FONT_SLOTS).fill(undefined);
  private readonly keys = new Float64Array(FONT_SLOTS).fill(NO_KEY);
  private readonly lastUsed = new Float64Array(FONT_SLOTS);
  private frame = 0;

  /** `wanted` is in order of importance: those at its end go without when the slots run out. Holds until the next call. */
  allocate(pinned: readonly (Columns | undefined)[], wanted: readonly { readonly glyph: Bitmap }[]): Allocation {
    const { font } = this;
    let room = FONT_SLOTS;
    font.fill(undefined);
    this.frame++;
    for (let slot = 0; slot < pinned.length; slot++) {
      const columns = pinned[slot];
      if (!columns) continue;
      this.take(slot, { columns, key: bitmapKey(columns) });
      room--;
    }

    // Those already loaded go first, or a newcomer could evict one of them.
    const newcomers: Bitmap[] = [];
    for (const { glyph } of wanted) {
      if (room === 0) break;
      const slot = this.find(glyph);
      if (slot >= 0 ? font[slot] : hasPicture(newcomers, glyph)) continue;
      if (slot >= 0) this.take(slot, glyph);
      else newcomers.push(glyph);
      room--;
    }
    for (const bitmap of newcomers) this.take(this.stalest(), bitmap);
    return this;
  }

  slotOf(bitmap: Bitmap): number | undefined {
    const { slot: pin } = bitmap;
    const slot = pin !== undefined && this.font[pin] && this.keys[pin] === bitmap.key ? pin : this.find(bitmap);
    return slot >= 0 && this.font[slot] ? slot : undefined;
  }

  /** A slot that holds the picture, and if there are several, one that is in use. Otherwise -1. */
  private find({ key }: Bitmap): number {
    let found = -1;
    for (let slot = FONT_SLOTS - 1; slot >= 0; slot--) {
      if (this.keys[slot] !== key) continue;
      if (this.font[slot]) return slot;
      found = slot;
    }
    return found;
  }

  private take(slot: number, { columns, key }: Bitmap): void {
    this.font[slot] = columns;
    this.keys[slot] = key;
    this.lastUsed[slot] = this.frame;
  }

  private stalest(): number {
    const { lastUsed } = this;
    let stalest = 0;
    for (let slot = 1; slot < FONT_SLOTS; slot++) if ((lastUsed[slot] ?? 0) < (lastUsed[stalest] ?? 0)) stalest = slot;
    return stalest;
  }
}
