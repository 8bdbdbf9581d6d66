import { at } from '../input/arrays';
import type { Chip, RegisterUse } from './chip';
import { CONFIGURATION, DISPLAY_TEST, goDark, NO_OP, putConfiguration, TEST_LEVEL } from './configuration';
import { codeAndPoint, hasHex, hexAndPoint } from './digit';
import { encodePlanes, planeRegisterUse, putPlanes } from './planes';
import { NONE, REGISTERS } from './register-image';

const DECODE_MODE = 0x01;
const INTENSITY = 0x02;
const SCAN_LIMIT = 0x03;
const DIGIT_REGISTERS = 8;

const USES: Record<number, RegisterUse> = {
  [NO_OP]: { role: 'no-op' },
  [DECODE_MODE]: { role: 'decode' },
  [INTENSITY]: { role: 'intensity', nibbles: 1 },
  [SCAN_LIMIT]: { role: 'setting' },
  [CONFIGURATION]: { role: 'setting' },
  [DISPLAY_TEST]: { role: 'test' },
};

export const max6951: Chip = {
  bus: { kind: 'spi', maxSpeedHz: 26_000_000 },
  features: ['segments', 'planes'],
  digits: { most: 8, usual: 8 },
  scan: { most: DIGIT_REGISTERS, step: 1, safe: 4 },
  testLevel: TEST_LEVEL,
  imageSize: REGISTERS,
  electrical: {
    oscillator: { kF: 6720, strayPf: 3, kiloOhms: 56, picofarads: 27, minMHz: 1 },
    leds: {
      kI: 2240,
      supplyMa: 15,
      segmentsAtOnce: 8,
      packages: [
        { name: 'CEE (QSOP)', limitMw: 667, deratingMwPerC: 8.34, ambientC: { least: 0, most: 70 } },
        { name: 'EEE (QSOP)', limitMw: 667, deratingMwPerC: 8.34, ambientC: { least: -40, most: 85 } },
      ],
    },
  },

  encode(state, setup, image) {
    // The decoder serves both planes and has no blank, so a digit that blinks is sent as segments.
    let decoded = 0;
    state.digits.forEach((digit, index) => {
      if (hasHex(digit) && hasHex(state.alternate?.[index] ?? digit)) decoded |= 1 << index;
    });
    encodePlanes(state, image, (digit, index) => (decoded & (1 << index) ? hexAndPoint(digit) : codeAndPoint(digit)));
    image.set(DECODE_MODE, decoded);
    image.set(INTENSITY, at(state.levels, 0));
    image.set(SCAN_LIMIT, setup.scanned - 1);
  },

  program(out) {
    if (out.held(CONFIGURATION) === NONE) goDark(out);
    putPlanes(out, DIGIT_REGISTERS);
    out.put(DECODE_MODE, INTENSITY, SCAN_LIMIT);
    putConfiguration(out);
  },

  registerUse: (register) => USES[register] ?? planeRegisterUse(register, DIGIT_REGISTERS),
};

/** It lacks three digit drivers, but can still scan eight digits to match a MAX6951's brightness. */
export const max6950: Chip = { ...max6951, digits: { most: 5, usual: 5 } };
