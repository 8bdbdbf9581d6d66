import { parseGlyphSource } from '../../glyphs/glyph-source';
import { attempt, DisplayError } from '../../input/errors';
import { isRecord, isUnset } from '../../input/parsers';
import { has } from '../../models/models';
import { FONT_OPTIONS } from '../../settings/node-options';
import { rememberLast } from '../form/check';
import type { State } from '../form/spec';
import { readOr, type Values } from '../form/values';
import { draftsOf, merge, type Draft } from '../glyphs/drafts';

function draftsIn({ glyphs, segmentOrder }: Values, isMatrix: boolean): Draft[] {
  const drafts = attempt(() => {
    const source = parseGlyphSource(glyphs, 'glyphs');
    // A BDF font holds letters, which are typed.
    if (source.kind === 'bdf') return [];
    const order = readOr(FONT_OPTIONS.segmentOrder, segmentOrder);
    return draftsOf(source, { shape: isMatrix ? 'matrix' : 'cell', oversize: 'skip', segmentOrder: order }).drafts;
  });
  return drafts instanceof DisplayError ? [] : drafts;
}

const read = rememberLast((fonts: readonly Values[], isMatrix: boolean, isSegments: boolean): Draft[] =>
  fonts
    .reduce<Draft[]>((all, font) => merge(all, draftsIn(font, isMatrix)), [])
    .filter(({ columns, image, segments }) => (isSegments ? segments : (columns ?? image)) !== undefined),
);

/** What the font nodes of the form's display define, as far as it can show them. The same array while nothing changes. */
export function ownGlyphs({ values, model }: State): readonly Draft[] {
  const fonts = RED.nodes
    .filterNodes({ type: 'max-font' })
    .filter(isRecord)
    .filter(({ chip, d: isDisabled, glyphs }) => chip === values.chip && !isDisabled && !isUnset(glyphs))
    .map(({ glyphs, segmentOrder }) => ({ glyphs, segmentOrder }));
  return read(fonts, Boolean(model && has(model, 'matrix')), Boolean(model && has(model, 'segments')));
}
