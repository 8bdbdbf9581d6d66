import type { Node, NodeAPI, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import { notifyAction } from '../actions/notify';
import { readRegion } from '../actions/placement';
import { textAction } from '../actions/text';
import type { Display } from '../display/display';
import type { Region } from '../display/region';
import type { Driver } from '../driver/driver';
import { discovery, publication, type Publication } from '../home-assistant/discovery';
import { lightAction } from '../home-assistant/light';
import { statesOf } from '../home-assistant/states';
import { topicsOf, usualBaseTopic, type Topics } from '../home-assistant/topics';
import { asSetting, DisplayError } from '../input/errors';
import { readOptions, type Schema } from '../input/options';
import { toText, toWord } from '../input/parsers';
import { HOME_ASSISTANT_OPTIONS } from '../settings/node-options';
import type { Attachment } from './chip-user';
import type { Config } from './config';
import { logBusErrorsOnce } from './fault-log';
import { hostOf } from './host';
import { Input, type Done } from './input';
import { Status } from './status';
import { Throttle } from './throttle';

/** A fade or a clock changes the states faster than Home Assistant needs to know. */
const STATE_INTERVAL_MS = 250;
/** For so long after subscribing, the broker may repeat its retained commands. */
const REPLAY_MS = 5000;
const LONGEST_COMMAND = 1024;

/** By topic, the last command that a display obeyed. It outlives a deploy, as the display does. */
const lastCommands = new WeakMap<Display, Map<string, string | undefined>>();

/** A display as a device of Home Assistant, for as long as one driver runs it. */
export class Device implements Attachment {
  private readonly name: string;
  private readonly topics: Topics;
  private readonly region: Region;
  private readonly inputs = new Map<string, Input>();
  private readonly status: Status;
  private readonly throttle = new Throttle(() => this.publish(), STATE_INTERVAL_MS);
  private readonly stops: (() => void)[] = [() => this.throttle.stop()];
  /** By topic, what the broker has been told. Undefined until the flows run, since a message sent before is lost. */
  private published: Map<string, string> | undefined;
  private replayUntil = 0;

  /** Throws `BAD_CONFIG`. */
  constructor(
    private readonly RED: NodeAPI,
    private readonly node: Node,
    config: Config,
    private readonly driver: Driver,
    chipName: string,
  ) {
    const options = asSetting(() => readOptions(HOME_ASSISTANT_OPTIONS, config));
    this.name = options.device?.trim() ?? chipName;
    this.topics = topicsOf(options.baseTopic ?? usualBaseTopic(this.name), options.discoveryPrefix);
    this.region = asSetting(() => readRegion(options, driver.display));
    this.status = new Status(node, driver, () => this.inputs.get(this.topics.setText)?.action.summary());
    this.stops.push(() => this.status.stop());
    try {
      this.claimTopics();
      this.addInput(this.topics.setText, 'text', textAction, config);
      this.addInput(this.topics.notify, 'notify', notifyAction, config);
      this.addInput(this.topics.setLight, 'light', lightAction, {});
    } catch (error) {
      this.detach();
      throw error;
    }
    this.status.start();
    this.stops.push(
      logBusErrorsOnce(node, driver),
      driver.watch(() => this.throttle.request()),
    );
    driver.commit();
  }

  /** Says everything again, since whoever listens may have forgotten it. `mqtt in` renews its subscriptions by itself. */
  greet(subscribes: boolean): void {
    const { birth, availability } = this.topics;
    for (const topic of subscribes ? [...this.inputs.keys(), birth, availability] : []) {
      this.node.send([null, { action: 'subscribe', topic, qos: 1 } as NodeMessage]);
    }
    this.replayUntil = this.driver.clock.now() + REPLAY_MS;
    this.announce();
  }

  /** Other topics are meant for other nodes behind the same `mqtt in`. */
  receive(msg: NodeMessage & { retain?: unknown }, done: Done): void {
    const { topic = '', payload } = msg;
    const input = this.inputs.get(topic);
    // The topic is no notification's name, so they queue.
    if (input && !this.isReplay(topic, payload, msg.retain === true)) {
      return input.receive({ ...msg, topic: undefined }, () => undefined, done);
    }
    if (topic === this.topics.birth && toWord(payload) === 'online') this.announce();
    // The last will of a lost connection may come after the new one is up.
    if (topic === this.topics.availability && toWord(payload) === 'offline' && this.driver.faults.length === 0) {
      this.published?.delete(topic);
      this.throttle.request();
    }
    done();
  }

  /** An empty message removes an entity, and what the broker retains for it. */
  takeLeave(isRemoved: boolean): void {
    const topics = [...(this.published?.keys() ?? []), this.topics.setText, this.topics.setLight];
    this.send(
      isRemoved ? topics.map((topic) => publication(topic, '')) : [publication(this.topics.availability, 'offline')],
    );
  }

  detach(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  private claimTopics(): void {
    const [{ baseTopics }, { base }] = [hostOf(this.RED), this.topics];
    if (baseTopics.has(base)) {
      const cause = `The node "${baseTopics.get(base) ?? ''}" already uses the topic ${base}`;
      throw new DisplayError('BAD_CONFIG', `${cause}. Give each display its own name, device or baseTopic.`);
    }
    baseTopics.set(base, this.node.name ? this.node.name : this.node.id);
    this.stops.push(() => baseTopics.delete(base));
  }

  private addInput<S extends Schema>(
    topic: string,
    part: string,
    action: Action<S>,
    config: Readonly<Record<string, unknown>>,
  ): void {
    const { RED, node, driver, status } = this;
    const input = new Input({ RED, node, driver, status }, action, config, `${node.id} ${part}`);
    this.inputs.set(topic, input);
    this.stops.push(() => input.close());
    if (input.action.unsupported) throw input.action.unsupported;
  }

  /** A retained command that comes again would undo what other nodes have done since. */
  private isReplay(topic: string, payload: unknown, isRetained: boolean): boolean {
    const { display, clock } = this.driver;
    const commands = lastCommands.get(display) ?? new Map<string, string | undefined>();
    const [before, command] = [commands.get(topic), toText(payload, LONGEST_COMMAND) ?? toWord(payload)];
    lastCommands.set(display, commands.set(topic, command));
    return isRetained && clock.now() < this.replayUntil && (topic === this.topics.notify || command === before);
  }

  private announce(): void {
    this.published = new Map();
    this.throttle.request();
  }

  private publish(): void {
    const { published, driver, topics } = this;
    if (!published) return;
    const all = [...discovery(topics, this.name, driver.settings.model.name), ...statesOf(driver, this.region, topics)];
    const news = all.filter(({ topic, payload }) => published.get(topic) !== payload);
    for (const { topic, payload } of news) published.set(topic, payload);
    this.send(news);
  }

  private send(publications: readonly Publication[]): void {
    for (const each of publications) this.node.send({ ...each });
  }
}
