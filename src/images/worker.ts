// The thread that unpacks large files.
import { parentPort } from 'node:worker_threads';
import { attempt, DisplayError, type ErrorCode } from '../input/errors';
import type { Image, ImageFile, Size } from './image';
import { unpack } from './unpack';

export interface Request {
  readonly file: ImageFile;
  readonly most: Size | undefined;
}

/** Classes do not cross between threads. */
export type Reply = Pick<Image, 'width' | 'height' | 'step' | 'frames'> | { code: ErrorCode; message: string };

parentPort?.on('message', ({ file, most }: Request) => {
  const image = attempt(() => unpack(file, most));
  const reply: Reply = image instanceof DisplayError ? { code: image.code, message: image.message } : image;
  parentPort?.postMessage(reply);
});
