import { registerOf, valueOf } from '../bus/channel';
import { Shadow } from '../chips/register-image';
import type { Rendering } from '../render/render';
import type { EmulatedChip } from '../emulator/chip';
import type { NamedRegister } from '../emulator/look';
import { at } from '../input/arrays';
import { drawPanel } from '../picture/svg';
import { linesOf } from '../render/text';
import { toPanel } from '../settings/to-panel';
import type { Driver } from './driver';

export interface ViewState {
  /** What the display should show in its first blink phase, rows joined by a line end. */
  readonly text: string;
  readonly on: boolean;
  readonly online: boolean;
  /** One level, or one for each cell where they differ. */
  readonly intensity: number | number[];
}

export interface Snapshot {
  readonly svg: string;
  readonly state: ViewState;
}

const standInShadows = new WeakMap<EmulatedChip, Shadow>();

/** Real chips cannot be looked at, so emulated ones are given the same registers, but only when someone looks. */
function emulatedChips({ connections, caches, settings }: Driver): EmulatedChip[] {
  const chips = connections.flatMap(({ emulated }) => emulated);
  if (settings.options.backend === 'emulator') return chips;
  chips.forEach((chip, unit) => {
    const shadow = standInShadows.get(chip) ?? new Shadow(settings.model.chip.imageSize);
    standInShadows.set(chip, shadow);
    for (const word of at(caches, unit).program(false, shadow)) chip.write(registerOf(word), valueOf(word));
  });
  return chips;
}

function draw(driver: Driver, rendering: Rendering): Snapshot {
  const { settings } = driver;
  const levels = [...rendering.levels];
  const state = {
    text: linesOf(rendering.cells, settings, driver.display.whole).join('\n'),
    on: at(rendering.chips, 0).running,
    online: driver.faults.length === 0,
    intensity: levels.every((level) => level === levels[0]) ? at(levels, 0) : levels,
  };
  const looks = emulatedChips(driver).map((chip) => chip.look());
  return { svg: drawPanel(toPanel(settings, looks, state.online, state.text)), state };
}

const snapshots = new WeakMap<Rendering, Snapshot>();

/** Drawn once for each round at most, and shared by all who look. Undefined until the first round has ended. */
export function snapshot(driver: Driver): Snapshot | undefined {
  const { rendering } = driver;
  if (!rendering) return undefined;
  if (!snapshots.has(rendering)) snapshots.set(rendering, draw(driver, rendering));
  return snapshots.get(rendering);
}

/** For each chip. With hardware, these are the values that it was sent. */
export function registersOf(driver: Driver): NamedRegister[][] {
  return driver.rendering ? emulatedChips(driver).map((chip) => chip.namedRegisters()) : [];
}
