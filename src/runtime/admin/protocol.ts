import type { NamedRegister } from '../../emulator/look';
import type { Image } from '../../images/image';

// What the admin routes send. The editor imports these types too.

export interface Buses {
  readonly spi: readonly { readonly bus: number; readonly chipSelect: number }[];
  readonly i2c: readonly number[];
}

export interface LastError {
  /** One for each chip select or address at fault, with its remedy. */
  readonly messages: readonly string[];
  /** When it began and ended, in milliseconds since 1970. Invalid settings have neither. */
  readonly since?: number;
  readonly until?: number;
}

export interface ChipRow {
  readonly model: string;
  readonly chips: number;
  /** Empty with the emulator. */
  readonly devices: readonly string[];
  /** Whether an unplugged chip would go unnoticed. */
  readonly blind: boolean;
}

export interface DisplayReport {
  readonly id: string;
  /** Empty if the node has none. */
  readonly name: string;
  readonly status: 'invalid' | 'starting' | 'online' | 'off' | 'offline';
  /** Missing while the settings are invalid. */
  readonly row?: ChipRow;
  readonly svg?: string;
  readonly lastError?: LastError;
  /** Only on request. */
  readonly registers?: readonly NamedRegister[];
}

export interface DisplayEntry {
  readonly id: string;
  /** Changes whenever the report does. */
  readonly revision: string;
  /** Left out if the editor has this revision. */
  readonly report?: DisplayReport;
}

export interface Displays {
  readonly displays: readonly DisplayEntry[];
}

export interface IdentifyRequest {
  /** Of the `max-chip`. */
  readonly id: string;
  /** How many the asker takes the matrix to have. Without it, `identify` ends. */
  readonly modules?: number;
}

export interface IdentifyAnswer {
  /** `absent`: not deployed, or with invalid settings. `differs`: deployed with digits, or another number of modules. */
  readonly outcome: 'shown' | 'emulated' | 'ended' | 'absent' | 'differs' | 'off' | 'offline';
  /** The devices that show it, or the fault. */
  readonly detail?: string;
}

/** A value that JSON cannot hold. Bytes are in base64, also those of an image's frames. */
export type Packed =
  | { readonly $max: 'bytes' | 'date' | 'bigint' | 'number'; readonly text: string }
  | ({ readonly $max: 'image' } & Pick<Image, 'width' | 'height' | 'step' | 'frames'>);

export interface LastMessage {
  /** `none`: the node does not run, or has taken no message since it started. */
  readonly outcome: 'found' | 'none' | 'too-large';
  /** `{value, topic, overrides, lookups}`, in which any part may be `Packed`. */
  readonly json?: string;
}
