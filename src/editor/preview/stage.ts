import type { Region } from '../../display/region';
import { at } from '../../input/arrays';
import { layoutOf, type Layout } from '../../picture/layout';
import type { Panel } from '../../picture/panel';
import { drawPanel } from '../../picture/svg';
import type { ChipSettings } from '../../settings/chip-settings';
import { t } from '../i18n';
import type { Neighbour } from './flow';
import { between, clamp, moved, movedDown, widened, type Size, type Spot } from './regions';

const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;

function afterKey({ key, shiftKey }: KeyboardEvent, region: Region, size: Size): Region | undefined {
  const by = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  if (key === 'ArrowLeft' || key === 'ArrowRight') return (shiftKey ? widened : moved)(region, by, size);
  if (key === 'ArrowUp' || key === 'ArrowDown')
    return shiftKey ? { ...region, row: 0, rows: size.rows } : movedDown(region, by, size);
  return key === 'Home' ? { start: 0, width: size.width, row: 0, rows: size.rows } : undefined;
}

/** The display's picture, on which regions are marked and picked. */
export class Stage {
  private readonly picture = $('<div class="max-stage-picture">');
  private readonly marks = $('<div>');
  private readonly surface = $('<div class="max-stage" tabindex="0" role="application">');
  readonly element = $('<div class="max-stage-frame">').append(this.surface.append(this.picture, this.marks));
  private svg = '';
  private view: { readonly layout: Layout; readonly size: Size; readonly own: Region | undefined } | undefined;
  private panel: Panel | undefined;

  constructor(private readonly pick: (region: Region, size: Size) => void) {
    this.surface.attr({ 'aria-label': t('preview.picker'), 'aria-describedby': 'max-region-hint' });
    const surface = at(this.surface, 0);
    let from: Spot | undefined;
    const drag = (event: PointerEvent): void => {
      const to = surface.hasPointerCapture(event.pointerId) && this.spotAt(event);
      if (to && this.view) pick(between((from ??= to), to, this.view.size), this.view.size);
    };
    surface.addEventListener('pointerdown', (event) => {
      from = undefined;
      if (event.button === 0) surface.setPointerCapture(event.pointerId);
      drag(event);
    });
    surface.addEventListener('pointermove', drag);
    surface.addEventListener('keydown', (event) => this.press(event));
  }

  /** Replacing a picture restarts its blinking. `drawPanel` has escaped all text in it. */
  draw(panel: Panel, isUnsure: boolean): void {
    const svg = drawPanel(panel);
    if (svg !== this.svg) this.picture.html(svg);
    this.picture.toggleClass('max-stale', isUnsure);
    [this.svg, this.panel] = [svg, panel];
  }

  /** Call after `draw`. */
  mark({ geometry: size }: ChipSettings, own: Region | undefined, neighbours: readonly Neighbour[]): void {
    if (!this.panel) return;
    const layout = layoutOf(this.panel);
    this.view = { layout, size, own };
    this.surface.css('--max-aspect', String(layout.width / layout.height));
    const box = ({ start, width, row, rows }: Region): JQuery => {
      const pitch = layout.cells.width / size.width;
      const [top, bottom] = [at(layout.rowEdges, row), at(layout.rowEdges, row + rows)];
      return $('<div>').css({
        left: percent(layout.cells.left + start * pitch, layout.width),
        width: percent(width * pitch, layout.width),
        top: percent(top, layout.height),
        height: percent(bottom - top, layout.height),
      });
    };
    // Names that begin at the same place would hide each other.
    const corners = new Map<string, JQuery>();
    const others = neighbours.map(({ name, region }) => {
      const mark = box(region).addClass('max-region-other');
      const isLast = region.row === size.rows - 1;
      mark.attr('data-name', region.row === 0 ? 'above' : isLast ? 'below' : 'inside');
      const corner = `${region.start} ${region.row}`;
      const label = corners.get(corner) ?? $('<span>').appendTo(mark);
      const names = corners.has(corner) ? `${label.text()}, ${name}` : name;
      corners.set(corner, label.text(names).attr('title', names));
      return mark;
    });
    this.marks.empty().append(others, own ? box(own).addClass('max-region-own') : []);
  }

  private spotAt({ clientX, clientY }: PointerEvent): Spot | undefined {
    if (!this.view) return undefined;
    const { layout, size } = this.view;
    const { left, top, width } = at(this.surface, 0).getBoundingClientRect();
    const [x, y] = [((clientX - left) * layout.width) / width, ((clientY - top) * layout.width) / width];
    const cell = Math.floor(((x - layout.cells.left) / layout.cells.width) * size.width);
    const row = layout.rowEdges.findLastIndex((edge) => edge <= y);
    return { cell: clamp(cell, 0, size.width - 1), row: clamp(row, 0, size.rows - 1) };
  }

  private press(event: KeyboardEvent): void {
    if (!this.view || event.ctrlKey || event.metaKey || event.altKey) return;
    const { size, own } = this.view;
    const region = afterKey(event, own ?? { start: 0, width: size.width, row: 0, rows: size.rows }, size);
    if (!region) return;
    event.preventDefault();
    event.stopPropagation();
    this.pick(region, size);
  }
}
