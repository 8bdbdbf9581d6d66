import { invalid } from '../input/errors';
import { readOptions } from '../input/options';
import { findChoice, fromJson, isRecord, toSwitch } from '../input/parsers';
import { CONTROL_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action, type Target } from './action';
import { checkUnit } from './placement';
import { readRegister, writeRegister } from './registers';

const COMMANDS = {
  on: ({ display }: Target): void => display.switchOn(),
  off: ({ display }: Target): void => display.switchOff(),
  clear: ({ display }: Target): void => display.clear(),
  test: ({ display, nodeId }: Target): void => display.startTest(nodeId),
  normal: ({ display }: Target): void => display.endTest(),
  refresh: ({ driver }: Target): void => driver.reset(),
  identify: ({ display, nodeId }: Target): void => display.identify(nodeId),
  next: ({ display }: Target): void => display.turnPages(1),
  previous: ({ display }: Target): void => display.turnPages(-1),
};

const NAMES = Object.keys(COMMANDS) as (keyof typeof COMMANDS)[];
const WANTED =
  'a switch, "clear", "test", "normal", "refresh", "identify", "next", "previous", {read: register} or {write: register, value}';

export const controlAction: Action<typeof CONTROL_OPTIONS> = {
  schema: CONTROL_OPTIONS,
  prepare(options, target) {
    checkUnit(options.unit, target.display);
    return (raw) => {
      const value = fromJson(raw, PAYLOAD);
      const on = toSwitch(value);
      const command = on === undefined ? findChoice(NAMES, value) : on ? 'on' : 'off';
      if (command) COMMANDS[command](target);
      else if (isRecord(value) && 'read' in value !== 'write' in value) {
        const unit = checkUnit(readOptions(CONTROL_OPTIONS, value, options).unit, target.display);
        if ('read' in value) return readRegister(value.read, unit, target);
        writeRegister(value.write, value.value, unit, target);
      } else throw invalid(PAYLOAD, raw, 'is not a command', WANTED);
      return undefined;
    };
  },
};
