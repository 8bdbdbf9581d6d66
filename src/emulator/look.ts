/** The elements of one digit that are lit. */
export interface Lit {
  /** 7 segments: one byte, a to g from bit 6 down. Dots: a byte for each column, bit 0 on top. */
  readonly shape: readonly number[];
  readonly point: boolean;
  readonly cursor: boolean;
  /** Bit 0 is A1. */
  readonly annunciators: number;
}

export interface DigitLook {
  /** The first and second half of the blink period. */
  readonly phases: readonly [Lit, Lit];
  /** The share of its time for which the digit is driven, in sixteenths. */
  readonly duty: number;
}

/** What someone in front of one chip's display sees. Digits that are shut down or not scanned are dark. */
export interface ChipLook {
  /** By row, then by digit register: every digit that the model can drive. */
  readonly rows: readonly (readonly DigitLook[])[];
  /** The length of one blink phase. */
  readonly phaseMs: number;
}

export interface NamedRegister {
  readonly address: number;
  /** As the datasheet's register map has it. */
  readonly name: string;
  readonly value: number;
}
