import { Image, type ImageFile, type Size } from './image';
import { inspectImage } from './inspect';
import { unpackInThread } from './thread';
import { unpack } from './unpack';

/** Up to here, unpacking takes less than starting a thread. */
const SMALL = { dots: 128 * 128, bytes: 32 * 1024 };

const isSmall = ({ dots, bytes }: ImageFile): boolean => dots <= SMALL.dots && bytes.length <= SMALL.bytes;

/**
 * Unpacks anything that `max-image` takes, however long that holds the event loop. An `Image` is given back as it is.
 * `most` is the largest that it will ever be shown, if that is known.
 */
export function readImage(value: unknown, name: string, most?: Size): Image {
  return value instanceof Image ? value : unpack(inspectImage(value, name), most);
}

/** The same in another thread, or undefined for a file that is small enough for `readImage`. Limits are checked at once. */
export function imageLoad(
  value: unknown,
  name: string,
  most?: Size,
): ((signal: AbortSignal) => Promise<Image>) | undefined {
  const file = inspectImage(value, name);
  if (isSmall(file)) return undefined;
  // The sender may use its buffer again while this one waits.
  const own = { ...file, bytes: new Uint8Array(file.bytes) };
  return (signal) => unpackInThread(own, most, signal);
}
