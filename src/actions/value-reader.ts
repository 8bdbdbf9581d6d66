import { goingStale } from '../content/changing-block';
import { TextBlock, type TextStyle } from '../content/text-block';
import type { Block } from '../display/block';
import type { Message } from '../display/content';
import type { Display } from '../display/display';
import { VALUE_OPTIONS } from '../settings/node-options';
import { decodeEntities } from '../values/lines';
import { asMissing } from '../values/missing';
import { readValues } from '../values/read';
import { isEmpty, type Value } from '../values/value';
import { PAYLOAD } from './action';
import { lookUp, NO_SOURCES, toSource, type Source } from './sources';
import { readTextStyle, tidyLabel, type ValueOptions } from './text-style';

export interface Shown {
  readonly block: Block;
  /** Set for `""`. */
  readonly isEmpty: boolean;
}

export function labelSources({ label, labelType, suffix, suffixType }: ValueOptions): readonly Source[] {
  if (labelType === 'str' && suffixType === 'str') return NO_SOURCES;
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

function perishable(values: readonly Value[], style: TextStyle, sentAt: number, seconds: number): Block {
  return goingStale(new TextBlock(values, style), sentAt, seconds, () => new TextBlock(values.map(asMissing), style));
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
    const block = staleSeconds ? perishable(values, style, message.at, staleSeconds) : new TextBlock(values, style);
    return { block, isEmpty: isEmpty(values) };
  };
}
