import { barAction } from '../../src/actions/bar';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, describeRegion, feature, REGION } from '../../src/editor/nodes/fields';
import { MISSING } from '../../src/editor/nodes/value-fields';

export const definition = defineNode({
  type: 'max-bar',
  runtime: barAction,
  sections: [
    { parts: ['min', 'max', { name: 'segmentsPerDigit', needs: feature('segments') }, COLOR] },
    REGION,
    MISSING,
  ],
  detail: describeRegion,
});
