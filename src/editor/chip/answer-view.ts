import { MODULE_DOTS } from '../../chips/matrix-wiring';
import { plainLit, steady } from '../../emulator/light';
import { at } from '../../input/arrays';
import { drawPanel } from '../../picture/svg';
import { moduleRow } from '../../settings/to-panel';
import { t } from '../i18n';
import type { Question, Sight } from './questions';

const DUTY = 15;
/** The dots of more modules would be too small to compare, so the chain's route is drawn instead. */
const MOST_MODULES_IN_DOTS = 8;
const TILE = 10;

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** In the order of the chain. */
function routeOf(sight: Sight): Spot[] {
  return sight.flatMap((row, y) => row.map(({ unit }, x) => ({ unit, x, y }))).sort((a, b) => a.unit - b.unit);
}

function inDots(sight: Sight): string {
  const rows = sight.map((row) => moduleRow(row.map(({ columns }) => steady(plainLit(columns), DUTY))));
  return drawPanel({ style: 'modules', rows, phaseMs: 0, online: true, label: '' });
}

function asTiles(sight: Sight, route: readonly Spot[]): string {
  const [width, height] = [at(sight, 0).length * TILE, sight.length * TILE];
  const tiles = routeOf(sight).map(({ x, y }) => `M${x * TILE + 0.5} ${y * TILE + 0.5}h9v9h-9z`);
  const points = route.map(({ x, y }) => `${(x + 0.5) * TILE} ${(y + 0.5) * TILE}`);
  const line = `<path class="max-route" d="M${points.join('L')}"/><path class="max-route-start" d="M${points[0] ?? ''}h.1"/>`;
  return (
    `<svg viewBox="0 0 ${width} ${height}" width="${2 * width}" height="${2 * height}">` +
    `<path class="max-tiles" d="${tiles.join('')}"/>${route.length > 0 ? line : ''}</svg>`
  );
}

const side = (name: string): string => t(`finder.side.${name}`);

/** The bar is the only thing of module 0 that reaches a corner. */
function describeLook(columns: readonly number[]): string {
  const last = MODULE_DOTS - 1;
  const isLeft = (at(columns, 0) & 0x81) !== 0;
  const outer = at(columns, isLeft ? 0 : last);
  const [across, down] = [side(isLeft ? 'left' : 'right'), side(outer & 1 ? 'top' : 'bottom')];
  const standsUpright = (outer & 0x7e) !== 0;
  return t('finder.look', standsUpright ? { edge: across, end: down } : { edge: down, end: across });
}

function describeOrder(sight: Sight, isSnake: boolean): string {
  const route = routeOf(sight);
  const [first, second] = [at(route, 0), at(route, 1)];
  const isLine = sight.length === 1 || at(sight, 0).length === 1;
  const down = sight.length > 1 ? [side(first.y === 0 ? 'top' : 'bottom')] : [];
  const across = at(sight, 0).length > 1 ? [side(first.x === 0 ? 'left' : 'right')] : [];
  const start = [...down, ...across].join(' ');
  const order = isLine
    ? t('finder.start', { start })
    : t(first.y === second.y ? 'finder.rows' : 'finder.columns', { start });
  return isSnake ? t(isLine ? 'finder.snake' : 'finder.snakeLines', { order }) : order;
}

/** An answer's picture as SVG, and the same in words. */
export function viewOf(topic: Question['topic'], sight: Sight, isSnake: boolean): { svg: string; text: string } {
  const [across, down] = [at(sight, 0).length, sight.length];
  if (topic === 'shape') return { svg: asTiles(sight, []), text: t('finder.shape', { across, down }) };
  if (topic === 'look') return { svg: inDots(sight), text: describeLook(at(at(sight, 0), 0).columns) };
  const svg = across * down > MOST_MODULES_IN_DOTS ? asTiles(sight, routeOf(sight)) : inDots(sight);
  return { svg, text: describeOrder(sight, isSnake) };
}
