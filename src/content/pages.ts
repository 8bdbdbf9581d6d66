import type { Block } from '../display/block';
import type { Moment } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import { LIMITS, tooLarge } from '../input/limits';
import { Appearance, entranceOf, PageLayer, type Page } from './page';

/** A page's time in view. */
interface Turn {
  readonly topic: string;
  /** Its newest value. */
  layer: PageLayer;
  /** The value in the last picture. Those between the two are never laid out. */
  drawn: PageLayer | undefined;
}

/** One page for each topic. Those in the node's list take their turns first, and the others in order of arrival. */
export class Pages implements Content<Page> {
  /** A clock has no message. */
  private readonly pages = new Map<string, { page: Page; message?: Message }>();
  /** The topics in the node's list. Undefined from an edit until the new list is known. */
  private listed: readonly string[] | undefined;
  private current: Turn | undefined;
  /** The page from which a turn has been made, until the next is presented. */
  private before: PageLayer | undefined;
  /** When the clocks come back after "clear". */
  private resumeAt: number | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  get block(): Block | undefined {
    return this.current?.layer.page.block;
  }

  take(page: Page, message: Message): void {
    if (page.removes) this.remove(page.topic);
    else this.set(page, message);
    this.display.endIdentify();
  }

  revise(remake: Remake<Page>): void {
    const order = this.order();
    for (const [topic, { message }] of this.pages) {
      if (!message) continue;
      const page = remake(message);
      if (page && !page.removes) this.pages.set(topic, { page, message });
      else this.pages.delete(topic);
    }
    this.listed = undefined;
    this.placeTurn(order);
  }

  /** Takes the node's list, unless the node is as it was. */
  list(topics: readonly string[], clocks: readonly Page[]): void {
    if (this.listed) return;
    this.listed = topics;
    for (const [topic, { message }] of this.pages) if (!message) this.pages.delete(topic);
    for (const page of clocks) this.pages.set(page.topic, { page });
    this.placeTurn(this.order());
  }

  resume(): void {
    // A node whose new settings the chip cannot show has given no list.
    this.list([], []);
    if (!this.current && this.pages.size > 0) this.placeTurn(this.order(), 'bottom');
  }

  clear(): void {
    this.current = undefined;
    for (const [topic, { message }] of this.pages) if (message) this.pages.delete(topic);
  }

  turn(step: 1 | -1): void {
    if (this.pages.size === 0) return;
    this.turnTo(this.current ? this.beside(this.current.topic, step) : this.order()[0]);
    this.display.endIdentify();
  }

  advance(moment: Moment): void {
    const { now } = moment;
    this.expire(now);
    for (const { page } of this.pages.values()) moment.wakeIn(page.expiresAt - now);
    if (!this.current) this.awaitClock(moment);
    // A turn that is over ends before it takes a new value, whose scroll would begin another pass.
    if (this.msLeft(moment) > 0) this.present(moment);
    if (this.current && this.msLeft(moment) <= 0) {
      this.turnTo(this.beside(this.current.topic, 1));
      this.present(moment);
    }
    moment.wakeIn(this.msLeft(moment));
  }

  /** For a deploy. The page in view keeps its turn. If it has gone, the next in `order` takes over. */
  private placeTurn(order: readonly string[], place: 'same' | 'bottom' = 'same'): void {
    const { current, owner } = this;
    const { layers } = this.display;
    const from = Math.max(0, order.indexOf(current?.topic ?? ''));
    const page = [...order.slice(from), ...order].map((topic) => this.pages.get(topic)?.page).find(Boolean);
    this.current = page && this.turnOf(page);
    if (!this.current) return layers.forget(owner);
    // Unlike a new value, an edit cannot come often enough to hold up the other pages, so its scroll starts again.
    const before = current?.layer.page;
    if (before && page !== before && !page?.block.continues(before.block)) this.current.drawn = undefined;
    layers.revise(owner, () => undefined);
    layers.placeLive(owner, this.current.layer, place);
  }

