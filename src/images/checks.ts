import { DisplayError } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import type { ImageFile, Size } from './image';

export type Named = Pick<ImageFile, 'name' | 'format'>;

export function broken({ name, format }: Named, cause: string): DisplayError {
  const remedy = 'Send the whole file unchanged, or save it again from an image editor';
  return new DisplayError('BAD_PAYLOAD', `The ${format} image in ${name} ${cause}. ${remedy}.`);
}

export function checkSize(file: Named, { width, height }: Size): void {
  if (width === 0 || height === 0) throw broken(file, `has no dots: its size is ${width}×${height}`);
  if (Math.max(width, height) <= LIMITS.imageSide) return;
  const what = `The ${file.format} image of ${width}×${height} in ${file.name}`;
  throw tooLarge(what, LIMITS.imageSide, 'dots on a side', 'Scale it down first');
}

export function checkFrames({ name, format }: Named, frameCount: number, dots: number): void {
  const what = `The ${format} image in ${name}`;
  if (frameCount > LIMITS.imageFrames) throw tooLarge(what, LIMITS.imageFrames, 'frames', 'Use fewer frames');
  if (dots > LIMITS.imageDots) {
    throw tooLarge(what, LIMITS.imageDots, 'dots in all frames', 'Scale it down first, or use fewer frames');
  }
}
