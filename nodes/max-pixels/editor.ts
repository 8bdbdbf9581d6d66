import { pixelsAction } from '../../src/actions/pixels';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, describeRegion, feature, REGION } from '../../src/editor/nodes/fields';

export const definition = defineNode({
  type: 'max-pixels',
  runtime: pixelsAction,
  sections: [
    { parts: [COLOR, ...REGION.parts] },
    { fold: 'reading', parts: [{ name: 'segmentOrder', needs: feature('segments') }] },
  ],
  detail: describeRegion,
});
