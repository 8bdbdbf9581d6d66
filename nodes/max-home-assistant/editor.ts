import { homeAssistantAction } from '../../src/actions/home-assistant';
import type { Field, State } from '../../src/editor/form/spec';
import { asTyped } from '../../src/editor/form/values';
import { defineNode } from '../../src/editor/nodes/action-node';
import { TRANSITION, valueSections } from '../../src/editor/nodes/value-fields';
import { usualBaseTopic } from '../../src/home-assistant/topics';
import { isRecord } from '../../src/input/parsers';

function chipName({ values }: State): string {
  const chip = RED.nodes.node(asTyped(values.chip));
  return isRecord(chip) ? asTyped(chip.name) || asTyped(chip.id) : '';
}

const DEVICE: Field = { name: 'device', placeholder: chipName };
const BASE_TOPIC: Field = {
  name: 'baseTopic',
  placeholder: (state) => usualBaseTopic(asTyped(state.values.device).trim() || chipName(state)),
};

export const definition = defineNode({
  type: 'max-home-assistant',
  runtime: homeAssistantAction,
  takesValue: false,
  sections: [
    { parts: [DEVICE, BASE_TOPIC] },
    { fold: 'notifications', parts: ['seconds', 'priority', 'blink'] },
    ...valueSections()
      .filter(({ fold }) => fold !== 'icons')
      .map((section) => ({ fold: 'values', ...section })),
    TRANSITION,
    { fold: 'discovery', parts: ['discoveryPrefix'] },
  ],
});
