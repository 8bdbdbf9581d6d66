import { overlaps } from '../../display/region';
import type { ChipSettings } from '../../settings/chip-settings';
import { button } from '../dom';
import type { Values } from '../form/values';
import { t } from '../i18n';
import { canBecomePage, makeClockPage } from './clock-page';
import { LIVE_TYPES, regionsOf, type FlowNode, type Neighbour } from './flow';
import { inWords, setRegion } from './region-fields';
import { largestFree } from './regions';

/** A notification lies over the rest for a while, and harms nothing. */
const stays = ({ type }: FlowNode): boolean => type !== 'max-notify';
const isLive = ({ type }: FlowNode): boolean => LIVE_TYPES.includes(type);

function consequence(own: FlowNode, { node, name }: Neighbour): string {
  if (isLive(own) && isLive(node)) return t('preview.overlap.both', { name });
  const when = t(`preview.overlap.when.${(isLive(own) ? own : node).type}`);
  return t(isLive(own) ? 'preview.overlap.covers' : 'preview.overlap.covered', { name, when });
}

function pageOffer(own: FlowNode, { node, name }: Neighbour): JQuery[] {
  const [clock, host] = own.type === 'max-clock' ? [own, node] : [node, own];
  if (!canBecomePage(clock, host)) return [];
  const offer = button('list', t(own === clock ? 'preview.overlap.toPage' : 'preview.overlap.asPage', { name }), () => {
    // The open form is saved first, or it would write over the change.
    $('#node-dialog-ok').trigger('click');
    if (canBecomePage(clock, host)) makeClockPage(clock, host);
  });
  return [offer.attr('title', t(`preview.overlap.hint.${host.type}`))];
}

/** What will happen where a node that writes by itself shares cells with another, and the ways out. */
export function overlapAdvice(
  own: FlowNode,
  values: Values,
  settings: ChipSettings,
  neighbours: readonly Neighbour[],
): JQuery[] {
  const { geometry } = settings;
  const regions = regionsOf(values, geometry);
  const lasting = neighbours.filter(({ node }) => stays(node));
  const touching = lasting.filter(
    ({ node, region }) => (isLive(own) || isLive(node)) && regions.some((each) => overlaps(each, region)),
  );
  const rivals = [...new Map(touching.map((rival) => [rival.node, rival])).values()];
  if (!stays(own) || rivals.length === 0) return [];
  const free = largestFree(
    lasting.map(({ region }) => region),
    geometry,
  );
  const useFree = free
    ? button('arrows-h', t('preview.overlap.free', { cells: inWords(free, settings) }), () => setRegion(free, geometry))
    : $('<span>').text(t('preview.overlap.full'));
  const offers = rivals.flatMap((rival) => pageOffer(own, rival));
  return [
    ...rivals.map((rival) => $('<p>').text(consequence(own, rival))),
    $('<div class="max-tools">').append(useFree, offers),
  ];
}
