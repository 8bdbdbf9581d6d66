import { remembered } from './remembered';

export const DAY_MS = 86_400_000;
const OFFSET = /([-−+])(\d\d):(\d\d)(?::(\d\d))?$/;

const offsetWriter = remembered(
  (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', day: 'numeric' }),
);

/** How many milliseconds the zone's clocks are ahead of UTC at that moment. No zone is the system's. */
export function offsetAt(epochMs: number, timeZone: string | undefined): number {
  if (timeZone === 'UTC') return 0;
  if (timeZone === undefined) return Math.round(new Date(epochMs).getTimezoneOffset() * -60_000);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(offsetWriter(timeZone).format(epochMs)) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === undefined || sign === '+' ? size : -size;
}

/**
 * The moment at which the zone's clocks show `wallMs`, a time written as if it were UTC. As in `Date`, a time that
 * they show twice is the first, and one that they skip is read by the offset from before the change.
 */
export function momentOf(wallMs: number, timeZone: string | undefined): number {
  const [before, after] = [offsetAt(wallMs - DAY_MS, timeZone), offsetAt(wallMs + DAY_MS, timeZone)];
  if (before === after) return wallMs - before;
  return wallMs - ([before, after].find((offset) => offsetAt(wallMs - offset, timeZone) === offset) ?? before);
}
