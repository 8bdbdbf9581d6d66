import { findText, t } from '../i18n';
import { pick } from './check';
import { Form } from './form';
import type { FormSpec } from './spec';
import { asTyped, type Values } from './values';
import { Wording } from './wording';

type EditorNode = Record<string, unknown>;

interface Property {
  readonly value: unknown;
  readonly type?: string;
  readonly required?: boolean;
  validate?(this: EditorNode): boolean | string[];
}

/** What scripts/build-editor.mjs passes on to `RED.nodes.registerType`, beside the category, colour and icon. */
export interface Definition {
  readonly defaults: Readonly<Record<string, Property>>;
  label(this: EditorNode): string;
  labelStyle(this: EditorNode): string;
  paletteLabel(): string;
  inputLabels(): string | undefined;
  outputLabels(index?: number): string | undefined;
  oneditprepare(this: EditorNode): void;
  oneditsave(this: EditorNode): void;
  onpaletteadd?(): void;
}

const forms = new WeakMap<EditorNode, Form>();

/** Node-RED shows some validation messages as HTML and others as text, and they quote what users typed. */
function withoutMarkup(message: string): string {
  return message.replaceAll('<', '‹').replaceAll('>', '›');
}

/** `others` are the properties beside the schema's, and `describe` gives the label of a node without a name. */
export function define(
  spec: FormSpec,
  others: Readonly<Record<string, Property>>,
  describe: (values: Values) => string,
): Definition {
  const text = (key: string): string | undefined => findText(spec.type, key);
  const wording = new Wording(spec.type, spec.schema);
  const names = ['name', ...Object.keys(others), ...Object.keys(spec.schema)];
  const validated = (name: string): Pick<Property, 'validate'> => ({
    validate() {
      const form = forms.get(this);
      if (form?.isOpen) return !form.state?.problems.has(name);
      const verdict = spec.examine(pick(this, names));
      const problem = verdict.problems.get(name);
      return problem === undefined || [withoutMarkup(wording.of(problem, verdict))];
    },
  });
  const options = Object.entries(spec.schema).map(
    ([name, { initial, fallback }]) => [name, { value: initial ?? fallback ?? '', ...validated(name) }] as const,
  );
  return {
    defaults: { name: { value: '' }, ...others, ...Object.fromEntries(options) },
    label() {
      return asTyped(this.name) || describe(this);
    },
    labelStyle() {
      return this.name ? 'node_label_italic' : '';
    },
    // A dashboard has a text, a chart and a notification too.
    paletteLabel: () => t('node.palette', { label: text('node.label') ?? spec.type }),
    inputLabels: () => text('node.input'),
    outputLabels: (index) => text(index ? `node.output${index + 1}` : 'node.output'),
    oneditprepare() {
      forms.set(this, new Form(spec, $(`#${spec.idPrefix}-max-form`), pick(this, names)));
    },
    oneditsave() {
      Object.assign(this, forms.get(this)?.finish());
      forms.delete(this);
    },
  };
}
