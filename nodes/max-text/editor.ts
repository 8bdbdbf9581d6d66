import { textAction } from '../../src/actions/text';
import { defineNode } from '../../src/editor/nodes/action-node';
import { describeRegion } from '../../src/editor/nodes/fields';
import { valueSections } from '../../src/editor/nodes/value-fields';

export const definition = defineNode({
  type: 'max-text',
  runtime: textAction,
  sections: valueSections(),
  detail: describeRegion,
});
