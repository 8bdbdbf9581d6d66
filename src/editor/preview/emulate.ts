import type { Action, Target } from '../../actions/action';
import { NodeAction } from '../../actions/node-action';
import { registerOf, valueOf } from '../../bus/channel';
import { Display } from '../../display/display';
import type { ChipLook } from '../../emulator/look';
import { at } from '../../input/arrays';
import { DisplayError } from '../../input/errors';
import type { Schema } from '../../input/options';
import type { Panel } from '../../picture/panel';
import { render } from '../../render/render';
import { linesOf } from '../../render/text';
import type { ChipSettings } from '../../settings/chip-settings';
import { toPanel } from '../../settings/to-panel';
import { RegisterCache } from '../../sync/register-cache';

/** A node, and what it is sent. */
export interface Sample<S extends Schema> {
  readonly action: Action<S>;
  readonly config: Readonly<Record<string, unknown>>;
  /** Left out for a node that shows something by itself. */
  readonly value?: unknown;
  /** What the picture says, for screen readers. */
  readonly label: string;
}

export interface Frame {
  readonly panel: Panel;
  /** When it next changes by itself. */
  readonly nextAt: number;
}

/** A display without a bus: the runtime's own code, down to the registers of emulated chips. */
export class Emulation {
  /** Milliseconds since it began. They pass only when its user says so. */
  private now = 0;
  readonly display: Display;
  private readonly driver: Target['driver'] = {
    clock: { now: () => this.now, epochMs: () => Date.now(), setTimer: () => () => undefined },
    arrivalTime: () => this.now,
    read: () => Promise.reject(new DisplayError('UNSUPPORTED', 'A preview has no chip to read.')),
    reset: () => undefined,
  };

  constructor(private readonly settings: ChipSettings) {
    this.display = new Display(settings);
  }

  /** Deploys a node. Throws what the node would. */
  add<S extends Schema>(action: Action<S>, config: Sample<S>['config'], nodeId = 'preview'): NodeAction<S> {
    const node = new NodeAction(action, config, { driver: this.driver, display: this.display, nodeId });
    if (node.unsupported) throw node.unsupported;
    return node;
  }

  /** Without a label, the picture is named by its text. */
  frame(now: number, label?: string): Frame {
    const { display, settings } = this;
    const { model, setups, options } = settings;
    this.now = now;
    const { chips, cells, nextAt } = render(display, now, Date.now());
    const looks = chips.map((state, unit): ChipLook => {
      const cache = new RegisterCache(model.chip, at(setups, unit));
      model.chip.encode(state, cache.setup, cache.image);
      const chip = new model.Emulator(options);
      for (const word of cache.program(false)) chip.write(registerOf(word), valueOf(word));
      return chip.look();
    });
    const name = label ?? linesOf(cells, settings, display.whole).join('\n');
    return { panel: toPanel(settings, looks, true, name), nextAt };
  }
}

/** What the display would show at first. Throws what the node would. */
export function emulate<S extends Schema>(settings: ChipSettings, { action, config, value, label }: Sample<S>): Panel {
  const emulation = new Emulation(settings);
  const node = emulation.add(action, config);
  if (value !== undefined) node.act(value, undefined, undefined)?.catch(() => undefined);
  return emulation.frame(0, label).panel;
}
