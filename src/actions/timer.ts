import { Timer, type TimerCommand } from '../content/timer';
import { Moment } from '../display/canvas';
import { invalid } from '../input/errors';
import { findChoice, toNumber, toSwitch, toText } from '../input/parsers';
import { TIMER_OPTIONS } from '../settings/node-options';
import { readDuration, type DurationUnit } from '../values/duration';
import { readDateTime } from '../values/time';
import { PAYLOAD, type Action } from './action';
import { readTextStyle } from './text-style';

const LONGEST_TEXT = 1000;
const WANTED = 'a duration such as 90 or "1:30", an ISO 8601 date and time, "pause", "start" or "stop"';

/** 0 and 1 are durations here, not a switch. */
function readVerb(value: unknown): TimerCommand['verb'] {
  const on = toNumber(value) === undefined ? toSwitch(value) : undefined;
  if (on !== undefined) return on ? 'start' : 'stop';
  return findChoice(['start', 'pause', 'stop'] as const, value) ?? 'set';
}

function readFrom(value: unknown, unit: DurationUnit, countsUp: boolean): TimerCommand['from'] {
  const raw = toText(value, LONGEST_TEXT)?.trim() ?? value;
  const seconds = typeof raw === 'number' || typeof raw === 'string' ? readDuration(raw, unit) : undefined;
  if (seconds !== undefined && seconds < 0 && !countsUp) throw invalid(PAYLOAD, value, 'is negative', '0 or more');
  if (seconds !== undefined) return { ms: seconds * 1000 };
  const epochMs = readDateTime(raw, undefined);
  if (epochMs === undefined) throw invalid(PAYLOAD, value, 'is not known', WANTED);
  return { epochMs };
}

export const timerAction: Action<typeof TIMER_OPTIONS, TimerCommand> = {
  schema: TIMER_OPTIONS,
  Content: Timer,
  prepare(options, { display, driver: { clock } }) {
    const style = readTextStyle(options, display);
    const countsUp = options.direction === 'up';
    return (value) => {
      const verb = readVerb(value);
      const from = verb === 'set' ? readFrom(value, options.durationUnit, countsUp) : { ms: options.seconds * 1000 };
      return { verb, from, countsUp, style, moment: new Moment(clock.now(), clock.epochMs()) };
    };
  },
};
