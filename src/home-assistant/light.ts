import { PAYLOAD, type Action } from '../actions/action';
import { intensityAction } from '../actions/intensity';
import { attempt, DisplayError, invalid } from '../input/errors';
import { optional, readOptions } from '../input/options';
import { decimal, fromJson, isRecord, onOff } from '../input/parsers';

const COMMAND = {
  state: optional(onOff),
  brightness: optional(decimal(0, 255)),
  transition: optional(decimal(0, 86_400)),
};

function readCommand(raw: unknown): { state?: boolean; brightness?: number; transition?: number } {
  const value = fromJson(raw, PAYLOAD);
  return readOptions(COMMAND, isRecord(value) ? value : { state: value });
}

/** The part of a good command that sets the brightness, as a command of its own. */
export function brightnessCommand(raw: unknown): string | undefined {
  const command = attempt(() => readCommand(raw));
  if (command instanceof DisplayError || !command.brightness) return undefined;
  return JSON.stringify({ brightness: command.brightness });
}

/** Obeys a command of Home Assistant's JSON light, or a plain switch. */
export const lightAction: Action<Record<string, never>> = {
  schema: {},
  prepare: (_options, target) => (raw, message) => {
    const { state, brightness, transition = 0 } = readCommand(raw);
    if (state === undefined && brightness === undefined) {
      throw invalid(PAYLOAD, raw, 'is not a command for a light', '{"state": "ON", "brightness": 128}');
    }
    if (brightness) intensityAction.prepare({ scale: 'byte', fadeMs: transition * 1000 }, target)(brightness, message);
    if (state === false || brightness === 0) target.display.switchOff();
    else if (state) target.display.switchOn();
  },
};
