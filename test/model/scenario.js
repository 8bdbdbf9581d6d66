const { buildOf } = require('./matrix-build');
const { Random } = require('./random');
const { randomMessage, randomReceiver, withOtherNumber } = require('./random-messages');
const { randomChanges, randomNodes, withChanges } = require('./random-nodes');
const { randomWiring, withRandomGeometry, withRandomOptions } = require('./random-settings');

function randomFault(random, { config, model }) {
  // Without a refresh, only a fault that the bus reports can heal.
  const reported = ['missing', 'break', ...(model.chip.bus.kind === 'i2c' ? ['unplug'] : [])];
  const unreported = config.refreshSeconds ? ['power', 'power', 'scramble', 'scramble', 'unplug'] : [];
  return {
    fault: random.pick(...reported, ...unreported),
    unit: random.int(0, config.digits.length - 1),
    after: random.pick(random.int(0, 8), random.int(0, 300)),
    seed: random.int(0, 1e6),
  };
}

/** Settings and steps as plain data, so that a failure can be shortened and printed. */
function makeScenario(seed) {
  const random = new Random(seed);
  const config = withRandomGeometry(random, randomWiring(random));
  let build = buildOf(config);
  const firstNodes = randomNodes(random, build);
  let nodes = firstNodes;
  let sent = [];

  function messageTo(ids) {
    const id = randomReceiver(random, build, nodes, ids);
    sent.push(randomMessage(random, build, id, nodes[id]));
    return sent.at(-1);
  }

  function changeNodes() {
    const recent = sent.slice(-6).map(({ node }) => node);
    return randomChanges(random, build, nodes, recent);
  }

  /** `restart` is 'all', or the ids of the unchanged nodes that restart. `late` messages reach closing nodes. */
  function deploy(restart) {
    const changes = changeNodes();
    const closing = Object.keys(nodes).filter((id) => restart === 'all' || restart.includes(id) || id in changes);
    const late = random.list(closing.length && random.pick(0, 0, 1, 3), () => messageTo(closing));
    nodes = withChanges(nodes, changes);
    return { nodes: changes, restart, late };
  }

  const steps = {
    message: () => ({ message: messageTo(), merged: random.chance(0.25) }),
    again() {
      const message = random.pick(...sent.slice(-3));
      if (!(message?.node in nodes)) return steps.message();
      return { message: random.chance(0.5) ? message : withOtherNumber(random, message, nodes[message.node]) };
    },
    flood() {
      const ids = Object.keys(nodes).filter((id) => nodes[id].type === 'notify');
      if (!ids.length) return steps.message();
      return random.list(45, () => ({
        message: { ...messageTo(ids), topic: undefined, payload: random.int(0, 9) },
        merged: true,
      }));
    },
    /** Single messages seldom give one node enough pages for their order to show. */
    leaf() {
      const idsOf = (type) => Object.keys(nodes).filter((id) => nodes[id].type === type);
      const [[pages], [control]] = [idsOf('pages'), idsOf('control')];
      if (!pages || !control) return steps.message();
      const values = random.order(4).map((index) => ({ ...messageTo([pages]), topic: 'abcd'[index] }));
      const turns = random.list(3, () => ({ node: control, payload: random.pick('next', 'previous') }));
      return [...values, ...turns].map((message) => ({ message }));
    },
    // A matrix scrolls one dot in a tick, so it takes longer to come round.
    wait: () => ({ waitMs: random.pick(100, 200, 500, 1000, 2100, ...(build.has('matrix') ? [6000] : [])) }),
    date: () => ({ jumpMs: random.pick(-3_725_000, 45_000, 86_465_000) }),
    fault: () => randomFault(random, build),
    mend: () => ({ mend: true }),
    full: () => ({ deploy: deploy('all') }),
    flows: () => ({ deploy: deploy(Object.keys(nodes).filter(() => random.chance(0.5))) }),
    nodes: () => ({ deploy: deploy([]) }),
    options() {
      build = buildOf(withRandomOptions(random, build.config));
      const changes = changeNodes();
      nodes = withChanges(nodes, changes);
      return { deploy: { config: build.config, nodes: changes } };
    },
    geometry() {
      build = buildOf(withRandomGeometry(random, build.config));
      const gone = Object.fromEntries(Object.keys(nodes).map((id) => [id, null]));
      [nodes, sent] = [randomNodes(random, build), []];
      return { deploy: { config: build.config, nodes: { ...gone, ...nodes } } };
    },
  };
  const weights = {
    ...{ message: 135, again: 30, flood: 1, leaf: 4, wait: 60, date: 3, fault: 21, mend: 15 },
    ...{ full: 15, flows: 12, nodes: 21, options: 9, geometry: 3 },
  };
  return {
    config,
    nodes: firstNodes,
    /** The seed of whatever an earlier program left in the chips. */
    leftovers: random.pick(0, random.int(1, 1e6)),
    missingAtStart: random.chance(0.1),
    steps: random.list(random.int(5, 40), () => steps[random.weighted(weights)]()).flat(),
    removed: random.chance(0.3),
  };
}

module.exports = { makeScenario };
