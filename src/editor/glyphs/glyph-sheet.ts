import { button, say, textOf } from '../dom';
import { t } from '../i18n';
import { KEYS, spellings, type Draft } from './drafts';
import { builtIn, gallery } from './gallery';
import { Pad } from './pad';
import { dotsImage, fitsPad, isLit, paint, pictureOf, type Kind, type Picture } from './picture';

/** One glyph: its picture, and what text calls it. */
export class GlyphSheet {
  readonly element = $('<div class="max-glyph">');
  private readonly pad = new Pad((picture) => this.draw(picture));
  private readonly inputs = KEYS.map((key) => ({ key, input: $('<input type="text" spellcheck="false">') }));
  private readonly usage = $('<div class="max-hint max-usage">');
  private readonly starters = $('<div class="max-starters">');
  /** Stands in for the pad, which would cut a glyph of another size down to its own. */
  private readonly still = $('<div class="max-still">');
  private readonly help = $('<div class="max-hint">');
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
    const tools = $('<div class="max-tools">').append(
      button('clone', t('glyphs.start'), () => this.toggleStarters()),
      button('adjust', t('glyphs.invert'), () => this.draw(paint(this.kind, (part) => !isLit(this.picture, part)))),
      button('eraser', t('glyphs.clear'), () => this.draw(paint(this.kind, () => false))),
      button('trash', t('glyphs.remove'), onRemove),
    );
    this.drawingTools = tools.children().slice(0, -1);
    const side = $('<div class="max-glyph-side">').append(fields, this.usage, tools, this.help);
    this.element.append(this.pad.element, this.still, side, this.starters);
  }

  show(draft: Draft, kind: Kind, hasSlots: boolean): void {
    const canDraw = fitsPad(kind, pictureOf(draft, kind));
    if (kind !== this.kind || !canDraw) this.starters.empty();
    this.kind = kind;
    this.picture = pictureOf(draft, kind);
    this.pad.show(kind, this.picture);
    this.pad.element.add(this.drawingTools).prop('hidden', !canDraw);
    this.still.prop('hidden', canDraw).html(canDraw ? '' : dotsImage(this.picture));
    say(this.help, t(canDraw ? 'glyphs.help' : 'glyphs.textOnly'));
    for (const { key, input } of this.inputs) {
      if (textOf(input) !== draft[key]) input.val(draft[key]);
      if (key === 'slot') input.parent().prop('hidden', !hasSlots && draft.slot === '');
    }
    const [written] = spellings(draft);
    say(this.usage, written ? t('glyphs.usage', { written }) : t('glyphs.needsKey'));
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
