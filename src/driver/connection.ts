import { NO_OP, type Channel } from '../bus/channel';
import { I2cChannel } from '../bus/i2c-channel';
import { i2cPath } from '../bus/i2c-hardware';
import { Queue, queueFor } from '../bus/queue';
import { SpiChannel } from '../bus/spi-channel';
import { spiPath } from '../bus/spi-hardware';
import type { ChipSetup } from '../chips/chip';
import type { EmulatedChip } from '../emulator/chip';
import { at } from '../input/arrays';
import { hex } from '../input/errors';
import type { ChipSettings } from '../settings/chip-settings';
import { RegisterCache } from '../sync/register-cache';
import { IdentityCheck } from '../sync/identity-check';
import { Link } from '../sync/link';
import type { Claim, Claims } from './claims';
import type { Backends } from './devices';

/** The chips behind one chip select or address, with all that it takes to drive them. */
export interface Connection {
  /** Equal for connections that lead to the same chips in the same way. */
  readonly key: string;
  readonly claim: Claim;
  readonly link: Link;
  /** With the emulator these are the chips. With hardware they stand in for them in pictures. */
  readonly emulated: readonly EmulatedChip[];
  /** While the link is down, what each chip may still show, as a number of LEDs that are lit without a break. */
  readonly stuckLeds: Map<number, number>;
}

export interface Surroundings {
  readonly claims: Claims;
  readonly backends: Backends;
}

function devicePath({ model, wiring }: ChipSettings, target: number): string {
  return model.chip.bus.kind === 'spi' ? spiPath(wiring.bus, target) : i2cPath(wiring.bus);
}

function claimOf(settings: ChipSettings, target: number, setups: readonly ChipSetup[], owner: string): Claim {
  const { model, options } = settings;
  return {
    device: devicePath(settings, target) + (model.chip.bus.kind === 'i2c' ? ` address ${hex(target)}` : ''),
    owner,
    first: options.chainBefore,
    wakeWords: setups.map((setup) => model.chip.wakeWord?.(setup) ?? NO_OP),
    chainLength: options.chainBefore + options.chain + options.chainAfter,
    misoBus: model.chip.bus.kind === 'spi' && options.readback ? settings.wiring.bus : undefined,
    spiMode: options.spiMode,
    speedHz: options.speedHz,
    maxSpeedHz: model.chip.bus.kind === 'spi' ? model.chip.bus.maxSpeedHz : Infinity,
  };
}

function openChannel(
  settings: ChipSettings,
  target: number,
  { claim, emulated }: Pick<Connection, 'claim' | 'emulated'>,
  { claims, backends }: Surroundings,
): Channel {
  const { backend, chainBefore: before, chain: chips, chainAfter: after } = settings.options;
  const { bus } = settings.model.chip;
  const isHardware = backend === 'hardware';
  const path = devicePath(settings, target);
  const queue = isHardware ? queueFor(path) : new Queue();
  if (bus.kind === 'i2c') {
    return new I2cChannel(
      claim.device,
      path,
      backends[backend].i2c(settings, target, emulated),
      queue,
      bus.autoIncrement,
    );
  }
  const alone = [...new Array<number>(before).fill(NO_OP), ...claim.wakeWords, ...new Array<number>(after).fill(NO_OP)];
  const chain = { before, chips, after, wakeFrame: () => (isHardware ? claims.wakeFrame(claim) : alone) };
  return new SpiChannel(claim.device, backends[backend].spi(settings, target, emulated), queue, chain);
}

/** Opens nothing yet. A connection that matches one of `previous` takes over what is known about its chips. */
export function makeConnections(
  settings: ChipSettings,
  owner: string,
  surroundings: Surroundings,
  previous: readonly Connection[],
): Connection[] {
  const { model, options, wiring } = settings;
  const { bus } = model.chip;
  return wiring.targets.map((target, index) => {
    const setups = settings.setups.slice(index * options.chain, (index + 1) * options.chain);
    const claim = claimOf(settings, target, setups, owner);
    const key = [options.backend, claim.device, claim.first, options.chain, claim.chainLength, options.doutPort].join();
    const old = previous.find((connection) => connection.key === key);
    const emulated = old?.emulated ?? setups.map(() => new model.Emulator(options));
    const caches = setups.map((setup, chip) => {
      return new RegisterCache(model.chip, setup, old && at(old.link.caches, chip).shadow);
    });
    // A driver's first round rewrites a write-only chip anyway, all but what it has locked.
    const isRetimed = old !== undefined && (old.claim.speedHz !== claim.speedHz || old.claim.spiMode !== claim.spiMode);
    for (const cache of caches) cache.mayBeLockedWrong = isRetimed && !wiring.readable;
    const channel = openChannel(settings, target, { claim, emulated }, surroundings);
    const verifies = bus.kind === 'i2c' && options.verifyChip;
    const hasPassed = old?.link.options.identity?.hasPassed;
    const linkOptions = {
      readable: wiring.readable,
      unacknowledged: bus.kind === 'spi',
      identity: verifies ? new IdentityCheck(channel, bus.signature, model.chip.readMasks, hasPassed) : undefined,
    };
    const isSetUp = old !== undefined && old.link.isSetUp && !old.link.isDown;
    const stuckLeds = old?.stuckLeds ?? new Map<number, number>();
    return { key, claim, emulated, stuckLeds, link: new Link(channel, caches, linkOptions, isSetUp) };
  });
}
