import { fontAction } from '../../src/actions/font';
import { glyphsControl } from '../../src/editor/glyphs/glyphs-control';
import { defineNode } from '../../src/editor/nodes/action-node';
import type { Field } from '../../src/editor/form/spec';
import { asTyped } from '../../src/editor/form/values';
import { has } from '../../src/models/models';

const FONT_NAME: Field = { name: 'fontName', needs: ({ model }) => !model || has(model, 'matrix') };

export const definition = defineNode({
  type: 'max-font',
  runtime: fontAction,
  sections: [{ parts: [FONT_NAME, { name: 'glyphs', control: glyphsControl }] }],
  detail: ({ fontName }) => asTyped(fontName).trim(),
});
