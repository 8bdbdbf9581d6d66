import { ClockFace } from '../content/clock';
import type { Page } from '../content/page';
import { Pages } from '../content/pages';
import type { Message } from '../display/content';
import type { Display } from '../display/display';
import { DisplayError } from '../input/errors';
import type { Options } from '../input/options';
import { PAGES_OPTIONS } from '../settings/node-options';
import type { Action, Handler, Target } from './action';
import { readTransition } from './placement';
import { lookUp, type Source } from './sources';
import { readTextStyle } from './text-style';
import { readTopic } from './topic';
import { labelSources, valueReader } from './value-reader';

type NodeOptions = Options<typeof PAGES_OPTIONS>;
type Listed = NodeOptions['pages'][number];
type PageOptions = NodeOptions & Listed['options'];

/** A page's own options lie above the node's, and `msg.display` above both. */
function optionsOf(node: NodeOptions, topic: string, overrides: Message['overrides']): PageOptions {
  return { ...node, ...node.pages.find((page) => page.topic === topic)?.options, ...overrides };
}

/** A listed page may take its value from elsewhere than the node does. */
function ownSource({ value, valueType = 'msg' }: PageOptions): Source | undefined {
  return value ? { type: valueType, expression: value } : undefined;
}

function pageReader(options: PageOptions, topic: string, display: Display): Handler<Page> {
  const [read, source] = [valueReader(options, display), ownSource(options)];
  const { seconds, lifetime } = options;
  const transition = readTransition(options, display);
  return (value, message) => {
    const { block, isEmpty } = read(source && value !== '' ? lookUp(source, message) : value, message);
    return {
      topic,
      block,
      seconds,
      transition,
      expiresAt: lifetime ? message.at + lifetime * 1000 : Infinity,
      removes: isEmpty,
    };
  };
}

/** Checks a listed page against the display. Only a clock is a page before any message. */
function readListed(node: NodeOptions, { topic, clock }: Listed, index: number, target: Target): Page | undefined {
  const options = optionsOf(node, topic, undefined);
  try {
    const style = readTextStyle({ ...options, kind: 'text', format: clock ?? options.format }, target.display);
    const transition = readTransition(options, target.display);
    if (clock === undefined) return undefined;
    const block = new ClockFace(style).running(target.driver.clock.epochMs());
    return { topic, block, seconds: options.seconds, transition, expiresAt: Infinity, removes: false };
  } catch (error) {
    if (!(error instanceof DisplayError)) throw error;
    throw new DisplayError(error.code, `pages[${index}].${error.message}`, 'pages');
  }
}

export const pagesAction: Action<typeof PAGES_OPTIONS, Page> = {
  schema: PAGES_OPTIONS,
  Content: Pages,
  sources(node, { topic, overrides }) {
    const options = node.pages.length > 0 ? optionsOf(node, readTopic(topic) ?? '', overrides) : node;
    return [ownSource(options) ?? [], labelSources(options)].flat();
  },
  prepare(node, { display }) {
    readTextStyle(node, display);
    readTransition(node, display);
    let last: { topic: string; read: Handler<Page> } | undefined;
    return (value, message) => {
      const topic = readTopic(message.topic) ?? '';
      if (last?.topic !== topic) {
        last = { topic, read: pageReader(optionsOf(node, topic, message.overrides), topic, display) };
      }
      return last.read(value, message);
    };
  },
  deploy(node, target) {
    const clocks = node.pages.flatMap((page, index) => readListed(node, page, index, target) ?? []);
    const order = node.pages.map(({ topic }) => topic);
    target.display.contentOf(target.nodeId, Pages).list(order, clocks);
  },
};
