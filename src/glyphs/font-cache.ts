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

/** One chip's font RAM as a cache. It evicts what has been out of view longest. */
export class FontCache {
  private readonly keys = new Float64Array(FONT_SLOTS).fill(NO_KEY);
  private readonly lastUsed = new Float64Array(FONT_SLOTS);
  private frame = 0;

  /** `wanted` is in order of importance: those at its end go without when the slots run out. */
  allocate(pinned: readonly (Columns | undefined)[], wanted: readonly Bitmap[]): Allocation {
    const font = new Array<Columns | undefined>(FONT_SLOTS);
    let room = FONT_SLOTS;
    this.frame++;
    pinned.forEach((columns, slot) => {
      if (!columns) return;
      font[slot] = this.take(slot, { columns, key: bitmapKey(columns) });
      room--;
    });

    // Those already loaded go first, or a newcomer could evict one of them.
    const newcomers: Bitmap[] = [];
    for (const bitmap of wanted) {
      if (room === 0) break;
      const slot = this.find(bitmap.key, font);
      if (slot >= 0 ? font[slot] : newcomers.some(({ key }) => key === bitmap.key)) continue;
      if (slot >= 0) font[slot] = this.take(slot, bitmap);
      else newcomers.push(bitmap);
      room--;
    }
    for (const bitmap of newcomers) {
      const slot = this.stalest();
      font[slot] = this.take(slot, bitmap);
    }

    const slotOf = ({ key, slot: pin }: Bitmap): number | undefined => {
      const slot = pin !== undefined && font[pin] && this.keys[pin] === key ? pin : this.find(key, font);
      return font[slot] && slot;
    };
    return { font, slotOf };
  }

  /** A slot that holds the picture, and if there are several, one that is in use. Otherwise -1. */
  private find(key: number, font: Allocation['font']): number {
    let found = -1;
    for (let slot = FONT_SLOTS - 1; slot >= 0; slot--) {
      if (this.keys[slot] !== key) continue;
      if (font[slot]) return slot;
      found = slot;
    }
    return found;
  }

  private take(slot: number, { columns, key }: Bitmap): Columns {
    this.keys[slot] = key;
    this.lastUsed[slot] = this.frame;
    return columns;
  }

  private stalest(): number {
    const { lastUsed } = this;
    let stalest = 0;
    for (let slot = 1; slot < FONT_SLOTS; slot++) if ((lastUsed[slot] ?? 0) < (lastUsed[stalest] ?? 0)) stalest = slot;
    return stalest;
  }
}
