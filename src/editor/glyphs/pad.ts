import type { Size } from '../../images/image';
import { t } from '../i18n';
import { setTabStop, useArrowKeys } from './arrow-keys';
import { CELL, isLit, paint, partsOf, type Kind, type Part, type Picture } from './picture';

const PAD_PIXELS = 224;

const percent = (length: number, whole: number): string => `${(100 * length) / whole}%`;

/** The large picture that is drawn on: by click, by dragging, or with the arrow keys and the space bar. */
export class Pad {
  readonly element = useArrowKeys($('<div class="max-pad" role="group">').attr('aria-label', t('glyphs.pad')));
  private layout = '';
  private parts: readonly Part[] = [];
  private picture: Picture = [];
  /** What dragging does: the same as the press that began it. */
  private ink: boolean | undefined;

  constructor(private readonly onDraw: (picture: Picture) => void) {
    this.element.on('pointerup pointerleave', () => (this.ink = undefined));
  }

  show(kind: Kind, picture: Picture, size = CELL): void {
    const layout = [kind, size.width, size.height].join();
    if (layout !== this.layout) {
      this.parts = partsOf(kind, size);
      this.element.empty().append(this.parts.map((part) => this.button(kind, part, size)));
      this.element.css({
        width: (PAD_PIXELS * size.width) / size.height,
        aspectRatio: `${size.width} / ${size.height}`,
      });
      setTabStop(this.element);
    }
    this.layout = layout;
    this.picture = picture;
    const buttons = this.element.children();
    this.parts.forEach((part, index) => buttons.eq(index).attr('aria-pressed', String(isLit(picture, part))));
  }

  private button(kind: Kind, part: Part, size: Size): JQuery {
    const [x, y, width, height] = part.box;
    const set = (lit: boolean): void => {
      if (lit === isLit(this.picture, part)) return;
      this.onDraw(paint(kind, (each) => (each.name === part.name ? lit : isLit(this.picture, each)), size));
    };
    const label = t(`glyphs.part.${kind}`, { name: part.name, column: part.byte + 1, row: Math.log2(part.mask) + 1 });
    return $('<button type="button">')
      .attr({ 'data-part': part.name, 'aria-label': label })
      .text(kind === 'segments' ? part.name : '')
      .css({ left: percent(x, 10 * size.width), width: percent(width, 10 * size.width) })
      .css({ top: percent(y, 10 * size.height), height: percent(height, 10 * size.height) })
      .on('pointerdown', (event) => {
        if (event.button !== 0) return;
        this.ink = !isLit(this.picture, part);
        set(this.ink);
      })
      .on('pointerenter', () => {
        if (this.ink !== undefined) set(this.ink);
      })
      .on('click', (event) => {
        // A click that no pointer made comes from the keyboard or a screen reader.
        if (!event.detail) set(!isLit(this.picture, part));
      });
  }
}
