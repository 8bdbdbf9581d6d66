import { chartAction } from '../../src/actions/chart';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, describeRegion, REGION } from '../../src/editor/nodes/fields';

export const definition = defineNode({
  type: 'max-chart',
  runtime: chartAction,
  sections: [{ parts: ['style', 'seconds', 'min', 'max', COLOR] }, REGION],
  detail: describeRegion,
});
