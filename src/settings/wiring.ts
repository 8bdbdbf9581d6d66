import { hex, invalid } from '../input/errors';
import { LIMITS } from '../input/limits';
import type { Model } from '../models/models';
import { addressRange, type ChipOptions } from './chip-options';

/** The way to a row of chips. */
export interface Wiring {
  readonly bus: number;
  /** The chip selects or I2C addresses, from left to right. Each leads to `chain` chips. */
  readonly targets: readonly number[];
  readonly readable: boolean;
}

export const USUAL_BUS = { spi: 0, i2c: 1 } as const;

/** On a Raspberry Pi 5 this SPI bus leads to the boot EEPROM. */
export const BOOT_EEPROM_BUS = 10;

function checkDistinct(name: string, targets: readonly number[], show: (target: number) => string): void {
  const twice = targets.find((target, index) => targets.indexOf(target) !== index);
  if (targets.length > 0 && twice === undefined) return;
  const cause = twice === undefined ? 'is empty' : `names ${show(twice)} twice`;
  throw invalid(name, targets.map(show).join(', '), cause, 'a different one for each chip');
}

function readAddresses(options: ChipOptions, [first, last]: readonly [number, number]): readonly number[] {
  const addresses = options.address ?? [first];
  const isValid = (address: number): boolean => address >= first && address <= last;
  for (const address of addresses.filter((each) => !isValid(each))) {
    if (isValid(address >> 1)) throw invalid('address', hex(address), 'is the 8-bit form', hex(address >> 1));
    const wanted = `${addressRange([first, last])}, with its 0x`;
    throw invalid('address', address, `is ${hex(address)}, and not one of this chip's`, wanted);
  }
  checkDistinct('address', addresses, hex);
  return addresses;
}

function checkSpi(name: string, maxSpeedHz: number, mostChips: number, options: ChipOptions): void {
  const { bus, chipSelect, chain, speedHz } = options;
  checkDistinct('chipSelect', chipSelect, String);
  if (speedHz > maxSpeedHz) {
    throw invalid('speedHz', speedHz, `is past the ${name}'s ${maxSpeedHz / 1e6} MHz`, `at most ${maxSpeedHz}`);
  }
  if (bus === BOOT_EEPROM_BUS && options.backend === 'hardware') {
    throw invalid('bus', bus, "leads to a Raspberry Pi 5's boot EEPROM", 'the bus of the pin header, usually 0');
  }
  if (chain * chipSelect.length > mostChips) {
    throw invalid('chain', chain, `makes ${chain * chipSelect.length} chips`, `at most ${mostChips} in all`);
  }
  if (options.readback && chipSelect.length > 1) {
    const cause = 'cannot work with several chip selects, because DOUT never floats';
    throw invalid('readback', true, cause, 'one chain on one chip select, or turn readback off');
  }
}

export function readWiring({ name, chip }: Model, options: ChipOptions): Wiring {
  const bus = options.bus ?? USUAL_BUS[chip.bus.kind];
  if (chip.bus.kind === 'i2c') return { bus, targets: readAddresses(options, chip.bus.addresses), readable: true };
  checkSpi(name, chip.bus.maxSpeedHz, chip.features.includes('matrix') ? LIMITS.modules : LIMITS.chips, options);
  return { bus, targets: options.chipSelect, readable: options.readback };
}
