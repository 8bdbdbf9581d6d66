import { constants } from 'node:os';
import { at } from '../input/arrays';
import { DisplayError } from '../input/errors';

export type BusKind = 'spi' | 'i2c';

export class BusError extends DisplayError {
  constructor(
    readonly device: string,
    /** A few words, for a node's status. */
    readonly summary: string,
    readonly explanation: string,
  ) {
    super('BUS', `${device}: ${summary}. ${explanation}`);
  }

  /** The same for as long as one fault lasts, whatever values the message quotes. */
  get key(): string {
    return `${this.device}: ${this.summary}`;
  }
}

/** A fault of the bus or the host, which every chip there meets alike. */
class WholeBusError extends BusError {
  override get key(): string {
    return this.summary;
  }
}

/** Makes one error of those that the chips of one bus have in common. It names each device file. */
export function mergeFaults(faults: BusError[]): BusError[] {
  if (faults.length < 2) return faults;
  const merged = new Map<string, BusError>();
  for (const { key, summary, explanation } of faults) {
    if (merged.has(key)) continue;
    const alike = faults.filter((fault) => fault.key === key);
    const devices = [...new Set(alike.map(({ device }) => device))];
    merged.set(key, devices.length > 1 ? new WholeBusError(devices.join(', '), summary, explanation) : at(alike, 0));
  }
  return [...merged.values()];
}

/** The chip was repaired, and read back wrong once more. */
export class WrongReadingError extends BusError {
  constructor(device: string, kind: BusKind) {
    const remedy =
      kind === 'i2c'
        ? 'Check SDA for a short to ground, the pull-ups, the level shifter and the supply.'
        : 'Lower speedHz, and check the wires, the level shifters and the supply.';
    super(device, 'reads back wrong', `The chip does not keep what it is sent, even after a repair. ${remedy}`);
  }
}

/** The transfer worked, but what came back on MISO is not a chip's answer. Writes may still arrive. */
export class SilentChipError extends BusError {
  constructor(device: string, position: number) {
    super(
      device,
      'no answer on DOUT',
      `Device ${position} of the chain did not answer a read. Check its power and the wire from the last DOUT to ` +
        'MISO, or turn readback off.',
    );
  }
}

const { EACCES, EBUSY, EINVAL, EIO, ENOENT, ENXIO, EPERM, ETIMEDOUT } = constants.errno;
const EREMOTEIO = 121;

const ADDONS: Record<BusKind, string> = { spi: 'spi-device', i2c: 'i2c-bus' };

function systemFields(error: unknown): Pick<NodeJS.ErrnoException, 'code' | 'errno'> {
  return typeof error === 'object' && error !== null ? error : {};
}

/** The addons give the number with either sign, and sometimes no `code`. */
function errnoOf(error: unknown): number {
  return Math.abs(systemFields(error).errno ?? 0);
}

function firstLine(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\n[^]*/, '');
}

type Explanation = [summary: string, explanation: string];

function explainBus(error: unknown, kind: BusKind): Explanation | undefined {
  const errno = errnoOf(error);
  const bus = kind.toUpperCase();
  if (errno === ENOENT) {
    const how = `raspi-config or dtparam=${kind === 'spi' ? 'spi' : 'i2c_arm'}=on`;
    const cause = `The system has no such ${kind === 'spi' ? 'bus or chip select' : 'bus'}`;
    const remedy = `Enable ${bus} (${how}) and reboot, or check the bus settings, or use the emulator`;
    return [kind === 'spi' ? 'no such device' : 'no such bus', `${cause}. ${remedy}.`];
  }
  if (errno === EACCES) {
    return ['no permission', `Add Node-RED's user to the group ${kind} (sudo usermod -aG ${kind} USER) and reboot.`];
  }
  if (errno === EPERM) return ['not permitted', 'Pass the device to the container (docker run --device).'];
  if (errno === ETIMEDOUT) return ['timed out', 'Check the wires for a short, and that the bus has its pull-ups.'];
  return undefined;
}

function explainDevice(error: unknown, kind: BusKind): Explanation {
  const errno = errnoOf(error);
  if (errno === EBUSY) {
    return ['in use', 'A kernel driver, such as at24 for an EEPROM, holds it. Unload that driver, or move the chip.'];
  }
  if (kind === 'i2c' && [EREMOTEIO, ENXIO, EIO].includes(errno)) {
    return ['no acknowledge', "Check the chip's power, the wires, and the address that pins AD1 and AD0 give it."];
  }
  return ['transfer failed', `The system says "${firstLine(error)}". Check the wires and the bus settings.`];
}

/** `device` is the chip's place, and `path` the device file, which on I2C is that of the whole bus. */
export function toBusError(error: unknown, kind: BusKind, device: string, path: string): BusError {
  if (error instanceof BusError) return error;
  const ofBus = explainBus(error, kind);
  return ofBus ? new WholeBusError(path, ...ofBus) : new BusError(device, ...explainDevice(error, kind));
}

/** For a failure to set an open device's mode. */
export function toModeError(error: unknown, mode: number, path: string): BusError {
  if (errnoOf(error) !== EINVAL) return toBusError(error, 'spi', path, path);
  const cause = 'This controller does not have it, as SPI1 and SPI2 of a Raspberry Pi 4 or older do not';
  return new WholeBusError(path, `SPI mode ${mode} refused`, `${cause}. Set spiMode to 0, or use bus 0.`);
}

/** For a failure to load the native addon. */
export function toAddonError(error: unknown, kind: BusKind, device: string): BusError {
  const addon = ADDONS[kind];
  const { code } = systemFields(error);
  const rebuild = `run "npm rebuild ${addon}" in Node-RED's user folder, and restart Node-RED`;
  if (firstLine(error).includes('Could not locate the bindings file')) {
    const remedy = `Allow its install script ("npm install-scripts approve ${addon}"), ${rebuild}.`;
    return new WholeBusError(device, `${addon} is not built`, remedy);
  }
  if (code === 'MODULE_NOT_FOUND') {
    const remedy =
      'Its build probably failed. Install a compiler (sudo apt install build-essential), run ' +
      '"npm install spi-device i2c-bus" in Node-RED\'s user folder, and restart Node-RED.';
    return new WholeBusError(device, `${addon} is not installed`, remedy);
  }
  const remedy = `The system says "${firstLine(error)}". It works on Linux only. If Node was upgraded, ${rebuild}.`;
  return new WholeBusError(device, `${addon} does not load`, remedy);
}

export function loadAddon(kind: BusKind, device: string): unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- optional, so loaded at first use
    return require(ADDONS[kind]);
  } catch (error) {
    throw toAddonError(error, kind, device);
  }
}
