import { readBdfFile } from '../../glyphs/bdf-file';
import { BdfFont } from '../../glyphs/bdf-font';
import { graphemes } from '../../glyphs/glyph';
import { Oversized } from '../../glyphs/oversized';
import { atOnce } from '../../glyphs/steps';
import { attempt, DisplayError } from '../../input/errors';
import { button, say } from '../dom';
import { t } from '../i18n';
import { dotsImage } from './picture';

const SAMPLE = 'Agy 12:30';
const DOT_PIXELS = 5;

/** A font without these letters shows its own first ones. */
function sampleOf(font: BdfFont): string[] {
  const known = graphemes(SAMPLE).filter((char) => font.glyph(char));
  return known.length > SAMPLE.length / 2 ? known : font.chars.slice(0, SAMPLE.length);
}

function typeset(font: BdfFont, chars: readonly string[]): number[] {
  const line: number[] = [];
  let pen = 0;
  for (const { columns, left, advance } of chars.flatMap((char) => font.glyph(char) ?? [])) {
    while (line.length < pen + Math.max(advance, left + columns.length)) line.push(0);
    columns.forEach((dots, index) => {
      const x = pen + left + index;
      if (x >= 0) line[x] = (line[x] ?? 0) | dots;
    });
    pen += advance;
  }
  return line;
}

/** A BDF font that the node holds whole: its name, its size and a line in it. */
export class FontCard {
  private readonly title = $('<b>');
  private readonly size = $('<span class="max-font-size">');
  private readonly sample = $('<div class="max-font-sample" role="img">');
  private readonly usage = $('<div class="max-hint">');
  readonly element = $('<div class="max-font-card">');
  private bdf: string | undefined;

  constructor(onRemove: () => void) {
    const head = $('<div class="max-tools">').append(
      this.title,
      this.size,
      button('trash', t('glyphs.remove'), onRemove),
    );
    this.element.append(head, this.sample, this.usage);
  }

  show(bdf: string, name: string): void {
    say(this.title, name || t('glyphs.unnamed'));
    say(this.usage, name ? t('glyphs.font.usage', { name }) : t('glyphs.font.needsName'));
    if (bdf === this.bdf) return;
    this.bdf = bdf;
    this.size.add(this.sample).empty();
    const font = attempt(() => atOnce(BdfFont.read(atOnce(readBdfFile(bdf, 'glyphs')), new Oversized('skip'))));
    // The field itself says what is wrong.
    if (font instanceof DisplayError) return;
    const kilobytes = Math.ceil(bdf.length / 1024);
    this.size.text(t('glyphs.font.size', { count: font.chars.length, height: font.height, kilobytes }));
    const chars = sampleOf(font);
    this.sample.attr('aria-label', chars.join('')).html(dotsImage(typeset(font, chars), font.height));
    this.sample.children().css('height', font.height * DOT_PIXELS);
  }
}
