import { button, textOf } from '../dom';
import { t } from '../i18n';

/** Where source is pasted, to add its glyphs to those that are there. */
export class PasteBox {
  private readonly text = $(
    '<textarea id="max-glyph-source" rows="6" wrap="off" spellcheck="false" class="max-glyph-text">',
  );
  readonly element = $('<div class="max-paste" hidden>');

  /** `onAdd` returns whether it has taken the text. */
  constructor(onAdd: (text: string) => boolean) {
    this.text.attr({ placeholder: t('glyphs.paste.placeholder'), 'aria-label': t('glyphs.paste.open') });
    this.text.on('input change', (event) => event.stopPropagation());
    const add = button('check', t('glyphs.paste.add'), () => {
      if (!onAdd(textOf(this.text))) return;
      this.text.val('');
      this.toggle();
    });
    this.element.append(this.text, $('<div class="max-tools">').append(add));
  }

  toggle(): void {
    this.element.prop('hidden', !this.element.prop('hidden'));
    this.text.trigger('focus');
  }
}
