import type { RegisterUse } from '../chips/chip';
import { FONT_RAM, MAP_RAM } from '../chips/register-image';
import type { Display } from '../display/display';
import { at, range } from '../input/arrays';
import { DisplayError, hex, invalid } from '../input/errors';
import { findChoice, whole } from '../input/parsers';
import { need } from '../models/models';
import type { Target } from './action';
import { needFreePort } from './port';

const byte = whole(0, 255);

function findRegister(raw: unknown, name: string, { settings }: Display, unit: number): [number, RegisterUse] {
  const { model, setups } = settings;
  const register = byte(raw, name);
  const use = register < 0x80 ? model.chip.registerUse(register, at(setups, unit)) : undefined;
  if (use) return [register, use];
  throw invalid(name, hex(register), `is reserved or undocumented on the ${model.name}`, 'a register of its datasheet');
}

/** A register, `"font"` or `"map"`, from the chip itself. */
export function readRegister(what: unknown, unit: number, { display, driver }: Target): Promise<number | number[]> {
  const { model, wiring } = display.settings;
  need(model, 'read', 'way to be read');
  if (!wiring.readable) {
    const remedy = "Wire the last DOUT to MISO, and turn on readback in the chip's settings";
    throw new DisplayError('UNSUPPORTED', `This ${model.name} cannot be read. ${remedy}.`);
  }
  const memory = findChoice(['font', 'map'] as const, what);
  if (memory === 'map') need(model, 'tube', 'output map');
  if (!memory) return driver.read(unit, [findRegister(what, 'read', display, unit)[0]]).then((bytes) => at(bytes, 0));
  const { base, length } = memory === 'map' ? MAP_RAM : FONT_RAM;
  return driver.read(unit, range(length, base));
}

function refusal(register: number, cause: string): DisplayError {
  return new DisplayError('UNSUPPORTED', `Register ${hex(register)} cannot be written: ${cause}.`);
}

function cutToCeiling(value: number, nibbles: number, ceiling: number): number {
  const high = nibbles > 1 ? Math.min(value >> 4, ceiling) : 0;
  return (high << 4) | Math.min(value & 0x0f, ceiling);
}

/** A raw write, within the same guards as every other message. */
export function writeRegister(
  rawRegister: unknown,
  rawValue: unknown,
  unit: number,
  { display, nodeId }: Target,
): void {
  const [register, use] = findRegister(rawRegister, 'write', display, unit);
  const value = byte(rawValue, 'value');
  const { maxIntensity } = display.settings.options;
  const { ports, rawWrites } = at(display.units, unit);
  if (use.role === 'no-op') return;
  if (use.role === 'setting') throw refusal(register, "the chip's settings own it. Change it there");
  if (use.role === 'test' && value & 1 && display.testsInSoftware) {
    throw refusal(
      register,
      `the chip's own test ignores maxIntensity ${maxIntensity} and any maxMilliamps. Send "test" instead`,
    );
  }
  if (use.role !== 'port') {
    return rawWrites.write(
      nodeId,
      register,
      use.role === 'intensity' ? cutToCeiling(value, use.nibbles, maxIntensity) : value,
      use,
    );
  }
  needFreePort(display, unit, use.port);
  const mode = at(use.modes, value % use.modes.length);
  if (mode === 'filament') throw refusal(register, `${hex(value)} would start the filament drive. Set filamentDuty`);
  // As a port's mode and not as a raw write, so that a tone ends like any other.
  ports.set([use.port], mode, nodeId);
}
