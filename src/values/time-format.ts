const TOKEN = /YYYY|YY|MM|DD|HH|H|hh|h|mm|ss/g;

/** Writes a moment in a clock format such as `HH:mm`. */
export class TimeFormat {
  private readonly calendar: Intl.DateTimeFormat;
  /** How often the text can change. Every zone in use is a whole number of minutes from UTC. */
  readonly stepMs: number;

  constructor(
    private readonly format: string,
    /** Kept, so that two formats can be compared. */
    readonly timeZone: string | undefined,
  ) {
    const fields = { month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' } as const;
    this.calendar = new Intl.DateTimeFormat('en-GB', { timeZone, hourCycle: 'h23', year: 'numeric', ...fields });
    this.stepMs = format.includes('ss') ? 1000 : 60_000;
  }

  text(epochMs: number): string {
    const parts = new Map(this.calendar.formatToParts(epochMs).map(({ type, value }) => [type, value]));
    const part = (type: Intl.DateTimeFormatPartTypes): string => parts.get(type) ?? '';
    const hour = Number(part('hour'));
    const halfDayHour = String(hour % 12 || 12);
    // A short hour keeps its width, so that nothing shifts between 9:59 and 10:00.
    const tokens: Record<string, string> = {
      ...{ YYYY: part('year'), YY: part('year').slice(-2), MM: part('month'), DD: part('day') },
      ...{ HH: part('hour'), H: String(hour).padStart(2), mm: part('minute'), ss: part('second') },
      ...{ hh: halfDayHour.padStart(2, '0'), h: halfDayHour.padStart(2) },
    };
    return this.format.replace(TOKEN, (token) => tokens[token] ?? token);
  }
}
