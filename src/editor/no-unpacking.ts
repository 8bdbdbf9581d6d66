import { Image, shadesOf, type ImageFile } from '../images/image';

/** Stands in for src/images/unpack.ts, which needs Node. A form checks an image's headers, and takes it as a lit box. */
export function unpack(file: ImageFile): Image {
  return new Image(file.width, file.height, 1, [{ shades: shadesOf(file, () => true), ms: undefined }]);
}

/** Stands in for src/images/thread.ts. */
export const unpackInThread = (file: ImageFile): Promise<Image> => Promise.resolve(unpack(file));
