import { NO_OP, type Word } from '../bus/channel';
import type { Frame } from '../bus/frames';
import { DisplayError } from '../input/errors';

/** A run of chips that one node drives: positions on an SPI chain, or the only one at an I2C address. */
export interface Claim {
  /** The channel's name. */
  readonly device: string;
  readonly owner: string;
  readonly first: number;
  /** For each chip, the word that gives it a DOUT pin, or a no-op. */
  readonly wakeWords: readonly Word[];
  readonly chainLength: number;
  /** The SPI bus whose MISO the chain's last DOUT drives, if it is read back. */
  readonly misoBus: number | undefined;
  readonly spiMode: number;
  /** Every frame passes through every chip of a chain, so each node's clock must suit them all. */
  readonly speedHz: number;
  readonly maxSpeedHz: number;
}

export function shareChips(a: Claim, b: Claim): boolean {
  const [aEnd, bEnd] = [a.first + a.wakeWords.length, b.first + b.wakeWords.length];
  return a.device === b.device && a.first < bEnd && b.first < aEnd;
}

function conflict(held: Claim, wanted: Claim): string | undefined {
  if (held.device !== wanted.device) return undefined;
  if (shareChips(held, wanted)) {
    return 'already drives that chip. Let all nodes use one max-chip, or give this one its own place on the bus';
  }
  if (held.chainLength !== wanted.chainLength) {
    const counts = `${held.chainLength} devices on that chain, and this one ${wanted.chainLength}`;
    return `counts ${counts}. Make chainBefore + chain + chainAfter the same in both`;
  }
  const limit = Math.min(held.maxSpeedHz, wanted.maxSpeedHz);
  if (Math.max(held.speedHz, wanted.speedHz) > limit) {
    return `shares that chain, whose slowest chip takes ${limit / 1e6} MHz. Keep speedHz within that in both`;
  }
  return held.spiMode === wanted.spiMode ? undefined : `uses SPI mode ${held.spiMode} there. Use the same spiMode`;
}

function misoConflict(held: Claim, wanted: Claim): string | undefined {
  if (held.misoBus === undefined || held.misoBus !== wanted.misoBus || held.device === wanted.device) return undefined;
  const cause = `has readback on ${held.device}, and DOUT never floats, so two would fight over MISO`;
  return `${cause}. Wire only one to MISO and turn readback off in the other, or use another bus`;
}

/** Who drives which chip. */
export class Claims {
  private held: Claim[] = [];

  /** Takes all or none. */
  take(claims: readonly Claim[]): void {
    for (const wanted of claims) {
      for (const held of this.held) {
        const cause = conflict(held, wanted) ?? misoConflict(held, wanted);
        if (cause) throw new DisplayError('BAD_CONFIG', `${wanted.device}: the max-chip "${held.owner}" ${cause}.`);
      }
    }
    this.held.push(...claims);
  }

  release(claims: readonly Claim[]): void {
    this.held = this.held.filter((claim) => !claims.includes(claim));
  }

  /** Whether a frame for these chips could not upset another node's. */
  isFree(claim: Claim): boolean {
    return this.held.every((held) => conflict(held, claim) === undefined);
  }

  /** The wake words of every node on the chain, since one node's chips may be the way to another's. */
  wakeFrame(own: Claim): Frame {
    const frame = new Array<Word>(own.chainLength).fill(NO_OP);
    for (const { device, first, wakeWords } of [...this.held, own]) {
      if (device === own.device) frame.splice(first, wakeWords.length, ...wakeWords);
    }
    return frame;
  }
}
