const { MATRIX_PACE, pageList, randomOptions, region, timerCells } = require('./random-options');

const PAIRS = 'text pages notify clock timer font blink cursor annunciator port control'.split(' ');
/** An id is its type, with a 2 for the second of a pair. */
const IDS = [...PAIRS.flatMap((type) => [type, `${type}2`]), 'bar', 'pixels', 'intensity'];
const idsFor = (build) => IDS.filter((id) => !id.startsWith('timer') || build.width >= timerCells(build));
const WITH_REGION = ['text', 'pages', 'notify', 'clock', 'bar', 'pixels'];

function randomSettings(random, build, id) {
  const type = id.replace('2', '');
  const options = randomOptions(random, build, type, type === 'font' ? 1 : random.pick(0.4, 0.9));
  if (type === 'pages' && random.chance(0.5)) options.pages = pageList(random, build);
  if (build.has('matrix') && ['text', 'pages', 'notify'].includes(type)) Object.assign(options, MATRIX_PACE);
  if (type === 'timer') Object.assign(options, id === 'timer' ? { seconds: 2 } : { direction: 'up' });
  return { type, ...(type === 'clock' && { timeZone: 'UTC' }), ...options };
}

/** Settings by id. Clocks are rare, because they write over everything else. */
function randomNodes(random, build) {
  const ids = idsFor(build).filter((id) => random.chance(id.startsWith('clock') ? 0.2 : 0.9));
  return Object.fromEntries(ids.map((id) => [id, randomSettings(random, build, id)]));
}

/** A node's next settings, or null: to its display, deleted, disabled and given another chip are all the same. */
function randomChange(random, build, id, settings) {
  if (!settings) return randomSettings(random, build, id);
  const { type } = settings;
  const hasRegion = Number(WITH_REGION.includes(type));
  const changes = {
    edit: () => ({ ...settings, ...randomOptions(random, build, type, type === 'font' ? 1 : 0.3) }),
    rewrite: () => randomSettings(random, build, id),
    move: () => ({ ...settings, ...region(random, build) }),
    moveOff: () => ({ ...settings, start: build.width }),
    remove: () => null,
  };
  return changes[random.weighted({ edit: 6, rewrite: 2, move: 5 * hasRegion, moveOff: hasRegion, remove: 5 })]();
}

/** Changes by id, mostly to the nodes with the `recent` ids, which have something to lose. */
function randomChanges(random, build, nodes, recent) {
  const pickId = () => random.pick(...(recent.length && random.chance(0.7) ? recent : idsFor(build)));
  const ids = random.list(random.pick(0, 1, 1, 2, 4), pickId);
  return Object.fromEntries(ids.map((id) => [id, randomChange(random, build, id, nodes[id])]));
}

/** The settings of all nodes after these changes. */
function withChanges(nodes, changes) {
  return Object.fromEntries(Object.entries({ ...nodes, ...changes }).filter(([, settings]) => settings));
}

module.exports = { randomChanges, randomNodes, withChanges };
