import { DotField } from '../content/dot-field';
import { ImageLayer, Images } from '../content/image';
import { StillLayer, type Layer } from '../display/layers';
import type { Region } from '../display/region';
import { toDots } from '../images/dots';
import { imageLoad, readImage } from '../images/read';
import { toWord } from '../input/parsers';
import { IMAGE_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';
import { readColors, readRegion } from './placement';

/** How much of the spare width lies at the left. */
const LEFT_SHARE = { left: 0, center: 0.5, right: 1 };

const isBlank = (value: unknown): boolean => toWord(value) === '';

export const imageAction: Action<typeof IMAGE_OPTIONS, Layer> = {
  schema: IMAGE_OPTIONS,
  Content: Images,
  load: (value) => (isBlank(value) ? undefined : imageLoad(value, PAYLOAD)),
  prepare(options, { display }) {
    // Here `invert` chooses the dots that are lit, and swaps no colours.
    const colors = readColors({ color: options.color }, display);
    const region = readRegion(options, display);
    const fieldOf = (part: Region): DotField => new DotField(part, colors, display.settings.model, 'an image');
    const field = fieldOf(region);
    const cellDots = field.width / region.width;
    return (value, { at }) => {
      if (isBlank(value)) return new StillLayer(region);
      const picture = toDots(readImage(value, PAYLOAD), field, options);
      const left = Math.floor((field.width - picture.width) * LEFT_SHARE[options.align]);
      const [first, end] = [Math.floor(left / cellDots), Math.ceil((left + picture.width) / cellDots)];
      const reached = fieldOf({ ...region, start: region.start + first, width: end - first });
      return new ImageLayer(region, picture, { field: reached, left: left % cellDots }, at, display);
    };
  },
};
