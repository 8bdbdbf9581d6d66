import type { Node, NodeAPI, NodeMessage } from 'node-red';
import type { Action } from '../actions/action';
import { notifyAction } from '../actions/notify';
import { readRegion } from '../actions/placement';
import { textAction } from '../actions/text';
import type { Display } from '../display/display';
import type { Region } from '../display/region';
import type { Driver } from '../driver/driver';
import { discovery, publication, type Publication } from '../home-assistant/discovery';
import { brightnessCommand, lightAction } from '../home-assistant/light';
import { CommandMemory } from '../home-assistant/memory';
import { statesOf } from '../home-assistant/states';
import { topicsOf, usualBaseTopic, type Topics } from '../home-assistant/topics';
import { asSetting, DisplayError } from '../input/errors';
import { readOptions, type Schema } from '../input/options';
import { toText, toWord } from '../input/parsers';
import { HOME_ASSISTANT_OPTIONS } from '../settings/node-options';
import type { Attachment } from './chip-user';
import type { Config } from './config';
import { logBusErrorsOnce } from './fault-log';
import { takeLeave } from './home-assistant-farewell';
import { subscribe } from './home-assistant-wires';
import { hostOf } from './host';
import { Input, type Done } from './input';
import { Status } from './status';
import { Throttle } from './throttle';

/** A fade or a clock changes the states faster than Home Assistant needs to know. */
const STATE_INTERVAL_MS = 250;
const LONGEST_COMMAND = 65_536;

/** It outlives a deploy, as the display does. */
const memories = new WeakMap<Display, CommandMemory>();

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
  private readonly memory: CommandMemory;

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
    this.memory = memories.get(driver.display) ?? new CommandMemory();
    memories.set(driver.display, this.memory);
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
    driver.commit(() => {
      for (const { topic, payload } of this.states()) this.memory.noteState(topic, payload);
    });
  }

  /** Says everything again, since whoever listens may have forgotten it. `mqtt in` renews its subscriptions by itself. */
  greet(subscribes: boolean): void {
    const { birth, availability, brightness } = this.topics;
    if (subscribes) subscribe(this.RED, this.node, [brightness, ...this.inputs.keys(), birth, availability]);
    this.announce();
  }

  /** Other topics are meant for other nodes behind the same `mqtt in`. */
  receive(msg: NodeMessage & { retain?: unknown }, done: Done): void {
    const { topic = '', payload } = msg;
    const input = this.inputs.get(topic === this.topics.brightness ? this.topics.setLight : topic);
    if (input && this.admit(topic, payload, msg.retain === true)) {
      if (topic === this.topics.setLight) this.keepBrightness(payload);
      // The topic is no notification's name, so they queue.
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

  takeLeave(isRemoved: boolean): void {
    const entities = this.entities().map(({ topic }) => topic);
    takeLeave(this.RED, this.node, this.topics, entities, isRemoved);
  }

  detach(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  private claimTopics(): void {
    const [{ baseTopics }, { base }] = [hostOf(this.RED), this.topics];
    const user = baseTopics.get(base);
    if (user) {
      const cause = `The node "${user.name ? user.name : user.id}" already uses the topic ${base}`;
      throw new DisplayError('BAD_CONFIG', `${cause}. Give each display its own name, device or baseTopic.`);
    }
    baseTopics.set(base, this.node);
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

  /** Notes a command, and says whether to obey it. */
  private admit(topic: string, payload: unknown, isRetained: boolean): boolean {
    const { memory, topics } = this;
    if (topic === topics.notify) return !isRetained;
    if (topic === topics.brightness && (!isRetained || memory.knows(topic))) return false;
    const command = toText(payload, LONGEST_COMMAND) ?? toWord(payload);
    const stateTopic = topic === topics.setText ? topics.text : topics.light;
    const state = (): string | undefined => this.states().find((each) => each.topic === stateTopic)?.payload;
    const isNews = !isRetained || memory.isNews(topic, command, stateTopic, state());
    memory.noteCommand(topic, command);
    return isNews;
  }

  private keepBrightness(payload: unknown): void {
    const command = brightnessCommand(payload);
    if (command === undefined) return;
    this.memory.noteCommand(this.topics.brightness, command);
    this.send([publication(this.topics.brightness, command)]);
  }

  private entities(): Publication[] {
    return discovery(this.topics, this.name, this.driver.settings.model.name);
  }

  private states(): Publication[] {
    return statesOf(this.driver, this.region, this.topics);
  }

  private announce(): void {
    this.published = new Map();
    this.throttle.request();
  }

  private publish(): void {
    const { published } = this;
    if (!published) return;
    const all = [...this.entities(), ...this.states()];
    const news = all.filter(({ topic, payload }) => published.get(topic) !== payload);
    for (const { topic, payload } of news) published.set(topic, payload);
    this.send(news);
  }

  private send(publications: readonly Publication[]): void {
    for (const each of publications) this.node.send({ ...each });
  }
}
