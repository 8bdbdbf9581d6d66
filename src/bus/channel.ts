/** A 16-bit command: the register in the high byte, the data in the low one. The top bit asks for a read. */
export type Word = number;

export const NO_OP: Word = 0;
const READ = 0x8000;

export const writeWord = (register: number, value: number): Word => (register << 8) | value;
export const readWord = (register: number): Word => READ | (register << 8);
export const isRead = (word: Word): boolean => word >= READ;
export const registerOf = (word: Word): number => (word >> 8) & 0x7f;
export const valueOf = (word: Word): number => word & 0xff;

/** For each chip, what its reads gave. */
export type Answers = readonly (readonly number[])[];

/** The way to the chips behind one chip select or one I2C address. It opens its device when it first needs it. */
export interface Channel {
  /** As errors name it: `/dev/i2c-1 address 0x50`. */
  readonly name: string;
  /**
   * Runs one script for each chip. Rejects with a `BusError`.
   * `wake` first opens a way through chips that pass data on only once they are told to.
   */
  exchange(scripts: readonly (readonly Word[])[], wake: boolean): Promise<Answers>;
  /** Waits for what is under way, then releases the device. A later exchange opens it again. */
  close(): Promise<void>;
}

export interface SpiDevice {
  /** One call, with a chip select for each frame. With `listen` it returns MISO, good until the next call. */
  transfer(frames: Buffer, frameLength: number, listen: boolean): Promise<Uint8Array | undefined>;
  close(): Promise<void>;
}

export interface I2cDevice {
  write(bytes: Buffer): Promise<void>;
  /** The command byte, a repeated start, then up to 32 bytes. */
  read(command: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}
