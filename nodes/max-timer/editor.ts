import { timerAction } from '../../src/actions/timer';
import { readOr } from '../../src/editor/form/values';
import { findText } from '../../src/editor/i18n';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, FONT, PROGRESS, REGION } from '../../src/editor/nodes/fields';

export const definition = defineNode({
  type: 'max-timer',
  runtime: timerAction,
  sections: [
    { parts: ['direction', 'durationUnit', 'seconds', 'label', COLOR, FONT] },
    REGION,
    { fold: 'format', parts: ['align', PROGRESS] },
  ],
  detail: ({ direction }) => findText('max-timer', `node.${readOr(timerAction.schema.direction, direction)}`) ?? '',
});
