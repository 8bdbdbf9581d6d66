const { play } = require('./play');
const { makeScenario } = require('./scenario');

const headline = (error) => error?.message.split('\n')[0];
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([each]) => each !== key));

/** The scenario without one of its steps, late messages, changes or nodes, each in turn. */
function* shorterThan(scenario) {
  const { steps, nodes } = scenario;
  for (let index = steps.length - 1; index >= 0; index--) {
    const { deploy } = steps[index];
    // Later steps rely on the chip's settings.
    if (!deploy?.config || index === steps.length - 1) yield { ...scenario, steps: steps.toSpliced(index, 1) };
    if (!deploy) continue;
    const withDeploy = (part) => ({ ...scenario, steps: steps.with(index, { deploy: { ...deploy, ...part } }) });
    for (const order of deploy.late?.keys() ?? []) yield withDeploy({ late: deploy.late.toSpliced(order, 1) });
    for (const id of Object.keys(deploy.nodes)) {
      const isNeeded = deploy.late?.some(({ node }) => node === id) || (deploy.config && id in nodes);
      if (!isNeeded) yield withDeploy({ nodes: without(deploy.nodes, id) });
    }
  }
  for (const id of Object.keys(nodes)) yield { ...scenario, nodes: without(nodes, id) };
}

/** Leaves out everything that the failure does not need. */
async function shorten(scenario, error) {
  for (const shorter of shorterThan(scenario)) {
    const again = await play(shorter);
    if (headline(again) === headline(error)) return shorten(shorter, again);
  }
  return { scenario, error };
}

/** Plays the sequence of one seed. Resolves to a report if it fails. */
async function check(seed) {
  const whole = makeScenario(seed);
  const failure = await play(whole);
  if (!failure) return undefined;
  const { scenario, error } = await shorten(whole, failure);
  const { steps, ...setting } = scenario;
  const cause = error.code === 'ERR_ASSERTION' ? error.message : error.stack;
  const story = [setting, ...steps].map((each) => JSON.stringify(each));
  return [`Seed ${seed}: ${cause}`, ...story, `To repeat it: npm run test:long -- 1 ${seed}`].join('\n');
}

module.exports = { check };
