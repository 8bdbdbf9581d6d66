import type { RegisterUse } from '../chips/chip';
import { FONT_RAM, SET_POINTER, type RegisterImage, type Shadow } from '../chips/register-image';

interface RawWrite {
  readonly owner: string;
  readonly value: number;
  readonly use: RegisterUse;
  /** What the nodes wanted there when it was made. */
  replaced?: number;
}

/** One chip's raw writes. Each lies over the wanted image, and so survives a refresh, until a node takes it back. */
export class RawWrites {
  private readonly writes = new Map<number, RawWrite>();
  private fontPointer = 0;

  get any(): boolean {
    return this.writes.size > 0;
  }

  write(owner: string, register: number, value: number, use: RegisterUse): void {
    if (use.role === 'font') return this.writeFont(owner, value, use);
    for (const address of use.role === 'digit' ? use.stores : [register])
      this.writes.set(address, { owner, value, use });
  }

  release(isTakenBack: (use: RegisterUse) => boolean): void {
    for (const [address, { use }] of this.writes) if (isTakenBack(use)) this.writes.delete(address);
  }

  forget(owner: string): void {
    for (const [address, write] of this.writes) if (write.owner === owner) this.writes.delete(address);
  }

  overlay(image: RegisterImage, shadow: Shadow): void {
    if (!this.any) return;
    for (const [address, write] of this.writes) {
      // A raw write reaches the chip even if the shadow says that the value is there already.
      if (write.replaced === undefined) shadow.dirty[address] = 1;
      write.replaced ??= image.get(address);
      if (write.replaced === image.get(address)) image.set(address, write.value);
      else this.writes.delete(address);
    }
  }

  /** The chip's own pointer moves with every upload and check, so raw writes have one of their own. */
  private writeFont(owner: string, value: number, use: RegisterUse): void {
    if (value & SET_POINTER) {
      this.fontPointer = value - SET_POINTER < FONT_RAM.length ? value - SET_POINTER : 0;
      return;
    }
    this.writes.set(FONT_RAM.base + this.fontPointer, { owner, value, use });
    this.fontPointer = (this.fontPointer + 1) % FONT_RAM.length;
  }
}
