import type { Message } from '../../display/content';
import { Image } from '../../images/image';
import { isRecord } from '../../input/parsers';
import type { LastMessage, Packed } from '../../runtime/admin/protocol';

export type Received = Omit<Message, 'at'>;

function revive(_key: string, value: unknown): unknown {
  if (!isRecord(value) || !('$max' in value)) return value;
  const packed = value as Packed;
  switch (packed.$max) {
    case 'image':
      return new Image(packed.width, packed.height, packed.step, packed.frames);
    case 'bytes':
      return Uint8Array.from(atob(packed.text), (char) => char.charCodeAt(0));
    case 'date':
      return new Date(Number(packed.text));
    case 'bigint':
      return BigInt(packed.text);
    case 'number':
      return Number(packed.text);
    default:
      return value;
  }
}

/** Calls back only if the running node has a message to give. Otherwise the sample serves. */
export function fetchLastMessage(id: string, use: (message: Received) => void): void {
  void $.getJSON('max-display/last-message', { id }).done(({ json }: LastMessage) => {
    if (json !== undefined) use(JSON.parse(json, revive) as Received);
  });
}
