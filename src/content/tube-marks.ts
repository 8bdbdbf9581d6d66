import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Annunciator, Cursor } from '../display/tube-marks';
import { at } from '../input/arrays';

/** The cursor, while this node was the last to set it. */
export class CursorMark implements Content<Cursor> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(made: Cursor, message: Message): void {
    this.display.marks.setCursor({ owner: this.owner, message, made });
    this.display.takeBack('cursor');
  }

  revise(remake: Remake<Cursor>): void {
    this.display.marks.reviseCursor(this.owner, remake);
  }
}

/** The annunciators that one node set. */
export class AnnunciatorMarks implements Content<readonly Annunciator[]> {
  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(made: readonly Annunciator[], message: Message): void {
    const { marks, geometry, units } = this.display;
    marks.setAnnunciators({ owner: this.owner, message, made });
    for (const { cell } of made) {
      const { unit, digit } = at(geometry.places, cell);
      at(units, unit).rawWrites.release((use) => use.role === 'annunciator' && use.digit === digit);
    }
  }

  revise(remake: Remake<readonly Annunciator[]>): void {
    this.display.marks.reviseAnnunciators(this.owner, remake);
  }
}
