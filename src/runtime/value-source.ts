import type { Node, NodeAPI, NodeMessage } from 'node-red';
import { asSetting, DisplayError, quote } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { readOptions } from '../input/options';
import { SOURCE_OPTIONS } from '../settings/node-options';
import type { Config } from './config';
import { InOrder } from './in-order';

/** Calls one of the two, in the order in which the messages came. */
export type ValueSource = (msg: NodeMessage, deliver: (value: unknown) => void, fail: (error: Error) => void) => void;

function reasonOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** How a node gets its value, or undefined for plain `msg.payload`. Throws `BAD_CONFIG`. */
export function valueSource(RED: NodeAPI, node: Node, config: Config): ValueSource | undefined {
  const { value, valueType } = asSetting(() => readOptions(SOURCE_OPTIONS, config));
  if (valueType === 'msg' && (value === '' || value === 'payload')) return undefined;
  const failure = (code: 'BAD_CONFIG' | 'BAD_PAYLOAD', error: unknown): DisplayError => {
    const source = `The value ${quote(value)} (${valueType})`;
    return new DisplayError(
      code,
      `${source} cannot be read: ${reasonOf(error)}. Correct the node's value or the message.`,
    );
  };
  try {
    if (valueType === 'json') JSON.parse(value);
    if (valueType === 'jsonata') RED.util.prepareJSONataExpression(value, node);
    if (valueType === 'msg') RED.util.normalisePropertyExpression(value.replace(/\[msg\.[^\]]*\]/g, '[0]'));
  } catch (error) {
    throw failure('BAD_CONFIG', error);
  }

  // Contexts and expressions take their own time, and an older value must not overtake a newer one.
  const line = new InOrder(LIMITS.waitingMessages);
  const remedy = 'Newer messages took its place. Send fewer, or use a faster context store';
  const overtaken = tooLarge(`The wait for ${quote(value)} (${valueType})`, LIMITS.waitingMessages, 'messages', remedy);
  return (msg, deliver, fail) => {
    const ready = line.join(() => fail(overtaken));
    const answer = (error: unknown, result?: unknown): void => {
      ready(() => (error ? fail(failure('BAD_PAYLOAD', error)) : deliver(result)));
    };
    try {
      RED.util.evaluateNodeProperty(value, valueType, node, msg, answer);
    } catch (error) {
      answer(error);
    }
  };
}
