import { BlockLayer } from '../content/block-layer';
import { Writes } from '../content/writes';
import type { Layer } from '../display/layers';
import { TEXT_OPTIONS } from '../settings/node-options';
import type { Action } from './action';
import { labelSources, valueReader } from './value-reader';

export const textAction: Action<typeof TEXT_OPTIONS, Layer> = {
  schema: TEXT_OPTIONS,
  Content: Writes,
  sources: labelSources,
  prepare(options, { display }) {
    const read = valueReader(options, display);
    return (value, message) => new BlockLayer(read(value, message).block);
  },
};
