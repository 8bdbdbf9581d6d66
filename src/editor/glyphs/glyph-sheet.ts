import { MATRIX_ROW_DOTS } from '../../glyphs/dot-font';
import { LARGEST_GLYPH } from '../../glyphs/glyph';
import { times } from '../../input/arrays';
import { button, say, textOf } from '../dom';
import { t } from '../i18n';
import { KEYS, spellings, type Draft } from './drafts';
import { builtIn, gallery } from './gallery';
import { Pad } from './pad';
import { CELL, imageOf, isLit, paint, pictureOf, type Kind, type Part, type Picture } from './picture';

/** A wider pad has the sheet's width to itself. */
const WIDEST_BESIDE = 8;

/** One glyph: its picture, and what text calls it. */
export class GlyphSheet {
  readonly element = $('<div class="max-glyph">');
  private readonly pad = new Pad((picture) => this.draw(picture));
  private readonly inputs = KEYS.map((key) => ({ key, input: $('<input type="text" spellcheck="false">') }));
  private readonly usage = $('<div class="max-hint max-usage">');
  private readonly starters = $('<div class="max-starters">');
  /** Stands in for the pad, for a glyph that is an image. */
  private readonly still = $('<div class="max-still">');
  private readonly help = $('<div class="max-hint">');
  private readonly width = $(`<input type="number" id="max-glyph-width" min="1" max="${LARGEST_GLYPH}">`);
  private size = CELL;
  private readonly drawingTools: JQuery;
  private kind: Kind = 'dots';
  private picture: Picture = [];

  constructor(
    private readonly onChange: (change: Partial<Draft>) => void,
    onRemove: () => void,
  ) {
    const fields = this.inputs.map(({ key, input }) => {
      input.attr({ id: `max-glyph-${key}`, placeholder: t(`glyphs.${key}.placeholder`), autocomplete: 'off' });
      input.on('input', (event) => {
        event.stopPropagation();
        onChange({ [key]: textOf(input) });
      });
      return $('<label>').append($('<span>').text(t(`glyphs.${key}.label`)), input);
    });
    fields.push($('<label>').append($('<span>').text(t('glyphs.width')), this.width));
    // Not at each key: the 1 of 16 would cut the picture off.
    this.width.on('input', (event) => event.stopPropagation()).on('change', () => this.resize());
    const tools = $('<div class="max-tools">').append(
      button('clone', t('glyphs.start'), () => this.toggleStarters()),
      button('adjust', t('glyphs.invert'), () => this.paint((part) => !isLit(this.picture, part))),
      button('eraser', t('glyphs.clear'), () => this.paint(() => false)),
      button('trash', t('glyphs.remove'), onRemove),
    );
    this.drawingTools = tools.children().slice(0, -1);
    const side = $('<div class="max-glyph-side">').append(fields, this.usage, tools, this.help);
    this.element.append(this.pad.element, this.still, side, this.starters);
  }

  show(draft: Draft, kind: Kind, hasSlots: boolean, isMatrix: boolean): void {
    const canDraw = !draft.image || kind === 'segments';
    if (kind !== this.kind || !canDraw) this.starters.empty();
    this.kind = kind;
    this.picture = pictureOf(draft, kind);
    this.size = isMatrix ? { width: this.picture.length || CELL.width, height: MATRIX_ROW_DOTS } : CELL;
    this.pad.show(kind, this.picture, this.size);
    this.element.toggleClass('max-wide', canDraw && this.size.width > WIDEST_BESIDE);
    this.width
      .val(this.size.width)
      .parent()
      .prop('hidden', !isMatrix || !canDraw);
    this.pad.element.add(this.drawingTools).prop('hidden', !canDraw);
    this.still
      .prop('hidden', canDraw)
      .empty()
      .append(draft.image ? imageOf(draft.image.image) : []);
    say(this.help, t(canDraw ? 'glyphs.help' : 'glyphs.image.kept'));
    for (const { key, input } of this.inputs) {
      if (textOf(input) !== draft[key]) input.val(draft[key]);
      if (key === 'slot') input.parent().prop('hidden', !hasSlots && draft.slot === '');
    }
    const [written] = spellings(draft);
    say(this.usage, written ? t('glyphs.usage', { written }) : t('glyphs.needsKey'));
  }

  private resize(): void {
    const width = Math.min(LARGEST_GLYPH, Math.round(Number(textOf(this.width))));
    this.draw(times(width >= 1 ? width : this.size.width, (x) => this.picture[x] ?? 0));
  }

  private paint(lights: (part: Part) => boolean): void {
    this.draw(paint(this.kind, lights, this.size));
  }

  private draw(picture: Picture): void {
    this.onChange(this.kind === 'dots' ? { columns: picture } : { segments: picture[0] });
  }

  private toggleStarters(): void {
    if (!this.starters.is(':empty')) return void this.starters.empty();
    const choices = gallery(t('glyphs.builtIn'), this.kind, builtIn(this.kind), ([, picture]) => this.draw(picture));
    this.starters.append(choices);
    choices.children().first().trigger('focus');
  }
}
