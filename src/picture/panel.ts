import type { DigitLook } from '../emulator/look';

export type PanelStyle = 'segments' | 'turned-segments' | 'dots' | 'tube' | 'modules';

export interface PanelCell {
  /** On a bicolour display, the green LEDs. */
  readonly digit: DigitLook;
  /** Only on a bicolour display. */
  readonly red?: DigitLook;
}

export interface PanelRow {
  readonly cells: readonly PanelCell[];
  /** The extra elements that each cell has, lit or not. */
  readonly hasPoint: boolean;
  readonly hasCursor: boolean;
  /** Bit 0 is A1. */
  readonly hasAnnunciators: number;
}

/** A whole display, with its cells from left to right. */
export interface Panel {
  readonly style: PanelStyle;
  readonly rows: readonly PanelRow[];
  readonly phaseMs: number;
  readonly online: boolean;
  /** What the display says, for screen readers. It comes from users. */
  readonly label: string;
}
