import { remembered } from './remembered';
import type { Piece, Unit } from './time-fields';
import { readPattern } from './time-pattern';
import { offsetAt } from './time-zone';

interface Pattern {
  readonly pieces: readonly Piece[];
  readonly hasDay: boolean;
  readonly hasSeconds: boolean;
}

const patternOf = remembered((format): Pattern => {
  const pieces = readPattern(format);
  const shows = (unit: Unit): boolean => pieces.some((piece) => typeof piece !== 'string' && piece.unit === unit);
  return { pieces, hasDay: shows('day'), hasSeconds: shows('second') };
});

/** Writes a moment in a clock format such as `HH:mm`. Two of them can be compared as JSON. */
export class TimeFormat {
  readonly #pattern: Pattern;
  /** How often the text can change. Every zone in use is a whole number of minutes from UTC. */
  readonly stepMs: number;

  constructor(
    readonly format: string,
    readonly timeZone: string | undefined,
    readonly locale?: string,
  ) {
    this.#pattern = patternOf(format);
    this.stepMs = this.#pattern.hasSeconds ? 1000 : 60_000;
  }

  text(epochMs: number): string {
    const { pieces, hasDay } = this.#pattern;
    const offsetMs = offsetAt(epochMs, this.timeZone);
    const time = { date: new Date(epochMs + offsetMs), offsetMs, locale: this.locale ?? 'en-US', hasDay };
    return pieces.reduce<string>((text, piece) => text + (typeof piece === 'string' ? piece : piece.write(time)), '');
  }
}
