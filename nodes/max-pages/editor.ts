import { pagesAction } from '../../src/actions/pages';
import { defineNode } from '../../src/editor/nodes/action-node';
import { describeRegion } from '../../src/editor/nodes/fields';
import { MISSING, TRANSITION, valueSections } from '../../src/editor/nodes/value-fields';
import { pagesControl } from '../../src/editor/nodes/pages/pages-control';

export const definition = defineNode({
  type: 'max-pages',
  runtime: pagesAction,
  sections: [
    { parts: [{ name: 'pages', control: pagesControl }, 'seconds'] },
    ...valueSections({ ...MISSING, parts: [...MISSING.parts, 'lifetime'] }).map((section) => ({
      fold: 'everyPage',
      ...section,
    })),
    TRANSITION,
  ],
  detail: describeRegion,
});
