import { at } from '../../input/arrays';
import { iconButton, textOf } from '../dom';
import { t } from '../i18n';
import { setTabStop, useArrowKeys } from './arrow-keys';
import { spellings, type Draft } from './drafts';
import { imageOf, pictureButton, pictureOf, type Kind } from './picture';

/** A font can have thousands of glyphs, and the list is drawn again at every dot. */
const PAGE = 48;

/** A node's glyphs, a page at a time. */
export class GlyphList {
  private readonly group = useArrowKeys($('<div class="max-gallery max-glyph-list" role="group">'));
  private readonly search = $('<input type="text" class="max-search">');
  private readonly position = $('<span>');
  private readonly back = iconButton('angle-left', t('glyphs.back'), () => this.turn(-1));
  private readonly forward = iconButton('angle-right', t('glyphs.forward'), () => this.turn(1));
  private readonly pager = $('<div class="max-tools">').append(this.search, this.position, this.back, this.forward);
  readonly element = this.pager.add(this.group);
  private drafts: readonly Draft[] = [];
  private selected = 0;
  private page = 0;

  constructor(
    private readonly kindOf: (draft: Draft) => Kind,
    private readonly onSelect: (index: number) => void,
  ) {
    this.group.attr('aria-label', t('glyphs.list'));
    this.search.attr({ placeholder: t('glyphs.search'), 'aria-label': t('glyphs.search') });
    this.search.on('input change', (event) => {
      event.stopPropagation();
      if (event.type === 'input') this.turn(-this.page);
    });
  }

  show(drafts: readonly Draft[], selected: number): void {
    const isNew = selected !== this.selected || drafts.length !== this.drafts.length;
    this.drafts = drafts;
    this.selected = selected;
    if (isNew) {
      if (drafts.length <= PAGE || !this.matches().includes(selected)) this.search.val('');
      this.page = Math.floor(this.matches().indexOf(selected) / PAGE);
    }
    this.turn(0);
    if (isNew) this.group.children('[aria-pressed=true]')[0]?.scrollIntoView({ block: 'nearest' });
  }

  private matches(): number[] {
    const wanted = textOf(this.search).toLowerCase();
    const isMatch = (draft: Draft): boolean => spellings(draft).some((each) => each.toLowerCase().includes(wanted));
    return this.drafts.flatMap((draft, index) => (wanted === '' || isMatch(draft) ? index : []));
  }

  private turn(pages: number): void {
    const matches = this.matches();
    const lastPage = Math.max(0, Math.ceil(matches.length / PAGE) - 1);
    this.page = Math.max(0, Math.min(this.page + pages, lastPage));
    const first = this.page * PAGE;
    const shown = matches.slice(first, first + PAGE);
    const hadFocus = this.group.is(':focus-within');
    this.group.empty().append(shown.map((index) => this.button(index)));
    const stop = this.group.children().eq(Math.max(0, shown.indexOf(this.selected)));
    setTabStop(this.group, stop);
    if (hadFocus) stop.trigger('focus');
    this.group.prop('hidden', this.drafts.length === 0);
    this.pager.prop('hidden', this.drafts.length <= PAGE);
    const range = { first: Math.min(first + 1, matches.length), last: first + shown.length, all: matches.length };
    this.position.text(t('glyphs.position', range));
    this.back.prop('disabled', this.page === 0);
    this.forward.prop('disabled', this.page === lastPage);
  }

  private button(index: number): JQuery {
    const draft = at(this.drafts, index);
    const [kind, written] = [this.kindOf(draft), spellings(draft)];
    const thumb = pictureButton(kind, pictureOf(draft, kind), written.join(' ') || t('glyphs.unnamed'));
    if (draft.image && kind === 'dots') thumb.empty().append(imageOf(draft.image.image));
    return thumb
      .attr('aria-pressed', String(index === this.selected))
      .append($('<span>').text(draft.char || draft.name || (written[0] ?? '…')))
      .on('click', () => this.onSelect(index));
  }
}