  /** "clear" leaves the region blank for as long as a page's turn. */
  private awaitClock(moment: Moment): void {
    const [topic] = this.order();
    const page = this.pages.get(topic ?? '')?.page;
    if (!page) return;
    this.resumeAt ??= moment.now + page.seconds * 1000;
    if (moment.now >= this.resumeAt) this.turnTo(topic);
    else moment.wakeIn(this.resumeAt - moment.now);
  }

  private set(page: Page, message: Message): void {
    const { topic } = page;
    if (!this.pages.has(topic) && this.pages.size >= LIMITS.pages) this.expire(message.at);
    if (!this.pages.has(topic) && this.pages.size >= LIMITS.pages) {
      const remedy = 'Use fewer topics, set a lifetime, or remove some with ""';
      throw tooLarge('One more page', LIMITS.pages, 'pages', remedy);
    }
    this.pages.set(topic, { page, message });
    if (this.current && this.current.topic !== topic) return;
    this.current = this.turnOf(page);
    this.display.layers.writeLive(this.owner, this.current.layer);
  }

  private remove(topic: string): void {
    if (topic === this.current?.topic) this.turnTo(this.pages.size > 1 ? this.beside(topic, 1) : undefined);
    this.pages.delete(topic);
  }

  /** The turn that is under way, if it is this page's, or else a new one. */
  private turnOf(page: Page): Turn {
    this.resumeAt = undefined;
    const turn = this.current?.topic === page.topic ? this.current : undefined;
    const layer = new PageLayer(page, turn?.layer.appearance ?? new Appearance());
    return { topic: page.topic, layer, drawn: turn?.drawn };
  }

  /** A new value joins a pass that is under way: starting again each time would never let the page turn. */
  private present(moment: Moment): void {
    const { now } = moment;
    if (!this.current) return;
    const { layer, drawn } = this.current;
    const { appearance } = layer;
    const isInView = this.display.isInView(layer.region);
    if (this.before && isInView) appearance.entrance = entranceOf(layer, this.before, now);
    this.before = undefined;
    if (!appearance.entrance?.transition.isRunning(now)) appearance.entrance = undefined;
    appearance.stopwatch.run(isInView && !appearance.entrance, now);
    if (layer === drawn) return;
    const elapsed = appearance.stopwatch.elapsed(now);
    const joins =
      drawn && (layer.page.block.continues(drawn.page.block) || elapsed < drawn.passEnd(this.display, moment));
    layer.scrollFrom = joins ? drawn.passStart(moment) : elapsed;
    this.current.drawn = layer;
  }

  private msLeft(moment: Moment): number {
    const drawn = this.current?.drawn;
    if (!drawn) return Infinity;
    // Asked even of a lone page: one that is covered is not painted, but must still go stale on time.
    const passEnd = drawn.passEnd(this.display, moment);
    if (!this.display.isInView(drawn.region) || this.pages.size < 2) return Infinity;
    return Math.max(drawn.page.seconds * 1000, passEnd) - drawn.appearance.stopwatch.elapsed(moment.now);
  }

  /** The page in view goes last, so that it does not hand over to one that has expired too. */
  private expire(now: number): void {
    const { current: turn } = this;
    for (const [topic, { page }] of this.pages) {
      if (page.expiresAt <= now && topic !== turn?.topic) this.pages.delete(topic);
    }
    if (turn && turn.layer.page.expiresAt <= now) this.remove(turn.topic);
  }

  private order(): string[] {
    const listed = (this.listed ?? []).filter((topic) => this.pages.has(topic));
    return [...new Set([...listed, ...this.pages.keys()])];
  }

  private beside(topic: string, step: 1 | -1): string | undefined {
    const order = this.order();
    return order.at((order.indexOf(topic) + step) % order.length);
  }

  private turnTo(topic: string | undefined): void {
    const page = topic === undefined ? undefined : this.pages.get(topic)?.page;
    const leaving = this.current?.topic === topic ? undefined : this.current?.drawn;
    this.before = page && (this.before ?? leaving);
    this.current = undefined;
    if (!page) return this.display.layers.endLive(this.owner);
    this.current = this.turnOf(page);
    this.display.layers.writeLive(this.owner, this.current.layer);
  }
}
