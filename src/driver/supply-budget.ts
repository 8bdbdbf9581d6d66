import type { Supply } from '../chips/chip';
import { NONE } from '../chips/register-image';
import type { Display } from '../display/display';
import { at, sum } from '../input/arrays';
import { MAX_LEVEL } from '../settings/chip-options';
import type { RegisterCache } from '../sync/register-cache';
import type { Connection } from './connection';

/** One chip's way from the picture that it holds to the next. */
interface Change {
  readonly askedLevel: number;
  readonly heldLevel: number;
  /** The most LEDs that are lit on the way, while each register may hold either picture. */
  readonly passingLit: number;
  readonly finalLit: number;
}

/** Keeps the current within `maxMilliamps` at every write. It looks at the register images, so raw writes count too. */
export class SupplyBudget {
  private constructor(
    private readonly display: Display,
    private readonly supply: Supply,
    private readonly milliamps: number,
    private readonly caches: readonly RegisterCache[],
    private readonly connections: readonly Connection[],
  ) {}

  static of(
    display: Display,
    caches: readonly RegisterCache[],
    connections: readonly Connection[],
  ): SupplyBudget | undefined {
    const [{ supply }, { maxMilliamps }] = [display.settings.model.chip, display.settings.options];
    if (!supply || maxMilliamps === undefined) return undefined;
    return new SupplyBudget(display, supply, maxMilliamps, caches, connections);
  }

  /** Dims all chips before `send` writes the picture, and brightens them only after it. */
  async guard(send: () => Promise<void>): Promise<void> {
    const changes = this.caches.map((cache) => this.changeOf(cache));
    const passingLit = sum(changes.map((change) => change.passingLit));

    let passing = this.levelFor(passingLit);
    this.cutTo(passing, changes);
    // A chain that fails now stays as bright as it was, so the others must give up more.
    while (this.isBrighterThan(passing)) {
      const before = passing;
      await this.sendLevel();
      this.noteStuck(changes);
      passing = Math.min(passing, this.levelFor(passingLit));
      this.cutTo(passing, changes);
      if (passing === before) break;
    }
    await send();

    this.noteStuck(changes);
    for (const { link, stuckLeds } of this.connections) if (!link.isDown) stuckLeds.clear();
    const final = this.levelFor(sum(changes.map((change) => change.finalLit)));
    if (final < 0 && this.stuck.length === 0) this.noticeExcess();
    this.cutTo(final, changes);
    if (final !== passing) await this.sendLevel();
  }

  private changeOf({ image, shadow }: RegisterCache): Change {
    const before = this.supply.litLeds(shadow);
    const passing = this.supply.litLeds(image, shadow).map((lit, digit) => Math.max(lit, at(before, digit)));
    return {
      askedLevel: image.get(this.supply.intensityRegister),
      heldLevel: shadow.get(this.supply.intensityRegister),
      passingLit: sum(passing),
      finalLit: sum(this.supply.litLeds(image)),
    };
  }

  private isBrighterThan(level: number): boolean {
    return this.caches.some(({ shadow }) => shadow.get(this.supply.intensityRegister) > Math.max(0, level));
  }

  private cutTo(level: number, changes: readonly Change[]): void {
    this.caches.forEach(({ image }, unit) => {
      image.set(this.supply.intensityRegister, Math.min(at(changes, unit).askedLevel, Math.max(0, level)));
    });
  }

  private sendLevel(): Promise<unknown> {
    return Promise.all(this.connections.map(({ link }) => link.syncOnly(this.supply.intensityRegister)));
  }

  private noteStuck(changes: readonly Change[]): void {
    for (const { link, stuckLeds } of this.connections.filter((each) => each.link.isDown)) {
      for (const [chip, cache] of link.caches.entries()) {
        const { heldLevel, passingLit } = at(changes, this.caches.indexOf(cache));
        const level = Math.max(heldLevel, cache.image.get(this.supply.intensityRegister));
        if (heldLevel !== NONE) stuckLeds.set(chip, this.steadyLeds(passingLit, level));
      }
    }
  }

  private noticeExcess(): void {
    const remedy = 'Light fewer LEDs, or use a stronger supply';
    this.display.notice(`Even at level 0 the display needs more than maxMilliamps ${this.milliamps}. ${remedy}.`);
  }

  /** The chips behind a failed bus can be neither dimmed nor darkened, so what they may draw is set aside. */
  private get stuck(): number[] {
    return this.connections.flatMap(({ stuckLeds }) => [...stuckLeds.values()]);
  }

  /** How many LEDs would draw the same if they were lit without a break. */
  private steadyLeds(lit: number, level: number): number {
    return (lit * this.supply.duty(level)) / at(this.display.settings.setups, 0).scanned;
  }

  /** Below 0 if even the dimmest is too much. */
  private levelFor(lit: number): number {
    const { segmentMilliamps } = this.display.settings.options;
    const taken = this.caches.length * this.supply.idleMilliamps + sum(this.stuck) * segmentMilliamps;
    let level = MAX_LEVEL;
    while (level >= 0 && taken + this.steadyLeds(lit, level) * segmentMilliamps > this.milliamps + 1e-9) level--;
    return level;
  }
}
