import type { Node, NodeAPI, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import { NodeAction } from '../actions/node-action';
import type { Source } from '../actions/sources';
import { closedError, type Driver } from '../driver/driver';
import { toError } from '../input/errors';
import type { Schema } from '../input/options';
import type { Status } from './status';
import { ValueSource, type Lookups } from './value-source';

export type Send = (msg: NodeMessage) => void;
export type Done = (error?: Error) => void;

interface Surroundings {
  readonly RED: NodeAPI;
  readonly node: Node;
  readonly driver: Driver;
  readonly status: Status;
}

/** A message that is passed on once the chips have it. */
class Reply {
  constructor(
    readonly msg: NodeMessage,
    private readonly send: Send,
    readonly done: Done,
  ) {}

  settle(error?: Error): void {
    if (!error) this.send(this.msg);
    this.done(error);
  }

  /** For a read, whose answer becomes the payload. */
  settleWith(answer: Promise<unknown>): void {
    answer
      .then((payload) => {
        this.msg.payload = payload;
        this.settle();
      })
      .catch((error: unknown) => this.done(toError(error)));
  }
}

/** The way of a node's messages to one action: their values are looked up, acted on, and sent to the chips. */
export class Input {
  readonly action: Pick<
    NodeAction<Schema>,
    'act' | 'close' | 'sources' | 'summary' | 'takeNews' | 'unsupported' | 'lastMessage'
  >;
  private readonly source: ValueSource;
  private readonly driver: Driver;
  private readonly status: Status;
  private isClosed = false;

  /** Throws `BAD_CONFIG`. What it writes belongs to `owner`. */
  constructor(
    { RED, node, driver, status }: Surroundings,
    kind: Action<Schema>,
    config: Readonly<Record<string, unknown>>,
    owner: string,
  ) {
    [this.driver, this.status] = [driver, status];
    this.source = new ValueSource(RED, node, config, kind.load);
    this.action = new NodeAction(kind, config, { driver, display: driver.display, nodeId: owner });
    try {
      for (const each of this.action.sources(undefined, undefined)) this.source.check(each);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Never throws. */
  receive(msg: NodeMessage, send: Send, done: Done): void {
    try {
      const reply = new Reply(msg, send, done);
      const others = this.action.sources(msg.topic, msg.display);
      if (others.length === 0 && this.source.isPlain) this.act(reply, msg.payload);
      else this.lookUp(others, reply);
    } catch (error) {
      this.refuse(error, done);
    }
  }

  /** Messages that are on their way are still taken, until the chips have all that came before. */
  close(): void {
    this.action.close();
    this.source.close();
    this.driver.commit(() => {
      this.isClosed = true;
    });
  }

  private lookUp(others: readonly Source[], reply: Reply): void {
    const deliver = (value: unknown, lookups?: Lookups): void => this.act(reply, value, lookups);
    this.source.read(reply.msg, others, deliver, (error) => this.refuse(error, reply.done));
  }

  private act(reply: Reply, value: unknown, lookups?: Lookups): void {
    const { msg, done } = reply;
    // By now the display may have forgotten the node, or its successor may have newer values.
    if (this.isClosed) return done(closedError());
    try {
      const answer = this.action.act(value, msg.topic, msg.display, lookups);
      this.status.accept();
      if (answer) reply.settleWith(answer);
      else this.driver.commit(reply);
    } catch (error) {
      this.refuse(error, done);
    }
  }

  private refuse(thrown: unknown, done: Done): void {
    const error = toError(thrown);
    this.status.refuse(error);
    done(error);
  }
}
