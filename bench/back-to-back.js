// This package's own work for a frame, with no wait between frames and no device: the processor's caches stay warm.
const { NodeAction } = require('../dist/src/actions/node-action');
const { textAction } = require('../dist/src/actions/text');
const { Deployments } = require('../dist/src/driver/deployments');
const { median } = require('./meter');

const [FRAMES, ROUNDS] = [3000, 9];
const NO_DEVICE = { spi: () => ({ transfer: async () => undefined, close: async () => undefined }) };

/** In milliseconds. */
async function backToBack(chip, options, text) {
  let [now, timer, onRound] = [0];
  const clock = {
    now: () => now,
    epochMs: () => now,
    setTimer(ring, ms) {
      timer = { ring, ms };
      return () => undefined;
    },
  };
  const deployments = new Deployments(console.error, clock, { hardware: NO_DEVICE });
  const driver = deployments.start('chip', 'chip', { ...chip, refreshSeconds: 0 });
  new NodeAction(textAction, options, { driver, display: driver.display, nodeId: 'text' }).act(text);
  await new Promise((resolve) => driver.commit(resolve));
  driver.watch(() => setImmediate(onRound));
  const times = [];
  while (times.length < ROUNDS) {
    const started = performance.now();
    for (let frame = 0; frame < FRAMES; frame++) {
      now += timer.ms;
      await new Promise((resolve) => {
        onRound = resolve;
        timer.ring();
      });
    }
    times.push((performance.now() - started) / FRAMES);
  }
  return median(times);
}

module.exports = { backToBack };
