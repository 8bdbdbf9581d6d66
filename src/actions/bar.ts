import { BlockLayer } from '../content/block-layer';
import { goingStale } from '../content/changing-block';
import { stillBlock } from '../content/still-block';
import { TextBlock } from '../content/text-block';
import { Writes } from '../content/writes';
import type { Block } from '../display/block';
import type { Layer } from '../display/layers';
import { times } from '../input/arrays';
import { invalid } from '../input/errors';
import { toNumber, toPercentage } from '../input/parsers';
import { has, need } from '../models/models';
import { BAR_OPTIONS } from '../settings/node-options';
import { barCells, barColumns } from '../text/bar';
import { PAYLOAD, type Action } from './action';
import { readTextStyle } from './text-style';

export const barAction: Action<typeof BAR_OPTIONS, Layer> = {
  schema: BAR_OPTIONS,
  Content: Writes,
  prepare(options, { display }) {
    const { min, max, segmentsPerDigit } = options;
    const { model } = display.settings;
    if (max <= min) throw invalid('max', max, `is not above min ${min}`, 'a larger max');
    if (segmentsPerDigit === 8) need(model, 'segments', 'outputs for a bar of discrete LEDs');
    const style = readTextStyle(options, display);
    const { region, colors } = style;
    const missing = (): Block => new TextBlock([{ kind: 'missing' }], style);
    return (value, message) => {
      const percentage = toPercentage(value);
      const number = toNumber(percentage ?? value);
      if (number === undefined) {
        if (style.placeholder !== undefined) return new BlockLayer(missing());
        throw invalid(PAYLOAD, value, 'is not a number', 'a number, or set a placeholder');
      }
      const share = percentage === undefined ? (number - min) / (max - min) : number / 100;
      const cells = has(model, 'matrix')
        ? barColumns(share, region.width, colors)
        : barCells(share, region.width, colors, has(model, 'segments') ? segmentsPerDigit : undefined);
      const bar = stillBlock(
        region,
        times(region.rows, () => cells),
      );
      return new BlockLayer(goingStale(bar, message.at, options.staleSeconds, missing));
    };
  },
};
