import type { Supply } from '../chips/chip';
import { NONE } from '../chips/register-image';
import type { Display } from '../display/display';
import { at, sum } from '../input/arrays';
import { MAX_LEVEL } from '../settings/chip-options';
import type { Link } from '../sync/link';
import type { RegisterCache } from '../sync/register-cache';

/** Keeps the current within `maxMilliamps` at every write. It looks at the register images, so raw writes count too. */
export class SupplyBudget {
  /** What the chips behind a failed bus may still draw, since they can be neither dimmed nor darkened. */
  private readonly stuckMilliamps = new Map<RegisterCache, number>();

  private constructor(
    private readonly display: Display,
    private readonly supply: Supply,
    private readonly milliamps: number,
    private readonly caches: readonly RegisterCache[],
    private readonly links: readonly Link[],
  ) {}

  static of(display: Display, caches: readonly RegisterCache[], links: readonly Link[]): SupplyBudget | undefined {
    const [{ supply }, { maxMilliamps }] = [display.settings.model.chip, display.settings.options];
    if (!supply || maxMilliamps === undefined) return undefined;
    return new SupplyBudget(display, supply, maxMilliamps, caches, links);
  }

  /** Dims all chips before `send` writes the picture, and brightens them only after it. */
  async guard(send: () => Promise<void>): Promise<void> {
    const register = this.supply.intensityRegister;
    const asked = this.caches.map(({ image }) => image.get(register));
    const cutTo = (level: number): void => {
      this.caches.forEach(({ image }, unit) => image.set(register, Math.min(at(asked, unit), Math.max(0, level))));
    };
    const sendLevel = (): Promise<unknown> => Promise.all(this.links.map((link) => link.syncOnly(register)));

    const counts = this.caches.map((cache) => this.countLit(cache));
    const levelFor = (part: 'passing' | 'final'): number => this.levelFor(sum(counts.map((count) => count[part])));
    const passing = levelFor('passing');
    const held = this.caches.map(({ shadow }) => shadow.get(register));
    cutTo(passing);
    if (held.some((level) => level > Math.max(0, passing))) await sendLevel();
    await send();

    for (const { caches, isDown } of this.links) {
      for (const cache of caches) {
        const unit = this.caches.indexOf(cache);
        const level = Math.max(at(held, unit), cache.image.get(register));
        if (!isDown) this.stuckMilliamps.delete(cache);
        else if (at(held, unit) !== NONE) this.stuckMilliamps.set(cache, this.draw(at(counts, unit).passing, level));
      }
    }
    const final = levelFor('final');
    if (final < 0 && this.stuckMilliamps.size === 0) {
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

  private draw(lit: number, level: number): number {
    const { options, setups } = this.display.settings;
    return (lit * options.segmentMilliamps * this.supply.duty(level)) / at(setups, 0).scanned;
  }

  /** Below 0 if even the dimmest is too much. */
  private levelFor(lit: number): number {
    const taken = this.caches.length * this.supply.idleMilliamps + sum([...this.stuckMilliamps.values()]);
    let level = MAX_LEVEL;
    while (level >= 0 && taken + this.draw(lit, level) > this.milliamps + 1e-9) level--;
    return level;
  }
}
