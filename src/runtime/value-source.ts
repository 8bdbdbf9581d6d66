import type { Node, NodeAPI, NodeMessage } from 'node-red';
import type { Load } from '../actions/action';
import { keyOf, type Source } from '../actions/sources';
import { asSetting, DisplayError, quote, toError } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { readOptions } from '../input/options';
import { SOURCE_OPTIONS } from '../settings/node-options';
import { InOrder } from './in-order';
import { findInJson } from './json-path';
import { Loads } from './loads';

export type Lookups = Readonly<Record<string, unknown>>;

function failure(code: 'BAD_CONFIG' | 'BAD_PAYLOAD', { type, expression }: Source, error: unknown): DisplayError {
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  const remedy = "Correct the node's value or the message";
  return new DisplayError(
    code,
    `The value ${quote(expression)} (${type}) cannot be read: ${String(reason)}. ${remedy}.`,
  );
}

const OVERTAKEN = tooLarge(
  'The wait for a context store or an expression',
  LIMITS.waitingMessages,
  'messages',
  'Newer messages took the place of this one. Send fewer, or use a faster store',
);

/** Looks up a node's value, and whatever else it takes from a typedInput. */
export class ValueSource {
  /** Undefined for plain `msg.payload`. */
  private readonly value: Source | undefined;
  /** Contexts and expressions take their own time, and an older value must not overtake a newer one. */
  private readonly line = new InOrder(LIMITS.waitingMessages);
  private readonly loads = new Loads();

  /** Throws `BAD_CONFIG`. */
  constructor(
    private readonly RED: NodeAPI,
    private readonly node: Node,
    config: Readonly<Record<string, unknown>>,
    private readonly loadFor?: (value: unknown) => Load | undefined,
  ) {
    const { value: expression, valueType: type } = asSetting(() => readOptions(SOURCE_OPTIONS, config));
    if (type === 'msg' && (expression === '' || expression === 'payload')) return;
    this.value = { type, expression };
    this.check(this.value);
  }

  /** Whether a message without other sources can skip `read`, and take its payload at once. */
  get isPlain(): boolean {
    return !this.value && !this.loadFor && this.line.isEmpty;
  }

  /** Throws `BAD_CONFIG`. */
  check(source: Source): void {
    const { type, expression } = source;
    try {
      if (type === 'json') JSON.parse(expression);
      if (type === 'jsonata') this.RED.util.prepareJSONataExpression(expression, this.node);
      if (type === 'msg') this.RED.util.normalisePropertyExpression(expression.replace(/\[msg\.[^\]]*\]/g, '[0]'));
    } catch (error) {
      throw failure('BAD_CONFIG', source, error);
    }
  }

  /** Calls `deliver` or `fail`, in the order in which the messages came. */
  read(
    msg: NodeMessage,
    others: readonly Source[],
    deliver: (value: unknown, lookups: Lookups | undefined) => void,
    fail: (error: Error) => void,
  ): void {
    const ready = this.line.join(() => fail(OVERTAKEN));
    const lookups: Record<string, unknown> = {};
    let value: unknown = msg.payload;
    let problem: Error | undefined;
    const sources = this.value ? [this.value, ...others] : others;
    let pending = sources.length + 1;
    const finish = (error: Error | undefined, loaded?: unknown): void => {
      ready(() => (error ? fail(error) : deliver(loaded, others.length > 0 ? lookups : undefined)));
    };
    const countDown = (): void => {
      if (--pending > 0) return;
      if (problem) finish(problem);
      else this.load(value, finish);
    };
    for (const source of sources) {
      this.evaluate(source, msg, (error, result) => {
        if (error) problem ??= failure('BAD_PAYLOAD', source, error);
        if (source === this.value) value = result;
        else lookups[keyOf(source)] = result;
        countDown();
      });
    }
    countDown();
  }

  /** Ends the loads. Their messages fail. */
  close(): void {
    this.loads.close();
  }

  private load(value: unknown, answer: (error: Error | undefined, loaded?: unknown) => void): void {
    let load: Load | undefined;
    try {
      load = this.loadFor?.(value);
    } catch (error) {
      return answer(toError(error));
    }
    if (load) this.loads.add(load, answer);
    else answer(undefined, value);
  }

  private evaluate(source: Source, msg: NodeMessage, answer: (error: unknown, result?: unknown) => void): void {
    const { type, expression } = source;
    try {
      if (type === 'msg') answer(undefined, this.findInMessage(expression, msg));
      else this.RED.util.evaluateNodeProperty(expression, type, this.node, msg, answer);
    } catch (error) {
      answer(error);
    }
  }

  /** A path that is not there gives nothing, and is no error. */
  private findInMessage(expression: string, msg: NodeMessage): unknown {
    const { normalisePropertyExpression } = this.RED.util as {
      normalisePropertyExpression: (expression: string, msg: NodeMessage) => (string | number)[];
    };
    return findInJson(msg, normalisePropertyExpression(expression.replace(/^msg\./, ''), msg));
  }
}
