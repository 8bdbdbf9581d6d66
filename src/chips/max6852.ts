import { writeWord } from '../bus/channel';
import { at, range } from '../input/arrays';
import type { Chip, ChipSetup, ChipState, RegisterUse } from './chip';
import {
  CONFIGURATION,
  DISPLAY_TEST,
  goDark,
  isConfigurationDue,
  NO_OP,
  putConfiguration,
  runBits,
  S_RUN,
  TEST_LEVEL,
} from './configuration';
import { codeAndPoint } from './digit';
import { encodeFont, putFont } from './font-ram';
import { GRIDS_MOST } from './output-map';
import type { Programmer } from './programmer';
import { FONT_RAM, MAP_RAM, NONE, type RegisterImage } from './register-image';
import { ANNUNCIATOR_STATES, DUTY, PORT_MODES, PORTS, type Port, type TubeSetup } from './tube';

const VFBLANK_POLARITY = 0x01;
const INTENSITY = 0x02;
const GRIDS = 0x03;
const FILAMENT_DUTY = 0x09;
const SHIFT_LIMIT = 0x0e;
const CURSOR = 0x0f;
const FIRST_ROW = 0x20;
/** In 48/1 mode these hold the annunciators. */
const SECOND_ROW = 0x50;
const PIN: Record<Port, number> = { PUMP: 0x08, PHASE1: 0x0a, PHASE2: 0x0b, PORT0: 0x0c, PORT1: 0x0d };

const L_LOCK = 0x02;
const M_TWO_ROWS = 0x40;
const BLANK_LOW = 0x02;
const CURSOR_OFF = 0x60;
const CURSOR_BLINK = 0x80;

const SETTINGS = [VFBLANK_POLARITY, GRIDS, CONFIGURATION, MAP_RAM.register, FILAMENT_DUTY, SHIFT_LIMIT];
const USES = new Map<number, RegisterUse>([
  [NO_OP, { role: 'no-op' }],
  [INTENSITY, { role: 'intensity', nibbles: 1 }],
  [FONT_RAM.register, { role: 'font' }],
  [DISPLAY_TEST, { role: 'test' }],
  [CURSOR, { role: 'cursor' }],
  ...SETTINGS.map((register) => [register, { role: 'setting' }] as const),
  ...PORTS.map((port) => [PIN[port], { role: 'port', port, modes: PORT_MODES[port] }] as const),
]);

function encodeTube({ tube: state }: ChipState, setup: ChipSetup, tube: TubeSetup, image: RegisterImage): void {
  image.set(VFBLANK_POLARITY, tube.blankLow ? BLANK_LOW : 0);
  image.set(GRIDS, setup.digits - 1);
  image.set(SHIFT_LIMIT, tube.outputMap.length - 1);
  image.setAll(MAP_RAM.base, tube.outputMap);
  image.set(FILAMENT_DUTY, tube.filamentDuty ?? DUTY.least);
  for (const port of PORTS) {
    const mode = tube.reserved[port]?.mode ?? state.ports[port] ?? (port === 'PORT1' ? 'high' : 'low');
    image.set(PIN[port], PORT_MODES[port].indexOf(mode));
  }
  const { cursor } = state;
  image.set(CURSOR, cursor ? (cursor.blink ? CURSOR_BLINK : 0) | (cursor.row * GRIDS_MOST + cursor.digit) : CURSOR_OFF);
  if (setup.rows > 1) return;
  for (let grid = 0; grid < setup.digits; grid++) {
    const codes = (state.annunciators[grid] ?? []).map(
      (each, index) => ANNUNCIATOR_STATES.indexOf(each) << (2 * index),
    );
    image.set(
      SECOND_ROW + grid,
      codes.reduce((byte, code) => byte | code, 0),
    );
  }
}

function needsReconfiguring(out: Programmer): boolean {
  const held = out.held(CONFIGURATION);
  if (held === NONE || (held ^ out.wanted(CONFIGURATION)) & M_TWO_ROWS) return true;
  return out.differs(GRIDS) || out.differs(SHIFT_LIMIT) || out.differs(MAP_RAM.base, MAP_RAM.length);
}

function markLockableDirty(out: Programmer): void {
  for (const register of [GRIDS, SHIFT_LIMIT]) out.markDirty(register);
  out.markDirty(MAP_RAM.base, MAP_RAM.length);
}

function putLockable(out: Programmer): void {
  out.putRam(MAP_RAM);
  out.put(SHIFT_LIMIT, GRIDS);
}

/** In shutdown a tone holds PORT1 high and PORT0 low, which is DC across a bridged buzzer. */
function silence(out: Programmer): void {
  for (const port of ['PORT0', 'PORT1'] as const) {
    if (typeof PORT_MODES[port][out.held(PIN[port])] === 'number') out.write(PIN[port], 0);
  }
}

