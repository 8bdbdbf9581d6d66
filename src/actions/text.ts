import { TextLayer } from '../content/text';
import { Writes } from '../content/writes';
import type { Display } from '../display/display';
import type { Layer } from '../display/layers';
import { TextBlock, type TextStyle } from '../content/text-block';
import type { Options } from '../input/options';
import { TEXT_OPTIONS, type VALUE_OPTIONS } from '../settings/node-options';
import { toLines } from '../values/lines';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

export function readTextStyle(options: Options<typeof VALUE_OPTIONS>, display: Display): TextStyle {
  const { align, decimals, zeroPad, radix, suffix, overflow, scroll, scrollMs, smooth } = options;
  const [region, colors] = [readRegion(options, display), readColors(options, display)];
  return { region, colors, align, decimals, zeroPad, radix, suffix, overflow, scroll, scrollMs, smooth };
}

export const textAction: Action<typeof TEXT_OPTIONS, Layer> = {
  schema: TEXT_OPTIONS,
  Content: Writes,
  prepare(options, { display }) {
    const style = readTextStyle(options, display);
    return (value) => new TextLayer(new TextBlock(toLines(value, PAYLOAD, style.region.rows), style));
  },
};
