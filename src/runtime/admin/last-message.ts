import type { Message } from '../../display/content';
import { Image } from '../../images/image';
import { readImage } from '../../images/read';
import { attempt } from '../../input/errors';
import type { Host } from '../host';
import type { LastMessage, Packed } from './protocol';

/** In characters of JSON. */
const LONGEST = 256 * 1024;

const TOO_LARGE = new RangeError('too large');

function base64(bytes: Uint8Array): string {
  if (bytes.length > LONGEST) throw TOO_LARGE;
  return Buffer.from(bytes).toString('base64');
}

/** JSON has no form for these, or one that would show differently. */
function pack(value: unknown): Packed | undefined {
  if (value instanceof Uint8Array) return { $max: 'bytes', text: base64(value) };
  if (value instanceof Date) return { $max: 'date', text: String(value.getTime()) };
  if (typeof value === 'bigint') return { $max: 'bigint', text: String(value) };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $max: 'number', text: String(value) };
  if (!(value instanceof Image)) return undefined;
  const { width, height, step, frames } = value;
  return { $max: 'image', width, height, step, frames };
}

/** Gives up as soon as it is too long, so that a huge or circular value costs little. */
function toJson({ value, topic, overrides, lookups }: Message): string | undefined {
  let length = 0;
  function replace(this: Record<string, unknown>, key: string, item: unknown): unknown {
    length += key.length + (typeof item === 'string' ? item.length : 1);
    if (length > LONGEST) throw TOO_LARGE;
    return pack(this[key]) ?? item;
  }
  try {
    const json = JSON.stringify({ value, topic, overrides, lookups }, replace);
    return json.length > LONGEST ? undefined : json;
  } catch {
    return undefined;
  }
}

/** Reads `id=ID`. An editor cannot decode an image file, so the message of a `max-image` is given unpacked. */
export function lastMessage(
  { lastMessages }: Pick<Host, 'lastMessages'>,
  url: string,
  typeOf: (id: string) => string | undefined,
): LastMessage {
  const id = new URLSearchParams(url.replace(/^[^?]*/, '')).get('id') ?? '';
  const message = lastMessages.get(id)?.();
  if (!message) return { outcome: 'none' };
  const image = typeOf(id) === 'max-image' && attempt(() => readImage(message.value, 'payload'));
  const json = toJson(image instanceof Image ? { ...message, value: image } : message);
  return json === undefined ? { outcome: 'too-large' } : { outcome: 'found', json };
}
