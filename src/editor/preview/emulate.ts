import type { Action, Target } from '../../actions/action';
import { NodeAction } from '../../actions/node-action';
import { registerOf, valueOf } from '../../bus/channel';
import { Shadow } from '../../chips/register-image';
import { Display } from '../../display/display';
import type { ChipLook } from '../../emulator/look';
import { at } from '../../input/arrays';
import { DisplayError } from '../../input/errors';
import type { Schema } from '../../input/options';
import type { Panel } from '../../picture/panel';
import { render } from '../../render/render';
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

/** A preview is one moment: no time passes, and there is no chip to ask. */
const STILL: Target['driver'] = {
  clock: { now: () => 0, epochMs: () => Date.now(), setTimer: () => () => undefined },
  read: () => Promise.reject(new DisplayError('UNSUPPORTED', 'A preview has no chip to read.')),
  reset: () => undefined,
};

function looksOf(display: Display): ChipLook[] {
  const { model, setups, options } = display.settings;
  return render(display, STILL.clock.now(), STILL.clock.epochMs()).chips.map((state, unit) => {
    const cache = new RegisterCache(model.chip, at(setups, unit), new Shadow());
    model.chip.encode(state, cache.setup, cache.image);
    const chip = new model.Emulator(options);
    for (const word of cache.program(false)) chip.write(registerOf(word), valueOf(word));
    return chip.look();
  });
}

/** What the display would show, by the runtime's own code down to the registers. Throws what the node would. */
export function emulate<S extends Schema>(settings: ChipSettings, { action, config, value, label }: Sample<S>): Panel {
  const display = new Display(settings);
  const node = new NodeAction(action, config, { driver: STILL, display, nodeId: 'preview' });
  if (node.unsupported) throw node.unsupported;
  if (value !== undefined) node.act(value, undefined, undefined)?.catch(() => undefined);
  return toPanel(settings, looksOf(display), true, label);
}
