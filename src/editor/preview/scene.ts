import type { Action } from '../../actions/action';
import { fontAction } from '../../actions/font';
import type { NodeAction } from '../../actions/node-action';
import { keyOf } from '../../actions/sources';
import { attempt, DisplayError } from '../../input/errors';
import type { Schema } from '../../input/options';
import { isUnset } from '../../input/parsers';
import type { ChipSettings } from '../../settings/chip-settings';
import { withoutEnv } from '../form/check';
import { asTyped, isEnv, type Values } from '../form/values';
import { t } from '../i18n';
import { entriesOf } from '../nodes/pages/entries';
import { Emulation } from './emulate';
import { nodesOn } from './flow';
import type { Received } from './last-message';
import { asImage } from './samples';

export interface Scene {
  readonly type: string;
  readonly action: Action<Schema>;
  readonly settings: ChipSettings;
  readonly values: Values;
  /** Undefined for a node that needs none. */
  readonly message: Received | undefined;
}

export interface Outcome {
  readonly emulation: Emulation;
  /** Why the node would not take the message, or not start. */
  readonly refusal: string | undefined;
  /** The display's warnings, and what the preview had to make up. It grows as the display runs. */
  readonly notes: Set<string>;
}

/** Each listed page is sent the value, so that all take their turns. */
function topicsOf(values: Values, { topic }: Received): unknown[] {
  const listed = (entriesOf(values.pages) ?? []).map((page) => page.topic).filter((each) => !isUnset(each));
  return listed.length > 0 && isUnset(topic) ? listed : [...new Set([...listed, topic ?? 'topic'])];
}

function send(node: NodeAction<Schema>, { type, values }: Scene, message: Received, notes: Set<string>): void {
  const value = type === 'max-image' ? asImage(message.value) : message.value;
  for (const topic of topicsOf(values, message)) {
    const page = entriesOf(values.pages)?.find((each) => each.topic === topic);
    const lookups = { ...message.lookups };
    for (const source of node.sources(topic, message.overrides)) {
      const key = keyOf(source);
      if (key in lookups || key === 'msg:topic') continue;
      const isValue = source.expression === page?.value;
      lookups[key] = isValue ? value : '?';
      if (!isValue) notes.add(t('preview.unknownSource', { source: source.expression }));
    }
    void node.act(value, topic, message.overrides, lookups);
  }
}

/** Deploys the node beside the display's font nodes, and sends it the message. */
export function play(scene: Scene): Outcome {
  const { action, settings, values, message } = scene;
  const emulation = new Emulation(settings);
  const notes = new Set<string>();
  // What is wrong with a font node is told in its own form.
  for (const font of nodesOn(values.chip, ['max-font'])) attempt(() => emulation.add(fontAction, font, font.id));
  emulation.display.onNotice = (text) => notes.add(text);
  const config = withoutEnv({ ...values, pages: entriesOf(values.pages)?.map(withoutEnv) ?? values.pages });
  for (const name of Object.keys(action.schema))
    if (isEnv(values[name])) notes.add(t('preview.env', { name: asTyped(values[name]) }));
  const node = attempt(() => emulation.add(action, config));
  if (node instanceof DisplayError) return { emulation, notes, refusal: t('preview.invalid') };
  emulation.display.settle();
  const error = message && attempt(() => send(node, scene, message, notes));
  const refusal = error instanceof DisplayError ? t('preview.refused', { cause: error.message }) : undefined;
  return { emulation, notes, refusal };
}
