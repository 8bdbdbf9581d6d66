import type { DurationUnit } from './duration';
import type { Numeral } from './numeral';
import type { TimeFormat } from './time-format';

export const KINDS = ['auto', 'text', 'number', 'duration', 'time'] as const;

/** What one row is to show. It is formatted only when it is drawn, so a value that is replaced costs little. */
export type Value =
  | { readonly kind: 'text'; readonly text: string }
  /** `unit` is the one that came with it. */
  | { readonly kind: 'number'; readonly number: number | Numeral; readonly unit?: string }
  | { readonly kind: 'duration'; readonly seconds: number }
  | { readonly kind: 'time'; readonly epochMs: number; readonly format: TimeFormat }
  | { readonly kind: 'missing'; readonly unit?: string };

export interface ValueStyle {
  readonly kind: (typeof KINDS)[number];
  readonly placeholder: string | undefined;
  readonly locale: string | undefined;
  readonly entities: boolean;
  readonly durationUnit: DurationUnit;
  readonly format: string;
  readonly timeZone: string | undefined;
  readonly prefix: string;
  readonly suffix: string;
  readonly decimals: number | undefined;
  readonly grouping: boolean;
  readonly zeroPad: boolean;
  readonly radix: 10 | 16;
  readonly overflow: 'scroll' | 'clip' | 'shrink';
}

/** The place for a value, in cells or in dots. */
export interface Room {
  readonly width: number;
  readonly hasSegments: boolean;
  measure(text: string): number;
}

/** The longest form of a value that fits. If none does, it is the value in full, which is too long. */
export interface Fitted {
  readonly text: string;
  readonly align: 'left' | 'right';
  /** The start of the text that would read as another value if it were cut. */
  readonly uncut: string;
}

export function isEmpty(values: readonly Value[]): boolean {
  return values.every((value) => value.kind === 'text' && value.text === '');
}
