import { range } from '../input/arrays';
import type { Chip, Electrical, RegisterUse } from './chip';
import {
  CONFIGURATION,
  DISPLAY_TEST,
  goDark,
  isConfigurationDue,
  NO_OP,
  putConfiguration,
  TEST_LEVEL,
} from './configuration';
import { codeAndInversion } from './digit';
import { encodeFont, putFont } from './font-ram';
import { BOTH, encodePlanes, P0, P1, planeRegisterUse, putPlanes, visibleRegisters } from './planes';
import { FONT_RAM, NONE } from './register-image';

const INTENSITY10 = 0x01;
const INTENSITY32 = 0x02;
const SCAN_LIMIT = 0x03;
const DIGIT_REGISTERS = 4;
const [SCAN_TWO, SCAN_FOUR] = [0, 1];

const shownRegisters = visibleRegisters(DIGIT_REGISTERS);

const USES: Record<number, RegisterUse> = {
  [NO_OP]: { role: 'no-op' },
  [INTENSITY10]: { role: 'intensity', nibbles: 2 },
  [INTENSITY32]: { role: 'intensity', nibbles: 2 },
  [SCAN_LIMIT]: { role: 'setting' },
  [CONFIGURATION]: { role: 'setting' },
  [FONT_RAM.register]: { role: 'font' },
  [DISPLAY_TEST]: { role: 'test' },
};

function levelPair(levels: readonly number[], first: number): number {
  return ((levels[first + 1] ?? 0) << 4) | (levels[first] ?? 0);
}

function leds(kI: number, supplyMa: number): Electrical['leds'] {
  const ambientC = { least: -40, most: 85 };
  const packages = [
    { name: '36-pin SSOP', limitMw: 941.2, deratingMwPerC: 11.8, ambientC },
    { name: '40-pin PDIP', limitMw: 1333, deratingMwPerC: 16.7, ambientC },
  ];
  return { kI, supplyMa, segmentsAtOnce: 10, packages };
}

export const max6952: Chip = {
  // DOUT's delay of 19 ns and the next DIN's set-up time of 9.5 ns must fit into half a clock period.
  bus: { kind: 'spi', maxSpeedHz: 26_000_000, chainSpeedHz: 17_000_000 },
  features: ['font', 'planes', 'digitIntensity', 'invert', 'bicolor', 'read', 'chain'],
  digits: { most: 4, usual: 4 },
  scan: { most: DIGIT_REGISTERS, step: 2, safe: 2 },
  testLevel: TEST_LEVEL,
  imageSize: FONT_RAM.base + FONT_RAM.length,
  electrical: { oscillator: { kF: 6000, strayPf: 2, kiloOhms: 53.6, picofarads: 26, minMHz: 1 }, leds: leds(2144, 12) },
  readMasks: { [SCAN_LIMIT]: 0x01, [CONFIGURATION]: 0x0d, [DISPLAY_TEST]: 0x01 },

  encode(state, setup, image) {
    const { levels } = state;
    encodePlanes(state, image, codeAndInversion);
    encodeFont(state.font, image);
    image.set(INTENSITY10, levelPair(levels, 0));
    image.set(INTENSITY32, levelPair(levels, levels.length > 2 ? 2 : 0));
    image.set(SCAN_LIMIT, setup.scanned > 2 ? SCAN_FOUR : SCAN_TWO);
  },

  program(out, setup) {
    // The scan limit may change only in shutdown. A chip that lost power is in shutdown, scanning four digits.
    if (out.held(CONFIGURATION) === NONE || out.differs(SCAN_LIMIT)) goDark(out);
    if (setup.expectsPowerLoss && isConfigurationDue(out) && out.wanted(SCAN_LIMIT) === SCAN_TWO)
      out.markDirty(SCAN_LIMIT);
    putFont(out, shownRegisters(out));
    putPlanes(out, DIGIT_REGISTERS);
    out.put(INTENSITY10, INTENSITY32, SCAN_LIMIT);
    putConfiguration(out);
  },

  registerUse: (register) => USES[register] ?? planeRegisterUse(register, DIGIT_REGISTERS),
};

export const max6953: Chip = {
  ...max6952,
  bus: {
    kind: 'i2c',
    addresses: [0x50, 0x5f],
    // Table 4: the command address stays at the font register, and at the last one.
    autoIncrement: (register) => (register === FONT_RAM.register || register === 0x7f ? register : register + 1),
    signature: {
      zero: range(DIGIT_REGISTERS, BOTH),
      steady: [
        [INTENSITY10, INTENSITY32, SCAN_LIMIT, CONFIGURATION],
        [DISPLAY_TEST],
        range(DIGIT_REGISTERS, P0),
        range(DIGIT_REGISTERS, P1),
      ],
    },
  },
  features: max6952.features.filter((feature) => feature !== 'chain'),
  electrical: { oscillator: { kF: 5304, strayPf: 2, kiloOhms: 51, picofarads: 24, minMHz: 1 }, leds: leds(2040, 15) },
};
