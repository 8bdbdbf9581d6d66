import { notifyAction } from '../../src/actions/notify';
import { defineNode } from '../../src/editor/nodes/action-node';
import { describeRegion } from '../../src/editor/nodes/fields';
import { MISSING, TRANSITION, valueSections } from '../../src/editor/nodes/value-fields';

export const definition = defineNode({
  type: 'max-notify',
  runtime: notifyAction,
  sections: [
    { parts: ['seconds', 'priority', 'blink'] },
    ...valueSections({ ...MISSING, parts: ['placeholder'] }),
    TRANSITION,
  ],
  detail: describeRegion,
});
