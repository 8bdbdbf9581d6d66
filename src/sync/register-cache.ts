import { readWord, writeWord, type Word } from '../bus/channel';
import type { Chip, ChipSetup } from '../chips/chip';
import { Programmer } from '../chips/programmer';
import { FONT_RAM, MAP_RAM, NONE, RegisterImage, REGISTERS, SET_POINTER, Shadow } from '../chips/register-image';
import { at, range } from '../input/arrays';

/** The words that read these addresses of an image, in order. */
export function readScript(addresses: readonly number[]): Word[] {
  return addresses.flatMap((address, index) => {
    if (address < REGISTERS) return [readWord(address)];
    const { register, base } = address < MAP_RAM.base ? FONT_RAM : MAP_RAM;
    const pointerIsThere = address > base && addresses[index - 1] === address - 1;
    return [...(pointerIsThere ? [] : [writeWord(register, SET_POINTER | (address - base))]), readWord(register)];
  });
}

/** One chip as it should be, and as it is believed to be. */
export class RegisterCache {
  readonly image: RegisterImage;
  /** Set while the image holds raw writes. */
  hasRawWrites = false;
  /** Set for the first write to a write-only chip at another clock or in another SPI mode. */
  mayBeLockedWrong = false;

  constructor(
    private readonly chip: Chip,
    readonly setup: ChipSetup,
    readonly shadow = new Shadow(chip.imageSize),
  ) {
    this.image = new RegisterImage(chip.imageSize);
  }

  /** The words that make the chip match the image. The shadow assumes that they arrive. */
  program(restartBlink: boolean, shadow = this.shadow): Word[] {
    const { hasRawWrites, mayBeLockedWrong } = this;
    const mode = { restartBlink, bursts: this.chip.bus.kind === 'i2c', hasRawWrites, mayBeLockedWrong };
    const out = new Programmer(this.image, shadow, mode);
    this.chip.program(out, this.setup);
    return out.words;
  }

  /** The word, if any, that makes one register match the image. */
  programOnly(register: number): Word[] {
    const value = this.image.get(register);
    if (value === this.shadow.get(register)) return [];
    this.shadow.set(register, value);
    return [writeWord(register, value)];
  }

  /** The addresses on which the picture depends. */
  relevant(): number[] {
    return range(this.chip.imageSize).filter((address) => this.image.get(address) !== NONE);
  }

  /** For a chip that cannot be asked: everything is written again, as the values that it should hold already. */
  markAllDirty(): void {
    const { image, shadow } = this;
    for (let address = 0; address < this.chip.imageSize; address++) {
      if (image.get(address) === NONE) shadow.set(address, NONE);
      else shadow.dirty[address] = 1;
    }
  }

  /** Makes the image want of each output pin what an earlier image of the same chip did. */
  keepPorts(earlier: RegisterImage): void {
    for (const register of range(REGISTERS)) {
      const isPort = this.chip.registerUse(register, this.setup)?.role === 'port';
      if (isPort && earlier.get(register) !== NONE) this.image.set(register, earlier.get(register));
    }
  }

  /** Takes what the chip answered into the shadow. Returns whether it contradicts what was believed. */
  learn(addresses: readonly number[], answers: readonly number[]): boolean {
    let surprised = false;
    for (const [index, address] of addresses.entries()) {
      const mask = address < REGISTERS ? (this.chip.readMasks?.[address] ?? 0xff) : 0x7f;
      const [believed, actual] = [this.shadow.get(address), at(answers, index) & mask];
      if (believed !== NONE && (believed & mask) === actual) continue;
      this.shadow.set(address, actual);
      surprised ||= believed !== NONE;
    }
    if (surprised) this.forgetIrrelevant();
    return surprised;
  }

  /** Cached glyphs that are out of view are neither read nor rewritten, so they cannot be trusted either. */
  forgetIrrelevant(): void {
    for (let address = 0; address < this.chip.imageSize; address++) {
      if (this.image.get(address) === NONE) this.shadow.set(address, NONE);
    }
  }
}
