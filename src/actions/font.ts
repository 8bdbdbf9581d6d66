import { Glyphs } from '../content/glyphs';
import type { Display } from '../display/display';
import { parseGlyphs } from '../glyphs/definitions';
import type { UserGlyph } from '../glyphs/glyph';
import { attempt, DisplayError } from '../input/errors';
import { has, need } from '../models/models';
import { FONT_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';

function checked(glyphs: readonly UserGlyph[], display: Display): readonly UserGlyph[] {
  const { model } = display.settings;
  for (const { char, name, slot, columns, segments } of glyphs) {
    const label = `"${char ?? name ?? `ram${slot ?? ''}`}"`;
    if (slot !== undefined) need(model, 'font', `font RAM to pin the glyph ${label} in`);
    if (has(model, 'segments') && segments === undefined) need(model, 'font', `5×7 dots for the glyph ${label}`);
    if (has(model, 'font') && !columns) need(model, 'segments', `segments for the glyph ${label}`);
  }
  return glyphs;
}

export const fontAction: Action<typeof FONT_OPTIONS, readonly UserGlyph[]> = {
  schema: FONT_OPTIONS,
  Content: Glyphs,
  prepare:
    (_options, { display }) =>
    (value) =>
      checked(parseGlyphs(value, PAYLOAD), display),
  deploy(options, { display, nodeId }) {
    const glyphs = attempt(() => checked(options.glyphs, display));
    // The glyphs of the settings before go, even if the new ones do not suit the chip.
    display.useGlyphs(display.glyphs.withSettings(nodeId, glyphs instanceof DisplayError ? [] : glyphs));
    if (glyphs instanceof DisplayError) throw glyphs;
  },
};
