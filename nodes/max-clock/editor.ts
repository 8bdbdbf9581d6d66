import { clockAction } from '../../src/actions/clock';
import { readOr } from '../../src/editor/form/values';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, FONT, PROGRESS, REGION } from '../../src/editor/nodes/fields';
import { CLOCK_PRESETS, presetRow } from '../../src/editor/nodes/presets';
import { FORMAT, LOCALE, TIME_ZONE } from '../../src/editor/nodes/time-fields';

export const definition = defineNode({
  type: 'max-clock',
  runtime: clockAction,
  sections: [
    { parts: [presetRow(CLOCK_PRESETS), FORMAT, TIME_ZONE, 'label', COLOR, FONT, 'blinkColon'] },
    REGION,
    { fold: 'format', parts: ['align', LOCALE, PROGRESS] },
  ],
  detail: ({ format }) => readOr(clockAction.schema.format, format),
});
