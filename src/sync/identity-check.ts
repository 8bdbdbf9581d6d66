import { BusError } from '../bus/bus-error';
import { readWord, type Channel } from '../bus/channel';
import type { Signature } from '../chips/chip';
import { hex } from '../input/errors';

/**
 * How often the zero registers are read before each reading of the others. An EEPROM with two address bytes answers
 * every read with its next bytes, and the uneven steps keep records of one length from looking alike each time.
 */
const ZERO_READS = [1, 1, 2];

const REMEDY = "Nothing was written. Check the chip's address, or turn verifyChip off if you are sure.";

/** What answers does not read like the chip. */
export class ForeignDeviceError extends BusError {
  constructor(device: string, explanation: string) {
    super(device, 'probably an EEPROM', explanation);
  }
}

/** Tells a chip from an EEPROM at the same address, by reading only. */
export class IdentityCheck {
  /** Each further try would be another chance for an EEPROM to pass. */
  private refusal: ForeignDeviceError | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly signature: Signature,
    private readonly readMasks: Readonly<Record<number, number>> = {},
    /** Outlives a redeploy, unlike a refusal. */
    public hasPassed = false,
  ) {}

  /** Rejects with a `BusError` unless the device may be written. */
  async run(): Promise<void> {
    if (this.refusal) throw this.refusal;
    const first = new Map<readonly number[], number[]>();
    for (const zeroReads of ZERO_READS) {
      for (let count = 0; count < zeroReads; count++) await this.expectZeros();
      for (const registers of this.signature.steady) {
        const values = await this.read(registers);
        const before = first.get(registers) ?? values;
        if (String(values) !== String(before)) this.refuse(registers, `${list(before)} and then ${list(values)}`);
        first.set(registers, before);
      }
    }
    // This is not held against the device: it is also what a sound chip gives while SDA is shorted.
    if (![...first.values()].flat().some(Boolean)) {
      const found = 'Every register reads zero, as in an empty EEPROM, or with SDA held low';
      throw new ForeignDeviceError(this.channel.name, `${found}. Check SDA for a short. ${REMEDY}`);
    }
    this.hasPassed = true;
  }

  /** Gives a refused device another try. */
  allowRetry(): void {
    this.refusal = undefined;
  }

  private async expectZeros(): Promise<void> {
    const values = await this.read(this.signature.zero);
    if (values.some(Boolean)) this.refuse(this.signature.zero, `${list(values)}, not zero`);
  }

  /** One transfer, judged before the next begins, so that a bus error cannot wipe out what was seen. */
  private async read(registers: readonly number[]): Promise<number[]> {
    const answers = (await this.channel.exchange([registers.map(readWord)], false)).flat();
    return registers.map((register, index) => (answers[index] ?? 0) & (this.readMasks[register] ?? 0xff));
  }

  /** A device that has passed before is more likely the chip behind a bad wire, and must heal by itself. */
  private refuse([register = 0]: readonly number[], values: string): never {
    const retry = this.hasPassed ? '' : ' To try again, deploy, or send "refresh" to max-control.';
    const explanation = `Registers from ${hex(register)} read ${values}. ${REMEDY}${retry}`;
    const error = new ForeignDeviceError(this.channel.name, explanation);
    if (!this.hasPassed) this.refusal = error;
    throw error;
  }
}

function list(values: readonly number[]): string {
  return values.map(hex).join(' ');
}
