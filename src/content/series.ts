/** The values in one column. */
interface Column {
  readonly sum: number;
  readonly count: number;
}

const GAP: Column = { sum: 0, count: 0 };

const columnOf = (value: number | undefined): Column => (value === undefined ? GAP : { sum: value, count: 1 });

/** The columns of a chart, oldest first. It never changes, so a refusal loses nothing. */
export class Series {
  constructor(
    /** The most columns that are kept. */
    private readonly most: number,
    private readonly columns: readonly Column[] = [],
    /** When the last column began. */
    private readonly since = 0,
  ) {}

  /** The means of the last columns. A gap is undefined. */
  last(count: number): (number | undefined)[] {
    return this.columns.slice(-count).map(({ sum, count: values }) => (values > 0 ? sum / values : undefined));
  }

  replacedBy(values: readonly (number | undefined)[], now: number): Series {
    return new Series(this.most, values.slice(-this.most).map(columnOf), now);
  }

  /** Without `columnMs`, each value has a column of its own. */
  with(value: number | undefined, now: number, columnMs: number | undefined): Series {
    const { most, columns, since } = this.at(now, columnMs);
    const [last, added] = [columns.at(-1), columnOf(value)];
    if (!columnMs || !last) return new Series(most, [...columns, added].slice(-most), now);
    if (now >= since + columnMs) return new Series(most, [...columns, added].slice(-most), since + columnMs);
    return new Series(most, columns.with(-1, { sum: last.sum + added.sum, count: last.count + added.count }), since);
  }

  /** A column whose time has passed without a value becomes a gap. The one under way shows only once it has a value. */
  at(now: number, columnMs: number | undefined): Series {
    if (!columnMs || now < this.nextGapAt(columnMs)) return this;
    const gaps = Math.max(1, Math.floor((now - this.since) / columnMs) - 1);
    const columns = [...this.columns, ...new Array<Column>(Math.min(gaps, this.most)).fill(GAP)];
    return new Series(this.most, columns.slice(-this.most), this.since + gaps * columnMs);
  }

  nextGapAt(columnMs: number | undefined): number {
    return columnMs && this.columns.some(({ count }) => count > 0) ? this.since + 2 * columnMs : Infinity;
  }
}
