import { topicText } from '../settings/page-list';

/** `msg.topic` as the key of a page or a notification. */
export function readTopic(raw: unknown): string | undefined {
  return raw === undefined || raw === null || raw === '' ? undefined : topicText(raw, 'topic');
}
