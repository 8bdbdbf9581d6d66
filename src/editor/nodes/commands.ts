import { ANNUNCIATOR_STATES, PORT_MODES, TONES } from '../../chips/tube';
import { PORT_OPTIONS } from '../../settings/node-options';
import { readOr, type Values } from '../form/values';

const SWITCH = ['on', 'off'];
/** The others are the chip's own settings, or the same as the switch. */
const PORT_WORDS: readonly (string | number)[] = ['blink', 'clock', 'shutdown', ...TONES];

function portCommands(values: Values): string[] {
  const port = readOr(PORT_OPTIONS.port, values.port);
  const modes: readonly (string | number)[] = port === 'BUZZER' ? TONES : PORT_MODES[port];
  return [...SWITCH, ...modes.filter((mode) => PORT_WORDS.includes(mode)).map(String)];
}

const COMMANDS: Readonly<Record<string, (values: Values) => readonly string[]>> = {
  'max-control': () => [...SWITCH, 'clear', 'next', 'previous', 'test', 'normal', 'identify', 'refresh'],
  'max-timer': () => ['start', 'pause', 'stop'],
  'max-blink': () => [...SWITCH, 'slow', 'fast', 'sync'],
  'max-cursor': () => SWITCH,
  'max-annunciator': () => [...new Set([...SWITCH, ...ANNUNCIATOR_STATES])],
  'max-port': portCommands,
};

/** The words that a node with these settings takes as its value. */
export function commandsOf(type: string, values: Values): readonly string[] {
  return COMMANDS[type]?.(values) ?? [];
}
