import { PAYLOAD, type Action } from '../actions/action';
import { intensityAction } from '../actions/intensity';
import { invalid } from '../input/errors';
import { optional, readOptions } from '../input/options';
import { decimal, fromJson, isRecord, onOff } from '../input/parsers';

const COMMAND = {
  state: optional(onOff),
  brightness: optional(decimal(0, 255)),
  transition: optional(decimal(0, 86_400)),
};

/** Obeys a command of Home Assistant's JSON light, or a plain switch. */
export const lightAction: Action<Record<string, never>> = {
  schema: {},
  prepare: (_options, target) => (raw, message) => {
    const value = fromJson(raw, PAYLOAD);
    const { state, brightness, transition = 0 } = readOptions(COMMAND, isRecord(value) ? value : { state: value });
    if (state === undefined && brightness === undefined) {
      throw invalid(PAYLOAD, raw, 'is not a command for a light', '{"state": "ON", "brightness": 128}');
    }
    if (brightness) intensityAction.prepare({ scale: 'byte', fadeMs: transition * 1000 }, target)(brightness, message);
    if (state === false || brightness === 0) target.display.switchOff();
    else if (state) target.display.switchOn();
  },
};
