import { type GlyphChange, Glyphs } from '../content/glyphs';
import type { Display } from '../display/display';
import { type Found, type Reading, readSource } from '../glyphs/definitions';
import type { UserGlyph } from '../glyphs/glyph';
import { parseGlyphSource } from '../glyphs/glyph-source';
import { readSetting } from '../glyphs/last-read';
import { LoadedSource, sourceLoad } from '../glyphs/load';
import { atOnce } from '../glyphs/steps';
import { attempt, DisplayError } from '../input/errors';
import type { Options } from '../input/options';
import { toWord } from '../input/parsers';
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

function readingFor({ fontName, oversize, segmentOrder }: FontOptions, { settings }: Display): Reading {
  if (fontName !== undefined) need(settings.model, 'matrix', `named fonts, which fontName "${fontName}" asks for`);
  return { shape: settings.matrix ? 'matrix' : 'cell', whole: fontName !== undefined, oversize, segmentOrder };
}

function define({ glyphs, font, warning }: Found, { fontName }: FontOptions, display: Display): GlyphChange {
  for (const glyph of glyphs) checkGlyph(glyph, display.settings.model);
  return { definitions: font && fontName !== undefined ? [{ ...font, fontName }] : glyphs, warning };
}

const isReset = (value: unknown): boolean => toWord(value) === 'reset';

export const fontAction: Action<typeof FONT_OPTIONS, GlyphChange> = {
  schema: FONT_OPTIONS,
  Content: Glyphs,
  load: (value) => (isReset(value) ? undefined : sourceLoad(parseGlyphSource(value, PAYLOAD))),
  prepare:
    (options, { display }) =>
    (value, { overrides }) => {
      // Like any option, it must be valid in a message, although only the node's own is used.
      if (overrides?.glyphs) atOnce(readSource(options.glyphs, readingFor(options, display)));
      if (isReset(value)) return { definitions: [], isReset: true };
      if (value instanceof LoadedSource) return define(value.read(readingFor(options, display)), options, display);
      const source = parseGlyphSource(value, PAYLOAD);
      return define(atOnce(readSource(source, readingFor(options, display))), options, display);
    },
  deploy(options, { display, nodeId }) {
    const change = attempt(() => define(readSetting(options.glyphs, readingFor(options, display)), options, display));
    // The glyphs of the settings before go, even if the new ones do not suit the chip.
    display.useGlyphs(display.glyphs.withSettings(nodeId, change instanceof DisplayError ? [] : change.definitions));
    if (change instanceof DisplayError) throw change;
    if (change.warning) display.notice(change.warning);
  },
};
