import type { Supply } from '../chips/chip';
import type { Display } from '../display/display';
import { at } from '../input/arrays';
import { MAX_LEVEL } from '../settings/chip-options';
import type { Link } from '../sync/link';
import type { RegisterCache } from '../sync/register-cache';

/** Keeps the current within `maxMilliamps` at every write. It looks at the register images, so raw writes count too. */
export class SupplyBudget {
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

    const lit = this.countLit();
    const [passing, final] = [this.levelFor(lit.passing), this.levelFor(lit.final)];
    if (final < 0) {
      const remedy = 'Light fewer LEDs, or use a stronger supply';
      this.display.notice(`Even at level 0 the display needs more than maxMilliamps ${this.milliamps}. ${remedy}.`);
    }
    cutTo(passing);
    if (this.caches.some(({ shadow }) => shadow.get(register) > Math.max(0, passing))) await sendLevel();
    await send();
    cutTo(final);
    if (final > passing) await sendLevel();
  }

  /** While the old picture gives way to the new one, each register may hold either. */
  private countLit(): { passing: number; final: number } {
    let [passing, final] = [0, 0];
    for (const { image, shadow } of this.caches) {
      const before = this.supply.litLeds(shadow);
      this.supply.litLeds(image).forEach((lit, digit) => {
        passing += Math.max(lit, at(before, digit));
        final += lit;
      });
    }
    return { passing, final };
  }

  /** Below 0 if even the dimmest is too much. */
  private levelFor(lit: number): number {
    const { options, setups } = this.display.settings;
    const spare = this.milliamps - setups.length * this.supply.idleMilliamps;
    const atFullDuty = (lit * options.segmentMilliamps) / at(setups, 0).scanned;
    let level = MAX_LEVEL;
    while (level >= 0 && atFullDuty * this.supply.duty(level) > spare + 1e-9) level--;
    return level;
  }
}