/** PHASE1 is written first, and held high beside a PHASE2 that still drives it would put DC across the filament. */
function endFilamentDrive(out: Programmer): void {
  const mayDrive = out.held(PIN.PHASE2) === NONE || PORT_MODES.PHASE2[out.held(PIN.PHASE2)] === 'filament';
  if (mayDrive && out.due(PIN.PHASE1) && out.wanted(PIN.PHASE1) !== 0) out.write(PIN.PHASE2, 0);
}

export const max6852: Chip = {
  bus: { kind: 'spi', maxSpeedHz: 26_000_000 },
  features: ['font', 'tube', 'read', 'chain'],
  digits: { most: GRIDS_MOST, usual: 40 },
  testLevel: TEST_LEVEL,
  imageSize: MAP_RAM.base + MAP_RAM.length,
  electrical: { oscillator: { kF: 2320, strayPf: 2, kiloOhms: 10, picofarads: 56, minMHz: 2 } },
  readMasks: {
    ...Object.fromEntries(PORTS.map((port) => [PIN[port], PORT_MODES[port].length - 1])),
    ...{ [VFBLANK_POLARITY]: 0x03, [INTENSITY]: 0x0f, [GRIDS]: 0x3f, [CONFIGURATION]: 0x47 },
    ...{ [DISPLAY_TEST]: 0x01, [SHIFT_LIMIT]: 0x7f },
  },

  encode(state, setup, image) {
    image.set(CONFIGURATION, runBits(state) | L_LOCK | (setup.rows > 1 ? M_TWO_ROWS : 0));
    image.set(DISPLAY_TEST, Number(state.testing));
    image.set(INTENSITY, at(state.levels, 0));
    state.digits.forEach((digit, index) => {
      const register = index < setup.digits ? FIRST_ROW + index : SECOND_ROW + index - setup.digits;
      image.set(register, codeAndPoint(digit));
    });
    encodeFont(state.font, image);
    if (setup.tube) encodeTube(state, setup, setup.tube, image);
  },

  program(out, setup) {
    // A chip that lost power must not be lit, or locked, with its power-up map. A healthy one ignores these writes.
    if (setup.expectsPowerLoss && (isConfigurationDue(out) || (out.due(DISPLAY_TEST) && out.wanted(DISPLAY_TEST)))) {
      out.markDirty(VFBLANK_POLARITY);
      markLockableDirty(out);
    }
    // With the wrong polarity even a shutdown leaves the tube driven.
    out.put(VFBLANK_POLARITY);
    // Switching on is the one time at which unlocking disturbs nothing, and it mends a chip locked with half a map.
    const switchesOn = !(out.held(CONFIGURATION) & S_RUN) && out.wanted(CONFIGURATION) & S_RUN;
    const reconfigures = needsReconfiguring(out) || (setup.expectsPowerLoss && switchesOn);
    if (reconfigures) {
      silence(out);
      goDark(out, S_RUN | L_LOCK);
    }
    // The duty always comes before the filament drive.
    if (setup.tube?.filamentDuty && (out.due(PIN.PHASE1) || out.due(PIN.PHASE2))) out.markDirty(FILAMENT_DUTY);
    if (!setup.tube?.filamentDuty) endFilamentDrive(out);
    out.put(FILAMENT_DUTY, PIN.PHASE1, PIN.PHASE2, PIN.PUMP, PIN.PORT0, PIN.PORT1);
    putFont(out, [...range(setup.digits, FIRST_ROW), ...range(setup.rows > 1 ? setup.digits : 0, SECOND_ROW)]);
    out.putRun(FIRST_ROW, 2 * GRIDS_MOST);
    out.put(INTENSITY, CURSOR);
    // Last, so that the time in which returning power could miss them and still catch the lock is shortest.
    putLockable(out);
    if (out.mode.mayBeLockedWrong && !reconfigures) {
      // Unlocking needs no shutdown here: had the chip lost power, it would have taken its map just above.
      out.write(CONFIGURATION, out.wanted(CONFIGURATION) & ~L_LOCK);
      markLockableDirty(out);
      putLockable(out);
    }
    putConfiguration(out);
  },

  registerUse(register, setup) {
    if (register < FIRST_ROW) return USES.get(register);
    const [row, digit] = register < SECOND_ROW ? [0, register - FIRST_ROW] : [1, register - SECOND_ROW];
    return row < setup.rows ? { role: 'digit', digit, row, stores: [register] } : { role: 'annunciator', digit };
  },

  wakeWord({ tube }) {
    const port = PORTS.find((each) => tube?.reserved[each]?.mode === 'dout');
    return port && writeWord(PIN[port], PORT_MODES[port].indexOf('dout'));
  },
};
