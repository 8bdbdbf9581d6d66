import { Glyphs } from '../content/glyphs';
import type { Display } from '../display/display';
import { definitionsOf } from '../glyphs/definitions';
import { type Definition, isFont, type UserGlyph } from '../glyphs/glyph';
import { type GlyphSource, parseGlyphSource } from '../glyphs/glyph-source';
import { attempt, DisplayError } from '../input/errors';
import type { Options } from '../input/options';
import { has, type Model, need } from '../models/models';
import { FONT_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';

type FontOptions = Options<typeof FONT_OPTIONS>;

function checkGlyph({ char, name, slot, columns, segments }: UserGlyph, model: Model): void {
  const label = `"${char ?? name ?? `ram${slot ?? ''}`}"`;
  if (slot !== undefined) need(model, 'font', `font RAM to pin the glyph ${label} in`);
  if (has(model, 'segments') && segments === undefined) need(model, 'font', `5×7 dots for the glyph ${label}`);
  if ((has(model, 'font') || has(model, 'matrix')) && !columns)
    need(model, 'segments', `segments for the glyph ${label}`);
}

function read(source: GlyphSource, { fontName }: FontOptions, { settings }: Display): Definition[] {
  if (fontName !== undefined) need(settings.model, 'matrix', `named fonts, which fontName "${fontName}" asks for`);
  return definitionsOf(source, { shape: settings.matrix ? 'matrix' : 'cell', fontName });
}

function define(source: GlyphSource, options: FontOptions, display: Display): readonly Definition[] {
  const definitions = read(source, options, display);
  for (const each of definitions) if (!isFont(each)) checkGlyph(each, display.settings.model);
  return definitions;
}

export const fontAction: Action<typeof FONT_OPTIONS, readonly Definition[]> = {
  schema: FONT_OPTIONS,
  Content: Glyphs,
  prepare:
    (options, { display }) =>
    (value, { overrides }) => {
      // Like any option, it must be valid in a message, although only the node's own is used.
      if (overrides?.glyphs) read(options.glyphs, options, display);
      return define(parseGlyphSource(value, PAYLOAD), options, display);
    },
  deploy(options, { display, nodeId }) {
    const glyphs = attempt(() => define(options.glyphs, options, display));
    // The glyphs of the settings before go, even if the new ones do not suit the chip.
    display.useGlyphs(display.glyphs.withSettings(nodeId, glyphs instanceof DisplayError ? [] : glyphs));
    if (glyphs instanceof DisplayError) throw glyphs;
  },
};
