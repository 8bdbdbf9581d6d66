import { Postings, type Posting } from '../content/notifications';
import { NOTIFY_OPTIONS } from '../settings/node-options';
import type { Action } from './action';
import { readTransition } from './placement';
import { readTopic } from './topic';
import { labelSources, valueReader } from './value-reader';

export const notifyAction: Action<typeof NOTIFY_OPTIONS, Posting> = {
  schema: NOTIFY_OPTIONS,
  Content: Postings,
  sources: labelSources,
  prepare(options, { display }) {
    const read = valueReader(options, display);
    const transition = readTransition(options, display);
    const { seconds, priority, blink } = options;
    return (value, message) => {
      const [topic, { block, isEmpty }] = [readTopic(message.topic), read(value, message)];
      return { topic, block, seconds, priority, blink, transition, dismisses: isEmpty };
    };
  },
};
