import type { Content, Message, News } from '../display/content';
import { copyOf } from '../input/copy';
import { asSetting, attempt, DisplayError, invalid } from '../input/errors';
import { readOptions, readOverrides, type Options, type Schema } from '../input/options';
import { fromJson, isRecord, isUnset, toText } from '../input/parsers';
import type { Action, Handler, Target } from './action';
import { NO_SOURCES, type Source } from './sources';

function keep(message: Message): Message {
  const { value, topic, overrides, lookups, at } = message;
  if (typeof value !== 'object' && typeof topic !== 'object' && !overrides && !lookups) return message;
  return { value: copyOf(value), topic: copyOf(topic), overrides: copyOf(overrides), lookups: copyOf(lookups), at };
}

const LONGEST_SUMMARY = 24;

function shortValue(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = toText(value, LONGEST_SUMMARY)?.trim();
  return text !== undefined && /^[\w .,:%+-]+$/.test(text) ? text : undefined;
}

/** An action with one node's settings, from the node's start to its close. */
export class NodeAction<S extends Schema> {
  /** Set if the node's own options ask for what the chip lacks. A message may still override them. */
  readonly unsupported: DisplayError | undefined;
  private readonly options: Options<S>;
  private readonly handler: Handler<unknown> | undefined;
  private readonly content: Content | undefined;
  private last: Message | undefined;
  private isClosed = false;

  /** Takes over what the node had on the display before. Throws `BAD_CONFIG`. */
  constructor(
    private readonly action: Action<S>,
    config: Readonly<Record<string, unknown>>,
    private readonly target: Target,
  ) {
    const { display, nodeId } = target;
    const options = asSetting(() => readOptions(action.schema, config));
    const prepared = this.setUp(() => action.prepare(options, target));
    this.options = options;
    this.handler = prepared instanceof DisplayError ? undefined : prepared;

    const isEdited = display.owners.join(nodeId, JSON.stringify(options));
    this.content = action.Content && display.contentOf(nodeId, action.Content);
    if (isEdited) this.content?.revise((message) => this.remake(message));
    const outcome = prepared instanceof DisplayError ? prepared : this.setUp(() => action.deploy?.(options, target));
    this.unsupported = outcome instanceof DisplayError ? outcome : undefined;
  }

  /** What must be looked up for a message, beside its value. `display` is `msg.display`. */
  sources(topic: unknown, display: unknown): readonly Source[] {
    if (!this.action.sources) return NO_SOURCES;
    const overrides = this.overridesIn(display);
    return this.action.sources(overrides ? { ...this.options, ...overrides } : this.options, { topic, overrides });
  }

  /** Returns the answer of a read. */
  act(value: unknown, topic: unknown, display: unknown, lookups?: Message['lookups']): Promise<unknown> | undefined {
    const overrides = this.overridesIn(display);
    const message = { value, topic, overrides, lookups, at: this.target.driver.arrivalTime() };
    const made = this.make(message);
    const kept = this.content ? keep(message) : message;
    this.content?.take(made, kept);
    this.last = kept;
    if (this.isClosed) this.target.display.silence(this.target.nodeId);
    return made instanceof Promise ? made : undefined;
  }

  /** The last that it took since it started. */
  get lastMessage(): Message | undefined {
    return this.last;
  }

  /** What the node last showed: the text as it is laid out, or else a value that is a number or a few words. */
  summary(): string | undefined {
    return this.content?.block?.text(this.target.display) ?? shortValue(this.last?.value);
  }

  /** The messages for the node's second output, each once. */
  takeNews(): News[] {
    return this.content?.takeNews?.() ?? [];
  }

  /** Messages that were on their way are still taken, but start no tone. */
  close(): void {
    const { display, nodeId } = this.target;
    this.isClosed = true;
    display.silence(nodeId);
    display.owners.leave(nodeId);
  }

  /** Gives back `UNSUPPORTED`. After any other error the node counts as gone. */
  private setUp<T>(step: () => T): T | DisplayError {
    const outcome = attempt(() => asSetting(step));
    if (!(outcome instanceof DisplayError) || outcome.code === 'UNSUPPORTED') return outcome;
    this.close();
    throw outcome;
  }

  private overridesIn(display: unknown): Message['overrides'] {
    if (isUnset(display)) return undefined;
    const source = fromJson(display, 'msg.display');
    if (!isRecord(source)) throw invalid('msg.display', display, 'is not an object', 'options such as {start: 2}');
    return readOverrides(this.action.schema, source);
  }

  private make(message: Message): unknown {
    const { overrides } = message;
    const handler = overrides ? undefined : this.handler;
    return (handler ?? this.action.prepare({ ...this.options, ...overrides }, this.target))(message.value, message);
  }

  private remake(message: Message): unknown {
    const made = attempt(() => this.make(message));
    return made instanceof DisplayError ? undefined : made;
  }
}
