import type { Option, Schema } from '../../input/options';
import type { Model } from '../../models/models';
import type { ChipSettings } from '../../settings/chip-settings';
import type { Values } from './values';

/** What a form knows of the display that it is about. */
export interface ChipFacts {
  /** Unknown while none is chosen, or an environment variable names it. */
  readonly model?: Model;
  /** Unknown while they are invalid, or depend on the environment. */
  readonly settings?: ChipSettings;
}

export interface Verdict {
  /** By property: why the runtime would refuse the node. */
  readonly problems: ReadonlyMap<string, string>;
  /** Why the node will not work with its chip, although its settings are valid. */
  readonly warning?: string;
}

/** A form at one moment. */
export interface State extends ChipFacts, Verdict {
  readonly values: Values;
}

/** The widget of one property. */
export interface Control {
  readonly element: JQuery;
  /** Shown under the field, at the form's full width. */
  readonly below?: JQuery;
  /** The properties as the widget shows them. They are saved only if this differs from what it gave at first. */
  read(): Values;
  /** Called once the widget is in the page. */
  start?(): void;
  /** Shows these properties, as if the user had entered them. */
  write?(values: Values): void;
  /** Returns to the default. */
  reset?(): void;
  update?(state: State): void;
}

export interface ControlSetup {
  /** The node's type. */
  readonly type: string;
  readonly name: string;
  readonly id: string;
  readonly option: Option<unknown>;
  /** The node's properties when the form opened. */
  readonly stored: Values;
  /** One of the field's texts, such as `placeholder`. */
  readonly text: (key: string) => string | undefined;
}

export interface Field {
  readonly name: string;
  readonly control?: (setup: ControlSetup) => Control;
  /** Whether the other settings give it any effect. */
  readonly when?: (state: State) => boolean;
  /** Whether the display has what it sets. If not, it shows only while it holds something. */
  readonly needs?: (chip: ChipFacts) => boolean;
  readonly placeholder?: (state: State) => string | undefined;
  /** Names another set of its texts, such as `matrix`, to use in this state. */
  readonly variant?: (state: State) => string | undefined;
  /** Node-RED has to save a reference to a configuration node itself, to keep count of its users. */
  readonly savedByNodeRed?: boolean;
}

/** Enters properties into their fields. */
export type Fill = (values: Values) => void;

/** A part of a form that sets no property of its own, such as a preview. It may ask to be told of changes. */
export type Extra = (container: JQuery, fill: Fill) => ((state: State) => void) | undefined;

export interface Section {
  /** The key of its title. A section with a title starts folded, unless it holds something. */
  readonly fold?: string;
  /** Without it, a section shows while any of its fields does. */
  readonly when?: (state: State) => boolean;
  readonly parts: readonly (string | Field | Extra)[];
}

export interface FormSpec {
  readonly type: string;
  readonly idPrefix: string;
  readonly schema: Schema;
  readonly sections: readonly Section[];
  examine(values: Values): ChipFacts & Verdict;
  /** The properties that return to their default when the user chooses this model. */
  resetFor?(model: Model): readonly string[];
}
