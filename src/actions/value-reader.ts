import { goingStale } from '../content/changing-block';
import { TextBlock, type TextStyle } from '../content/text-block';
import type { Block } from '../display/block';
import type { Message } from '../display/content';
import type { Display } from '../display/display';
import { VALUE_OPTIONS } from '../settings/node-options';
import { decodeEntities } from '../values/lines';
import { asMissing } from '../values/missing';
import { readValues } from '../values/read';
import { isEmpty } from '../values/value';
import { PAYLOAD } from './action';
import { lookUp, toSource, type Source } from './sources';
import { readTextStyle, tidyLabel, type ValueOptions } from './text-style';

export interface Shown {
  readonly block: Block;
  /** Set for `""`. */
  readonly isEmpty: boolean;
}

const NONE: readonly Source[] = [];

export function labelSources({ label, labelType, suffix, suffixType }: ValueOptions): readonly Source[] {
  if (labelType === 'str' && suffixType === 'str') return NONE;
  return [toSource(labelType, label), toSource(suffixType, suffix)].filter((source) => source !== undefined);
}

/** The style for one message, whose label and unit may come from it. One that is not there is empty. */
function styleReader(options: ValueOptions, display: Display): (message: Message) => TextStyle {
  const style = readTextStyle(options, display);
  if (labelSources(options).length === 0) return () => style;
  const read = (name: 'label' | 'suffix', message: Message): string => {
    const source = toSource(options[`${name}Type`], options[name]);
    if (!source) return style[name];
    const raw = lookUp(source, message) ?? '';
    const text = VALUE_OPTIONS[name].parse(typeof raw === 'boolean' ? String(raw) : raw, name);
    return style.entities ? decodeEntities(text) : text;
  };
  return (message) => ({ ...style, label: tidyLabel(read('label', message)), suffix: read('suffix', message) });
}

/** How text, pages and notifications make a block of a value. */
export function valueReader(
  options: ValueOptions & { readonly staleSeconds?: number | undefined },
  display: Display,
): (value: unknown, message: Message) => Shown {
  const styleOf = styleReader(options, display);
  const { staleSeconds } = options;
  return (value, message) => {
    const style = styleOf(message);
    const values = readValues(value, PAYLOAD, style.region.rows, style);
    const stale = (): Block => new TextBlock(values.map(asMissing), style);
    return {
      block: goingStale(new TextBlock(values, style), message.at, staleSeconds, stale),
      isEmpty: isEmpty(values),
    };
  };
}
