import { Clock, ClockFace, type ClockSetting } from '../content/clock';
import type { Options } from '../input/options';
import { onOff } from '../input/parsers';
import { CLOCK_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action, type Target } from './action';
import { readTextStyle } from './text-style';

function settingReader(options: Options<typeof CLOCK_OPTIONS>, target: Target): (runs: boolean) => ClockSetting {
  // A format that is too long loses its end, such as the seconds.
  const face = new ClockFace(readTextStyle({ ...options, kind: 'text', overflow: 'clip' }, target.display));
  return (runs) => ({ face, blinkColon: options.blinkColon, runs, epochMs: target.driver.clock.epochMs() });
}

export const clockAction: Action<typeof CLOCK_OPTIONS, ClockSetting> = {
  schema: CLOCK_OPTIONS,
  Content: Clock,
  prepare(options, target) {
    const read = settingReader(options, target);
    return (value) => read(onOff(value, PAYLOAD));
  },
  deploy(options, target) {
    target.display.contentOf(target.nodeId, Clock).deploy(settingReader(options, target)(true));
  },
};
