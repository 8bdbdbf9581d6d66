import { ANNUNCIATORS, type AnnunciatorState } from '../chips/tube';
import { times } from '../input/arrays';
import { revised, type Kept, type Remake } from './content';

export interface Cursor {
  readonly cell: number;
  readonly row: number;
  readonly blink: boolean;
  /** Its last place is kept while it is off. */
  readonly on: boolean;
}

export interface Annunciator {
  readonly cell: number;
  /** From 1. */
  readonly annunciator: number;
  readonly state: AnnunciatorState;
}

const keyOf = ({ cell, annunciator }: Annunciator): number => cell * ANNUNCIATORS + annunciator;

/** What a tube lights beside its characters. */
export class TubeMarks {
  private cursors: Kept<Cursor>[] = [];
  /** Oldest first, and only those of which something is still in force. */
  private settings: Kept<readonly Annunciator[]>[] = [];

  get cursor(): Cursor | undefined {
    return this.cursors[0]?.made;
  }

  /** By cell, A1 first. */
  annunciators(): Map<number, AnnunciatorState[]> {
    const cells = new Map<number, AnnunciatorState[]>();
    for (const { cell, annunciator, state } of this.settings.flatMap(({ made }) => made)) {
      const states = cells.get(cell) ?? times(ANNUNCIATORS, (): AnnunciatorState => 'off');
      cells.set(cell, states.with(annunciator - 1, state));
    }
    return cells;
  }

  setCursor(cursor: Kept<Cursor>): void {
    this.cursors = [cursor];
  }

  setAnnunciators(newest: Kept<readonly Annunciator[]>): void {
    const taken = new Set<number>();
    const isInForce = ({ made }: Kept<readonly Annunciator[]>): boolean => {
      const before = taken.size;
      for (const each of made) taken.add(keyOf(each));
      return taken.size > before;
    };
    this.settings = [...this.settings, newest].reverse().filter(isInForce).reverse();
  }

  /** A cursor that was cleared stays off. */
  reviseCursor(owner: string, remake: Remake<Cursor>): void {
    const on = this.cursor?.on ?? false;
    this.cursors = revised(this.cursors, owner, remake).map((kept) => ({ ...kept, made: { ...kept.made, on } }));
  }

  reviseAnnunciators(owner: string, remake: Remake<readonly Annunciator[]>): void {
    this.settings = revised(this.settings, owner, remake);
  }

  forget(owner: string): void {
    this.cursors = this.cursors.filter((kept) => kept.owner !== owner);
    this.settings = this.settings.filter((kept) => kept.owner !== owner);
  }

  clear(): void {
    this.cursors = this.cursors.map((kept) => ({ ...kept, made: { ...kept.made, on: false } }));
    this.settings = [];
  }
}
