import type { Word } from '../bus/channel';
import type { Columns } from '../glyphs/glyph';
import type { Digit } from './digit';
import type { Programmer } from './programmer';
import type { RegisterImage } from './register-image';
import type { Port, PortMode, TubeSetup, TubeState } from './tube';

export type Feature =
  /** Has a DOUT, so other devices can follow it on a chain. */
  | 'chain'
  | 'read'
  /** Blinks by itself between digit planes P0 and P1. */
  | 'planes'
  | 'digitIntensity'
  | 'invert'
  | 'bicolor'
  | 'segments'
  /** Shows 5×7 characters from a ROM and a font RAM. */
  | 'font'
  /** Each digit register is eight dots of an 8×8 module. */
  | 'matrix'
  /** Drives a vacuum-fluorescent tube: output map, cursor, annunciators and ports. */
  | 'tube';

/** What the settings fix about one chip. */
export interface ChipSetup {
  /** Digit registers that have a digit wired to them; on a tube, its grids. */
  readonly digits: number;
  /** Digit registers that are scanned, and so must hold something. */
  readonly scanned: number;
  readonly rows: number;
  /** Whether a chip that may have lost power unnoticed gets its set-up again before it is switched on or locked. */
  readonly expectsPowerLoss: boolean;
  readonly tube?: TubeSetup;
}

/** What one chip should show. */
export interface ChipState {
  readonly running: boolean;
  readonly testing: boolean;
  readonly fastBlink: boolean;
  /** Every scanned digit, row after row. */
  readonly digits: readonly Digit[];
  /** The second blink phase, if the chip is to blink by itself. */
  readonly alternate: readonly Digit[] | undefined;
  /** For each scanned digit. They are all alike unless the chip has `digitIntensity`. */
  readonly levels: readonly number[];
  /** The font slots that matter. */
  readonly font: readonly (Columns | undefined)[];
  readonly tube: TubeState;
}

/** What a register is for, which decides what a raw write may do to it. */
export type RegisterUse =
  | { readonly role: 'no-op' | 'setting' | 'font' | 'test' | 'decode' | 'cursor' }
  | { readonly role: 'intensity'; readonly nibbles: 1 | 2 }
  | { readonly role: 'digit'; readonly digit: number; readonly row: number; readonly stores: readonly number[] }
  | { readonly role: 'annunciator'; readonly digit: number }
  | { readonly role: 'port'; readonly port: Port; readonly modes: readonly PortMode[] };

/** The constants of a datasheet's design formulas. */
export interface Electrical {
  readonly oscillator: { kF: number; strayPf: number; kiloOhms: number; picofarads: number; minMHz: number };
  readonly leds?: {
    readonly kI: number;
    readonly supplyMa: number;
    readonly segmentsAtOnce: number;
    readonly packages: readonly {
      name: string;
      limitMw: number;
      deratingMwPerC: number;
      /** The air temperatures that this grade of the part is rated for. */
      ambientC: { least: number; most: number };
    }[];
  };
}

/** What tells a chip from an EEPROM, in runs of registers that one transfer reads. */
export interface Signature {
  /** These always read as zero. */
  readonly zero: readonly number[];
  /** These change only when they are written, and power up with something other than zero among them. */
  readonly steady: readonly (readonly number[])[];
}

/** What a chip draws from its supply. */
export interface Supply {
  readonly idleMilliamps: number;
  readonly intensityRegister: number;
  /** The share of its digit's time for which an LED is driven. */
  duty(level: number): number;
  /** For each digit register, the most LEDs that these registers may light, also while they replace `before`. */
  litLeds(registers: RegisterImage, before?: RegisterImage): number[];
}

/** All that the rest of the package knows about a model. Everything in it is pure. */
export interface Chip {
  readonly bus:
    | {
        readonly kind: 'spi';
        readonly maxSpeedHz: number;
        /** The clock up to which the next device of a chain is sure to read DOUT, where that is lower. */
        readonly chainSpeedHz?: number;
      }
    | {
        readonly kind: 'i2c';
        readonly addresses: readonly [first: number, last: number];
        readonly autoIncrement: (register: number) => number;
        readonly signature: Signature;
      };
  readonly features: readonly Feature[];
  readonly digits: { readonly most: number; readonly usual: number };
  /** How many digits it can scan, in which steps, and the fewest that it scans unless told otherwise. */
  readonly scan?: { readonly most: number; readonly step: number; readonly safe: number };
  /** The highest intensity level that is no brighter than the display test. */
  readonly testLevel: number;
  readonly electrical?: Electrical;
  readonly supply?: Supply;
  /** The addresses that its image needs: its registers, and any RAM behind them. */
  readonly imageSize: number;
  /** Fills an empty image. What it leaves out does not matter to the picture. */
  encode(state: ChipState, setup: ChipSetup, image: RegisterImage): void;
  /** Writes what differs, in an order that is safe from any state and shows nothing wrong on the way. */
  program(out: Programmer, setup: ChipSetup): void;
  /** Undefined for a reserved or undocumented register. */
  registerUse(register: number, setup: ChipSetup): RegisterUse | undefined;
  /** The bits of a register that read back as written, where that is not all eight. */
  readonly readMasks?: Readonly<Record<number, number>>;
  /** The word that gives the chip a DOUT pin, if it needs one. */
  wakeWord?(setup: ChipSetup): Word | undefined;
}
