import { textAction } from '../../actions/text';
import { pictureSize } from '../../chips/matrix-wiring';
import { times } from '../../input/arrays';
import { drawPanel } from '../../picture/svg';
import type { ChipSettings } from '../../settings/chip-settings';
import { say } from '../dom';
import type { Extra } from '../form/spec';
import { t } from '../i18n';
import { emulate } from '../preview/emulate';

/** A longer display scrolls, rather than shrink until it cannot be read. */
const MOST_CELLS_FITTED = 48;
const MOST_DOTS_FITTED = 256;

/** The longest greeting that fits a matrix, whose letters take up to six dots. */
function greeting(dots: number): string {
  return ['Hello 123', 'Hello', 'Hi'].find((text) => text.length * 6 <= dots) ?? 'R';
}

function sampleText({ matrix, geometry: { width, rows } }: ChipSettings): string {
  const line = matrix ? greeting(width) : times(width, (cell) => (cell + 1) % 10).join('');
  return times(rows, () => line).join('\n');
}

function captionOf({ matrix, geometry: { width, rows, fitted, places } }: ChipSettings): string {
  const cells = t('chip.preview.cells', { count: width });
  const inCells = rows > 1 ? t('chip.preview.rows', { rows, cells }) : cells;
  const size = matrix ? t('chip.preview.dots', pictureSize(matrix)) : inCells;
  const caption = t('chip.preview.caption', { size, count: fitted.length });
  const positions = places.map(({ position }) => position);
  if (width > MOST_CELLS_FITTED || positions.every((position, cell) => position === cell)) return caption;
  return `${caption} ${t('chip.preview.order', { order: positions.join(' ') })}`;
}

/** Some text, on the display that the settings describe. */
export const preview: Extra = (container) => {
  const picture = $('<div class="max-preview-picture">');
  const caption = $('<div class="max-hint">');
  container.addClass('max-preview').append(picture, caption);
  let shown: ChipSettings | undefined;
  return ({ model, settings, problems }) => {
    container.prop('hidden', !model);
    // The last good picture stays, so that the form does not jump about while a number is being typed.
    picture.toggleClass('max-stale', !settings);
    if (!settings) return say(caption, t(problems.size > 0 ? 'chip.preview.invalid' : 'chip.preview.unknown'));
    say(caption, captionOf(settings));
    if (settings === shown) return;
    shown = settings;
    const { matrix, geometry } = settings;
    const text = sampleText(settings);
    picture.toggleClass('max-long', geometry.width > (matrix ? MOST_DOTS_FITTED : MOST_CELLS_FITTED));
    picture.toggleClass('max-tall', matrix !== undefined && geometry.rows > 1);
    picture.html(
      drawPanel(emulate(settings, { action: textAction, config: { kind: 'text' }, value: text, label: text })),
    );
  };
};
