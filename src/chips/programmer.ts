import { writeWord, type Word } from '../bus/channel';
import { NONE, SET_POINTER, type PointerRam, type RegisterImage, type Shadow } from './register-image';

export interface ProgramMode {
  /** Blinking starts again from its first phase. */
  readonly restartBlink: boolean;
  /** Registers next to each other are cheaper to write together. */
  readonly bursts: boolean;
  /** Raw writes are in force, so not even a register that does not matter may change. */
  readonly hasRawWrites: boolean;
  /** What the chip has locked may have arrived with bit errors. */
  readonly mayBeLockedWrong: boolean;
}

/** Collects the words that take a chip from its shadow to the wanted image, and keeps the shadow in step. */
export class Programmer {
  readonly words: Word[] = [];

  constructor(
    private readonly image: RegisterImage,
    private readonly shadow: Shadow,
    readonly mode: ProgramMode,
  ) {}

  wanted(address: number): number {
    return this.image.get(address);
  }

  held(address: number): number {
    return this.shadow.get(address);
  }

  /** Whether any of `length` addresses is believed to be wrong. */
  differs(first: number, length = 1): boolean {
    for (let address = first; address < first + length; address++) {
      const wanted = this.wanted(address);
      if (wanted !== NONE && wanted !== this.held(address)) return true;
    }
    return false;
  }

  /** Whether it is wrong or dirty. */
  due(address: number): boolean {
    const wanted = this.wanted(address);
    return wanted !== NONE && (wanted !== this.held(address) || this.shadow.dirty[address] === 1);
  }

  markDirty(first: number, length = 1): void {
    for (let address = first; address < first + length; address++) {
      if (this.wanted(address) !== NONE) this.shadow.dirty[address] = 1;
    }
  }

  /** Writes the wanted value of each register that is due. */
  put(...registers: readonly number[]): void {
    for (const register of registers) if (this.due(register)) this.write(register, this.wanted(register));
  }

  putRun(first: number, length: number): void {
    for (let register = first; register < first + length; register++) {
      if (this.due(register)) this.write(register, this.wanted(register));
    }
  }

  write(register: number, value: number): void {
    this.emit(register, value);
    this.note(register, value);
  }

  /** Sends a word whose effect the caller notes. */
  emit(register: number, value: number): void {
    this.words.push(writeWord(register, value));
  }

  note(address: number, value: number): void {
    this.shadow.set(address, value);
    this.shadow.dirty[address] = 0;
  }

  /** The pointer cannot be read, so it is set before each run of bytes. */
  putRam({ register, base, length }: PointerRam): void {
    const { values: wanted } = this.image;
    let pointer = NONE;
    for (let index = 0; index < length; index++) {
      // Most of a RAM does not matter, so that is ruled out first.
      if (wanted[base + index] === NONE || !this.due(base + index)) continue;
      if (pointer !== index) this.emit(register, SET_POINTER | index);
      this.emit(register, this.wanted(base + index));
      this.note(base + index, this.wanted(base + index));
      pointer = index + 1;
    }
  }
}
