import { fontAction } from '../../src/actions/font';
import { glyphsControl } from '../../src/editor/glyphs/glyphs-control';
import { defineNode } from '../../src/editor/nodes/action-node';
import { feature } from '../../src/editor/nodes/fields';
import type { Field } from '../../src/editor/form/spec';
import { asTyped } from '../../src/editor/form/values';
import { has } from '../../src/models/models';

const FONT_NAME: Field = { name: 'fontName', needs: ({ model }) => !model || has(model, 'matrix') };
const OVERSIZE: Field = { name: 'oversize', needs: ({ model }) => !model || !has(model, 'segments') };
const SEGMENT_ORDER: Field = { name: 'segmentOrder', needs: feature('segments') };

export const definition = defineNode({
  type: 'max-font',
  runtime: fontAction,
  sections: [
    { parts: [FONT_NAME, { name: 'glyphs', control: glyphsControl }] },
    { fold: 'reading', parts: [OVERSIZE, SEGMENT_ORDER] },
  ],
  detail: ({ fontName }) => asTyped(fontName).trim(),
});
