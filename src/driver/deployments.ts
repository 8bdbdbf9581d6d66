import { isDeepStrictEqual } from 'node:util';
import { Display } from '../display/display';
import { at } from '../input/arrays';
import { readChipSettings, type ChipSettings } from '../settings/chip-settings';
import { makeConnections, type Connection, type Surroundings } from './connection';
import { Claims, type Claim } from './claims';
import { BACKENDS, type Backends } from './devices';
import { Driver, type DriverOptions } from './driver';
import { systemTime, type TimeSource } from './time-source';

/** Chips that a closed driver left lit. */
interface LeftLit {
  readonly settings: ChipSettings;
  readonly connections: readonly Connection[];
}

function looksTheSame(a: ChipSettings, b: ChipSettings): boolean {
  return a.model === b.model && isDeepStrictEqual(a.geometry, b.geometry);
}

function hardwareClaims({ options }: ChipSettings, connections: readonly Connection[]): Claim[] {
  return options.backend === 'hardware' ? connections.map(({ claim }) => claim) : [];
}

/** The displays of one Node-RED, by the id of their `max-chip`. It carries each one across a redeploy. */
export class Deployments {
  private readonly running = new Map<string, Driver>();
  private readonly parked = new Map<string, Driver>();
  private leftLit: LeftLit[] = [];
  private readonly surroundings: Surroundings;
  private tidying: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly onDefect: DriverOptions['onDefect'],
    private readonly clock: TimeSource = systemTime,
    backends: Backends = BACKENDS,
  ) {
    this.surroundings = { claims: new Claims(), backends };
  }

  /** Throws `BAD_CONFIG` if the settings are invalid, or another node has the chip. */
  start(id: string, name: string, config: Readonly<Record<string, unknown>>): Driver {
    const settings = readChipSettings(config);
    const parked = this.parked.get(id);
    const kept = parked && looksTheSame(parked.settings, settings) ? parked : undefined;
    const connections = makeConnections(settings, name, this.surroundings, kept?.connections ?? []);
    this.surroundings.claims.take(hardwareClaims(settings, connections));
    this.parked.delete(id);
    const display = kept?.display ?? new Display(settings);
    display.adopt(settings);
    const driver = new Driver(display, connections, {
      clock: this.clock,
      after: this.tidying,
      onDefect: this.onDefect,
    });
    this.running.set(id, driver);
    return driver;
  }

  async stop(id: string, removed: boolean): Promise<void> {
    const driver = this.running.get(id);
    if (!driver) return;
    const { settings, connections } = driver;
    const dark = removed || settings.options.onStop === 'blank';
    this.running.delete(id);
    if (!removed) this.parked.set(id, driver);
    if (!dark && settings.options.backend === 'hardware') this.leftLit.push({ settings, connections });
    const closing = driver.close(dark ? 'dark' : 'freeze');
    // Node-RED gives up on a node that is slow to close, and its successor must still come after it.
    this.tidying = Promise.all([this.tidying, closing]).then(() => undefined);
    this.surroundings.claims.release(hardwareClaims(settings, connections));
    await closing;
  }

  /**
   * To be called when the flows have started. Node-RED does not tell a node inside a subflow that it is removed, nor
   * any node that it has moved to another chip: what nobody has taken over by now is shut down and forgotten.
   */
  sweep(): Promise<unknown> {
    const { leftLit, tidying: after } = this;
    this.parked.clear();
    this.leftLit = [];
    for (const driver of this.running.values()) {
      // Any deploy ends a refusal, also one that does not restart the max-chip.
      for (const { link } of driver.connections) link.allowRetry();
      if (driver.display.settle()) driver.commit();
    }
    const closing = leftLit.map(({ settings, connections: old }) => {
      const isFree = ({ claim }: Connection): boolean => this.surroundings.claims.isFree(claim);
      const connections = makeConnections(settings, '', this.surroundings, old);
      const only = connections.filter((connection, index) => at(old, index).link.isSetUp && isFree(connection));
      if (only.length === 0) return after;
      const portsFrom = old.flatMap(({ link }) => link.caches);
      const options = { clock: this.clock, onDefect: this.onDefect, after, only, portsFrom };
      return new Driver(new Display(settings), connections, options).close('dark');
    });
    this.tidying = Promise.all([after, ...closing]).then(() => undefined);
    return this.tidying;
  }
}
