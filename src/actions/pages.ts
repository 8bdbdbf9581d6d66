import { Pages, type Page } from '../content/pages';
import { TextBlock } from '../content/text-block';
import { PAGES_OPTIONS } from '../settings/node-options';
import { isEmpty, toLines } from '../values/lines';
import { PAYLOAD, type Action } from './action';
import { readTextStyle } from './text';
import { readTopic } from './topic';

export const pagesAction: Action<typeof PAGES_OPTIONS, Page> = {
  schema: PAGES_OPTIONS,
  Content: Pages,
  prepare(options, { display }) {
    const style = readTextStyle(options, display);
    const { seconds, lifetime } = options;
    return (value, message) => {
      const [topic = '', lines] = [readTopic(message.topic), toLines(value, PAYLOAD, style.region.rows)];
      const expiresAt = lifetime ? message.at + lifetime * 1000 : Infinity;
      return { topic, block: new TextBlock(lines, style), seconds, expiresAt, removes: isEmpty(lines) };
    };
  },
};
