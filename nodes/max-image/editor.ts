import { imageAction } from '../../src/actions/image';
import { defineNode } from '../../src/editor/nodes/action-node';
import { COLOR, describeRegion, REGION } from '../../src/editor/nodes/fields';

export const definition = defineNode({
  type: 'max-image',
  runtime: imageAction,
  sections: [{ parts: ['align', 'threshold', 'invert', 'frameMs', COLOR] }, REGION],
  detail: describeRegion,
});
