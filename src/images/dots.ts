import { at, times } from '../input/arrays';
import type { Image, Size } from './image';
import { readImage } from './read';
import { averaged, fitted, spans } from './scale';

/** How an image becomes dots that are on or off. */
export interface DotStyle {
  readonly threshold: number;
  readonly invert: boolean;
  /** For frames that have no time of their own. */
  readonly frameMs: number;
}

export const USUAL_STYLE: DotStyle = { threshold: 64, invert: false, frameMs: 200 };

export interface DotFrame {
  readonly ms: number;
  /** From the top left. Outside the picture it is false. */
  readonly isLit: (x: number, y: number) => boolean;
}

export interface DotPicture extends Size {
  readonly frames: readonly DotFrame[];
}

/** Scaled down to fit `most`. Each dot goes by the mean of the area that it stands for. */
export function toDots(image: Image, most: Size, { threshold, invert, frameMs }: DotStyle): DotPicture {
  const { width, height } = fitted(image, most);
  const across = spans(image.width, image.step, image.width / width);
  const down = spans(image.height, image.step, image.height / height);
  const frames = image.frames.map(({ shades, ms = frameMs }) => {
    let means: Uint8Array | undefined;
    const isLit = (x: number, y: number): boolean => {
      if (x < 0 || x >= width || y >= height) return false;
      // A frame is scaled when it is first shown, which spreads an animation's work over its first loop.
      means ??= averaged(shades, Math.ceil(image.width / image.step), across, down);
      const light = means[(y * width + x) * 2] ?? 0;
      const dark = means[(y * width + x) * 2 + 1] ?? 0;
      return light + dark > 0 && (invert ? dark : light) >= threshold;
    };
    return { ms, isLit };
  });
  return { width, height, frames };
}

/** The dots of a user's glyph: a byte for each column, with bit 0 on top. */
export interface Icon {
  readonly columns: readonly number[];
  /** Set if it is animated. `columns` is the first. */
  readonly frames?: readonly { readonly columns: readonly number[]; readonly ms: number }[];
}

/** An icon from anything that `readImage` takes. It is only as wide as the scaled picture. `most` is up to 8 high. */
export function iconFromImage(value: unknown, name: string, most: Size, style: Partial<DotStyle> = {}): Icon {
  const picture = toDots(readImage(value, name, most), most, { ...USUAL_STYLE, ...style });
  const frames = picture.frames.map(({ ms, isLit }) => {
    const columns = times(picture.width, (x) => {
      let dots = 0;
      for (let y = 0; y < picture.height; y++) if (isLit(x, y)) dots |= 1 << y;
      return dots;
    });
    return { columns, ms };
  });
  const { columns } = at(frames, 0);
  return frames.length > 1 ? { columns, frames } : { columns };
}
