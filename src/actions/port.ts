import { PORT_MODES, TONES, type Port, type PortMode } from '../chips/tube';
import type { Display } from '../display/display';
import type { Note } from '../display/ports';
import { at } from '../input/arrays';
import { DisplayError, invalid, listed } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { decimal, findChoice, fromJson, isArray, isRecord, oneOf, toSwitch } from '../input/parsers';
import { need } from '../models/models';
import { PORT_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';
import { checkUnit } from './placement';

const NOT_KEYWORDS: readonly PortMode[] = ['low', 'high', 'dout', 'filament'];
const BRIDGE: readonly Port[] = ['PORT0', 'PORT1'];
const parseTone = oneOf([0, ...TONES]);
const parseMs = decimal(1, 3_600_000);

/** A steady level across a bridged buzzer makes no sound and ages it, so "on" is its loudest tone. */
const BUZZER_ON = 2500;

export function needFreePort({ settings }: Display, unit: number, port: Port): void {
  const reservation = at(settings.setups, unit).tube?.reserved[port];
  if (reservation) throw new DisplayError('UNSUPPORTED', `${port} is reserved, because ${reservation.reason}.`);
}

function readTune(value: unknown): Note[] {
  const entries = isArray(value) ? value : [value];
  if (entries.length > LIMITS.tuneNotes) throw tooLarge('The tune', LIMITS.tuneNotes, 'notes', 'Send a shorter one');
  return Array.from(entries, (entry) => {
    if (!isRecord(entry)) throw invalid(PAYLOAD, entry, 'is not a note', '{tone, ms}');
    return { tone: parseTone(entry.tone, 'tone'), ms: parseMs(entry.ms, 'ms') };
  });
}

export const portAction: Action<typeof PORT_OPTIONS> = {
  schema: PORT_OPTIONS,
  prepare({ port, unit }, { display, nodeId }) {
    need(display.settings.model, 'tube', 'output ports');
    const { ports } = at(display.units, checkUnit(unit, display));
    const pins: readonly Port[] = port === 'BUZZER' ? BRIDGE : [port];
    for (const pin of pins) needFreePort(display, unit, pin);
    const keywords = port === 'BUZZER' ? TONES : PORT_MODES[port].filter((mode) => !NOT_KEYWORDS.includes(mode));
    const playsTones = keywords.some((mode) => typeof mode === 'number');
    const wanted = listed([
      'a switch',
      ...keywords.map((mode) => JSON.stringify(mode)),
      ...(playsTones ? ['{tone, ms}'] : []),
    ]);

    return (raw) => {
      const value = fromJson(raw, PAYLOAD);
      if (playsTones && (isArray(value) || isRecord(value))) return ports.play(pins, readTune(value), nodeId);
      const on = toSwitch(value);
      const level = on ? (port === 'BUZZER' ? BUZZER_ON : 'high') : 'low';
      const mode = on === undefined ? findChoice<PortMode>(keywords, value) : level;
      if (mode === undefined) throw invalid(PAYLOAD, raw, `is not something that ${port} does`, wanted);
      ports.set(pins, mode, nodeId);
    };
  },
  deploy({ port, unit }, { display }) {
    // PORT0 powers up low and PORT1 high, which is DC across the buzzer.
    if (port === 'BUZZER') at(display.units, unit).ports.rest(BRIDGE);
  },
};
