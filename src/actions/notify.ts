import { Postings, type Posting } from '../content/notifications';
import { TextBlock } from '../content/text-block';
import { NOTIFY_OPTIONS } from '../settings/node-options';
import { isEmpty, toLines } from '../values/lines';
import { PAYLOAD, type Action } from './action';
import { readTextStyle } from './text';
import { readTopic } from './topic';

export const notifyAction: Action<typeof NOTIFY_OPTIONS, Posting> = {
  schema: NOTIFY_OPTIONS,
  Content: Postings,
  prepare(options, { display }) {
    const style = readTextStyle(options, display);
    const { seconds, priority, blink } = options;
    return (value, message) => {
      const [topic, lines] = [readTopic(message.topic), toLines(value, PAYLOAD, style.region.rows)];
      return { topic, block: new TextBlock(lines, style), seconds, priority, blink, dismisses: isEmpty(lines) };
    };
  },
};
