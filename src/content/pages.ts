import type { Block } from '../display/block';
import type { Canvas, Moment, Surface } from '../display/canvas';
import type { Content, Message, Remake } from '../display/content';
import type { Display } from '../display/display';
import type { Layer } from '../display/layers';
import type { Region } from '../display/region';
import { Stopwatch } from '../display/stopwatch';
import { LIMITS, tooLarge } from '../input/limits';

export interface Page {
  readonly topic: string;
  readonly block: Block;
  readonly seconds: number;
  readonly expiresAt: number;
  /** Set for `""`. */
  readonly removes: boolean;
}

class PageLayer implements Layer {
  readonly region: Region;
  /** The stopwatch's reading at which the scroll began. */
  scrollFrom = 0;

  constructor(
    readonly page: Page,
    readonly stopwatch: Stopwatch,
  ) {
    this.region = page.block.region;
  }

  paint(canvas: Canvas): void {
    canvas.draw(this.region, this.page.block.view(canvas, this.stopwatch, this.scrollFrom));
  }

  passEnd(surface: Surface): number {
    return this.scrollFrom + this.page.block.passMs(surface);
  }
}

/** A page's time in view. */
interface Turn {
  readonly topic: string;
  /** Its newest value. */
  layer: PageLayer;
  /** The value in the last picture. Those between the two are never laid out. */
  drawn: PageLayer | undefined;
}

/** One page for each topic. They take turns in order of arrival. */
export class Pages implements Content<Page> {
  private readonly pages = new Map<string, { page: Page; message: Message }>();
  private turn: Turn | undefined;

  constructor(
    private readonly display: Display,
    private readonly owner: string,
  ) {}

  take(page: Page, message: Message): void {
    if (page.removes) this.remove(page.topic);
    else this.set(page, message);
    this.display.endIdentify();
  }

  /** The page in view keeps its turn. If it is refused, the next takes over. */
  revise(remake: Remake<Page>): void {
    const { turn, pages, owner } = this;
    const { layers } = this.display;
    const topics = [...pages.keys()];
    for (const [topic, { message }] of pages) {
      const page = remake(message);
      if (page) pages.set(topic, { page, message });
      else pages.delete(topic);
    }
    const from = turn ? topics.indexOf(turn.topic) : 0;
    const page = [...topics.slice(from), ...topics].map((topic) => pages.get(topic)?.page).find(Boolean);
    this.turn = page && this.turnOf(page);
    if (!this.turn) return layers.forget(owner);
    // Unlike a new value, an edit cannot come often enough to hold up the other pages, so its scroll starts again.
    if (turn && !this.turn.layer.page.block.continues(turn.layer.page.block)) this.turn.drawn = undefined;
    layers.revise(owner, () => undefined);
    layers.placeLive(owner, this.turn.layer, 'same');
  }

  clear(): void {
    this.turn = undefined;
    this.pages.clear();
  }

  advance(moment: Moment): void {
    const { now } = moment;
    this.expire(now);
    for (const { page } of this.pages.values()) moment.wakeIn(page.expiresAt - now);
    // A turn that is over ends before it takes a new value, whose scroll would begin another pass.
    if (this.msLeft(now) > 0) this.present(now);
    if (this.turn && this.msLeft(now) <= 0) {
      this.turnTo(this.after(this.turn.topic));
      this.present(now);
    }
    moment.wakeIn(this.msLeft(now));
  }

  private set(page: Page, message: Message): void {
    const { topic } = page;
    if (!this.pages.has(topic) && this.pages.size >= LIMITS.pages) this.expire(message.at);
    if (!this.pages.has(topic) && this.pages.size >= LIMITS.pages) {
      const remedy = 'Use fewer topics, set a lifetime, or remove some with ""';
      throw tooLarge('One more page', LIMITS.pages, 'pages', remedy);
    }
    this.pages.set(topic, { page, message });
    if (this.turn && this.turn.topic !== topic) return;
    this.turn = this.turnOf(page);
    this.display.layers.writeLive(this.owner, this.turn.layer);
  }

  private remove(topic: string): void {
    if (topic === this.turn?.topic) this.turnTo(this.pages.size > 1 ? this.after(topic) : undefined);
    this.pages.delete(topic);
  }

  /** The turn that is under way, if it is this page's, or else a new one. */
  private turnOf(page: Page): Turn {
    const turn = this.turn?.topic === page.topic ? this.turn : undefined;
    const layer = new PageLayer(page, turn?.layer.stopwatch ?? new Stopwatch());
    return { topic: page.topic, layer, drawn: turn?.drawn };
  }

  /** A new value joins a pass that is under way: starting again each time would never let the page turn. */
  private present(now: number): void {
    if (!this.turn) return;
    const { layer, drawn } = this.turn;
    layer.stopwatch.run(this.display.isInView(layer.region), now);
    if (layer === drawn) return;
    const elapsed = layer.stopwatch.elapsed(now);
    const joins = drawn && (layer.page.block.continues(drawn.page.block) || elapsed < drawn.passEnd(this.display));
    layer.scrollFrom = joins ? drawn.scrollFrom : elapsed;
    this.turn.drawn = layer;
  }

  private msLeft(now: number): number {
    const drawn = this.turn?.drawn;
    if (!drawn || !this.display.isInView(drawn.region) || this.pages.size < 2) return Infinity;
    return Math.max(drawn.page.seconds * 1000, drawn.passEnd(this.display)) - drawn.stopwatch.elapsed(now);
  }

  /** The page in view goes last, so that it does not hand over to one that has expired too. */
  private expire(now: number): void {
    const { turn } = this;
    for (const [topic, { page }] of this.pages) {
      if (page.expiresAt <= now && topic !== turn?.topic) this.pages.delete(topic);
    }
    if (turn && turn.layer.page.expiresAt <= now) this.remove(turn.topic);
  }

  private after(topic: string): string | undefined {
    const topics = [...this.pages.keys()];
    return topics[(topics.indexOf(topic) + 1) % topics.length];
  }

  private turnTo(topic: string | undefined): void {
    const page = topic === undefined ? undefined : this.pages.get(topic)?.page;
    this.turn = undefined;
    if (!page) return this.display.layers.endLive(this.owner);
    this.turn = this.turnOf(page);
    this.display.layers.writeLive(this.owner, this.turn.layer);
  }
}
