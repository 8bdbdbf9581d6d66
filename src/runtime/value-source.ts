import type { Node, NodeAPI, NodeMessage } from 'node-red';
import { keyOf, type Source } from '../actions/sources';
import { asSetting, DisplayError, quote } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { readOptions } from '../input/options';
import { SOURCE_OPTIONS } from '../settings/node-options';
import type { Config } from './config';
import { InOrder } from './in-order';
import { findInJson } from './json-path';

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

  /** Throws `BAD_CONFIG`. */
  constructor(
    private readonly RED: NodeAPI,
    private readonly node: Node,
    config: Config,
  ) {
    const { value: expression, valueType: type } = asSetting(() => readOptions(SOURCE_OPTIONS, config));
    if (type === 'msg' && (expression === '' || expression === 'payload')) return;
    this.value = { type, expression };
    this.check(this.value);
  }

  /** Whether a message without other sources can skip `read`, and take its payload at once. */
  get isPlain(): boolean {
    return !this.value && this.line.isEmpty;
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
    const countDown = (): void => {
      if (--pending > 0) return;
      ready(() => (problem ? fail(problem) : deliver(value, others.length > 0 ? lookups : undefined)));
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
