import { Chart, type ChartInput } from '../content/chart';
import { DotField } from '../content/dot-field';
import { invalid } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { fromJson, isArray, toNumber, toWord } from '../input/parsers';
import { CHART_OPTIONS } from '../settings/node-options';
import { isMissing } from '../values/missing';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

/** Room for each value with all its digits. */
const LONGEST_JSON = LIMITS.chartValues * 32;

function readValue(raw: unknown, name: string): number | undefined {
  const value = toNumber(raw);
  if (value !== undefined || isMissing(toWord(raw) ?? raw)) return value;
  throw invalid(
    name,
    raw,
    'is not a number',
    'a number, null for a gap, or an array of them; or point value at a number',
  );
}

function readValues(raw: unknown): ChartInput['values'] {
  const value = toWord(raw) === '' ? [] : fromJson(raw, PAYLOAD, LONGEST_JSON);
  if (!isArray(value)) return readValue(value, PAYLOAD);
  if (value.length > LIMITS.chartValues)
    throw tooLarge('The series', LIMITS.chartValues, 'values', 'Send only its end');
  return Array.from(value, (each, index) => readValue(each, `${PAYLOAD}[${index}]`));
}

export const chartAction: Action<typeof CHART_OPTIONS, ChartInput> = {
  schema: CHART_OPTIONS,
  Content: Chart,
  prepare(options, { display }) {
    const { min, max, seconds } = options;
    const field = new DotField(
      readRegion(options, display),
      readColors(options, display),
      display.settings.model,
      'a chart',
    );
    if (min !== undefined && max !== undefined && max < min)
      throw invalid('max', max, `is below min ${min}`, 'a larger max');
    const style = { field, style: options.style, min, max, columnMs: seconds ? seconds * 1000 : undefined };
    return (value) => ({ style, values: readValues(value) });
  },
};
