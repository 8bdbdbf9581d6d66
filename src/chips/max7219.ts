import { times } from '../input/arrays';
import type { Chip, RegisterUse } from './chip';
import { codeAndPoint } from './digit';
import { NONE, type RegisterImage } from './register-image';

const NO_OP = 0x00;
const DIGIT_0 = 0x01;
const DIGITS = 8;
const DECODE_MODE = 0x09;
const INTENSITY = 0x0a;
const SCAN_LIMIT = 0x0b;
const SHUTDOWN = 0x0c;
const DISPLAY_TEST = 0x0f;

const USES: Record<number, RegisterUse> = {
  [NO_OP]: { role: 'no-op' },
  [DECODE_MODE]: { role: 'decode' },
  [INTENSITY]: { role: 'intensity', nibbles: 1 },
  [SCAN_LIMIT]: { role: 'setting' },
  [SHUTDOWN]: { role: 'setting' },
  [DISPLAY_TEST]: { role: 'test' },
};

function bitsIn(byte: number): number {
  return byte === 0 ? 0 : (byte & 1) + bitsIn(byte >> 1);
}

/** A digit that is decoded, or not known, may light all eight. */
function litLeds(registers: RegisterImage, before = registers): number[] {
  // A chip that is about to shut down still lights the digits that are written first.
  const runs = registers.get(SHUTDOWN) === 1 || before.get(SHUTDOWN) === 1;
  return times(DIGITS, (digit) => {
    if (!runs || digit > registers.get(SCAN_LIMIT)) return 0;
    const isDecoded = registers.get(DECODE_MODE) & (1 << digit);
    return bitsIn(isDecoded ? 0xff : registers.get(DIGIT_0 + digit) & 0xff);
  });
}

/** Also the MAX7221, which has the same registers. */
export const max7219: Chip = {
  bus: { kind: 'spi', maxSpeedHz: 10_000_000 },
  features: ['segments', 'chain'],
  digits: { most: DIGITS, usual: DIGITS },
  // Scanning three digits or fewer overloads the digit drivers unless RSET is larger.
  scan: { most: DIGITS, step: 1, safe: 4 },
  // Its test runs at full brightness.
  testLevel: 15,
  imageSize: DISPLAY_TEST + 1,
  supply: { idleMilliamps: 8, intensityRegister: INTENSITY, duty: (level) => (2 * level + 1) / 32, litLeds },

  encode({ digits, levels, running, testing }, setup, image) {
    // Its decoder is Code B, which has no A to F, so hexadecimal digits go as segments too.
    image.set(DECODE_MODE, 0);
    for (let digit = 0; digit < digits.length; digit++) image.set(DIGIT_0 + digit, codeAndPoint(digits[digit] ?? 0));
    image.set(INTENSITY, levels[0] ?? 0);
    image.set(SCAN_LIMIT, setup.scanned - 1);
    image.set(SHUTDOWN, running ? 1 : 0);
    image.set(DISPLAY_TEST, testing ? 1 : 0);
  },

  program(out, setup) {
    if (out.held(SHUTDOWN) === NONE) {
      out.write(SHUTDOWN, 0);
      out.write(DISPLAY_TEST, 0);
    }
    // A chip that lost power would come on scanning one digit, with whatever its digit registers hold.
    if (setup.expectsPowerLoss && out.due(SHUTDOWN) && out.wanted(SHUTDOWN))
      out.markDirty(DIGIT_0, SCAN_LIMIT - DIGIT_0 + 1);
    out.putRun(DIGIT_0, DIGITS);
    out.put(DECODE_MODE, SCAN_LIMIT, INTENSITY, SHUTDOWN, DISPLAY_TEST);
  },

  registerUse(register) {
    const digit = register - DIGIT_0;
    return digit >= 0 && digit < DIGITS ? { role: 'digit', digit, row: 0, stores: [register] } : USES[register];
  },
};

export const max7219Matrix: Chip = { ...max7219, features: ['matrix', 'invert', 'chain'] };
