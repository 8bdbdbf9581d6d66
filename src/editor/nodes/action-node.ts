import type { Action } from '../../actions/action';
import type { Schema } from '../../input/options';
import { define, type Definition } from '../form/definition';
import type { Field, Section } from '../form/spec';
import type { Values } from '../form/values';
import { findText } from '../i18n';
import { previewSections } from '../preview/preview';
import { chipControl } from './common-controls';
import { nodeExaminer } from './examine';
import { SOURCE_SCHEMA, typedControl } from './typed';

export interface NodeForm {
  readonly type: string;
  /** The runtime's own action, or only the options of a node that takes no value. */
  readonly runtime: Action<Schema> | { readonly schema: Schema };
  /** False for a node whose action is given something else than a value of the user's choice. */
  readonly takesValue?: boolean;
  readonly sections: readonly Section[];
  /** What tells this node from others of its type, for its label. */
  readonly detail?: (values: Values) => string;
}

const CHIP: Field = { name: 'chip', control: chipControl, savedByNodeRed: true };
const SOURCE: Field = { name: 'value', control: typedControl('value') };

/** The editor's definition of a node that uses a `max-chip`. */
export function defineNode({
  type,
  runtime,
  sections,
  detail,
  takesValue = 'prepare' in runtime,
}: NodeForm): Definition {
  const action = 'prepare' in runtime ? runtime : undefined;
  const spec = {
    type,
    idPrefix: 'node-input',
    schema: { ...(takesValue && SOURCE_SCHEMA), ...runtime.schema },
    sections: [
      { parts: ['name', CHIP, ...(takesValue ? [SOURCE] : [])] },
      ...previewSections(type, action),
      ...sections,
    ],
    examine: nodeExaminer(runtime.schema, action),
  };
  const describe = (values: Values): string =>
    [findText(type, 'node.label'), detail?.(values)].filter(Boolean).join(' ');
  return define(spec, { chip: { value: '', type: 'max-chip', required: true } }, describe);
}
