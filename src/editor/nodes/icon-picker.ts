import { has } from '../../models/models';
import { say } from '../dom';
import type { Extra, State } from '../form/spec';
import { spellings, type Draft } from '../glyphs/drafts';
import { gallery, icons, type Entry } from '../glyphs/gallery';
import { imageOf, pictureOf, type Kind } from '../glyphs/picture';
import { t } from '../i18n';
import { onMatrix } from './fields';
import { ownGlyphs } from './own-glyphs';

/** Puts the text where the caret of the node's value last was. Fails if that value is not a string. */
function insert(written: string): boolean {
  const value = $('#node-input-value');
  const field = value.next().find('input')[0];
  if (!field || value.typedInput('type') !== 'str') return false;
  field.setRangeText(written, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  $(field).trigger('change');
  return true;
}

function isSegments({ model }: State): boolean {
  return model !== undefined && has(model, 'segments');
}

/** Seven segments have no icons but the user's own. */
export function hasIcons(state: State): boolean {
  return !isSegments(state) || ownGlyphs(state).length > 0;
}

function ownGallery(drafts: readonly Draft[], kind: Kind, onPick: (entry: Entry) => void): JQuery {
  const entries = drafts.map((draft): Entry => [spellings(draft)[0] ?? '', pictureOf(draft, kind)]);
  const choices = gallery(t('icons.own'), kind, entries, onPick);
  drafts.forEach(({ image }, index) => {
    if (image && kind === 'dots') choices.children().eq(index).empty().append(imageOf(image.image));
  });
  return $('<div class="max-hint">').text(t('icons.own')).add(choices);
}

export const iconPicker: Extra = (container) => {
  const note = $('<div class="max-hint" role="status">').text(t('icons.help'));
  const galleries = $('<div>');
  const pick = ([written]: Entry): void => {
    const outcome = insert(written) ? 'inserted' : RED.clipboard.copyText(written) ? 'copied' : 'shown';
    say(note, t(`icons.${outcome}`, { written }));
  };
  container.addClass('max-icons').append(galleries, note);
  let shown: readonly Draft[] | undefined;
  return (state) => {
    const own = ownGlyphs(state);
    if (own === shown) return;
    shown = own;
    const replaced = new Set(own.flatMap(spellings));
    const builtIn = icons(onMatrix(state) !== undefined).filter(([written]) => !replaced.has(written));
    galleries.empty();
    if (!isSegments(state)) galleries.append(gallery(t('icons.label'), 'dots', builtIn, pick));
    if (own.length > 0) galleries.append(ownGallery(own, isSegments(state) ? 'segments' : 'dots', pick));
  };
};
