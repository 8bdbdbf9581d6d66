import type { Supply } from '../chips/chip';
import { NONE } from '../chips/register-image';
import type { Display } from '../display/display';
import { at, sum } from '../input/arrays';
import { MAX_LEVEL } from '../settings/chip-options';
import type { RegisterCache } from '../sync/register-cache';
import type { Connection } from './connection';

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
    const register = this.supply.intensityRegister;
    const asked = this.caches.map(({ image }) => image.get(register));
    const cutTo = (level: number): void => {
      this.caches.forEach(({ image }, unit) => image.set(register, Math.min(at(asked, unit), Math.max(0, level))));
    };
    const sendLevel = (): Promise<unknown> => Promise.all(this.connections.map(({ link }) => link.syncOnly(register)));

    const counts = this.caches.map((cache) => this.countLit(cache));
    const levelFor = (part: 'passing' | 'final'): number => this.levelFor(sum(counts.map((count) => count[part])));
    const held = this.caches.map(({ shadow }) => shadow.get(register));
    const noteStuck = (): void => {
      for (const { link, stuckLeds } of this.connections.filter((each) => each.link.isDown)) {
        for (const [chip, cache] of link.caches.entries()) {
          const unit = this.caches.indexOf(cache);
          const level = Math.max(at(held, unit), cache.image.get(register));
          if (at(held, unit) !== NONE) stuckLeds.set(chip, this.steadyLeds(at(counts, unit).passing, level));
        }
      }
    };

    let passing = levelFor('passing');
    cutTo(passing);
    // A chain that fails now stays as bright as it was, so the others must give up more.
    while (this.caches.some(({ shadow }) => shadow.get(register) > Math.max(0, passing))) {
      const before = passing;
      await sendLevel();
      noteStuck();
      passing = Math.min(passing, levelFor('passing'));
      cutTo(passing);
      if (passing === before) break;
    }
    await send();

    noteStuck();
    for (const { link, stuckLeds } of this.connections) if (!link.isDown) stuckLeds.clear();
    const final = levelFor('final');
    if (final < 0 && this.stuck.length === 0) {
      const remedy = 'Light fewer LEDs, or use a stronger supply';
      this.display.notice(`Even at level 0 the display needs more than maxMilliamps ${this.milliamps}. ${remedy}.`);
    }
    cutTo(final);
    if (final !== passing) await sendLevel();
  }

  /** While the old picture gives way to the new one, each register may hold either. */
  private countLit({ image, shadow }: RegisterCache): { passing: number; final: number } {
    const before = this.supply.litLeds(shadow);
    const passing = this.supply.litLeds(image, shadow).map((lit, digit) => Math.max(lit, at(before, digit)));
    return { passing: sum(passing), final: sum(this.supply.litLeds(image)) };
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
