import { Clock, type ClockSetting, type ClockStyle } from '../content/clock';
import type { Display } from '../display/display';
import type { Options } from '../input/options';
import { onOff } from '../input/parsers';
import { CLOCK_OPTIONS } from '../settings/node-options';
import { TimeFormat } from '../values/time-format';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

function readStyle(options: Options<typeof CLOCK_OPTIONS>, display: Display): ClockStyle {
  const { align, blinkColon, format, timeZone } = options;
  const [region, colors] = [readRegion(options, display), readColors(options, display)];
  return { region, colors, align, blinkColon, format: new TimeFormat(format, timeZone) };
}

export const clockAction: Action<typeof CLOCK_OPTIONS, ClockSetting> = {
  schema: CLOCK_OPTIONS,
  Content: Clock,
  prepare(options, { display, driver }) {
    const style = readStyle(options, display);
    return (value) => ({ style, runs: onOff(value, PAYLOAD), epochMs: driver.clock.epochMs() });
  },
  deploy(options, { display, driver, nodeId }) {
    const setting = { style: readStyle(options, display), runs: true, epochMs: driver.clock.epochMs() };
    display.contentOf(nodeId, Clock).deploy(setting);
  },
};
