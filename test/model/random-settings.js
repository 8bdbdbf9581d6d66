const { has, MODELS } = require('../../dist/src/models/models');
const { outputCodes, run } = require('./build');
const { MODULES } = require('./matrix-build');

/** What stays the same through a sequence: the chips and the wires between them. */
function randomWiring(random) {
  const isMatrix = random.chance(0.25);
  // A tube has the most that can go wrong.
  const anyModel = random.pick(...MODELS, ...MODELS.filter((each) => has(each, 'tube')));
  const model = isMatrix ? modelOf({ model: 'MAX7219' }) : anyModel;
  const { bus } = model.chip;
  const lines = run(0, random.pick(1, 1, 2, 3));
  const wiring = { model: model.name, chain: 1, refreshSeconds: random.pick(2, 2, 1, 0) };
  if (bus.kind === 'i2c') return { ...wiring, address: lines.map((line) => bus.addresses[0] + line) };
  Object.assign(wiring, { chipSelect: lines, chainBefore: random.pick(0, 0, 0, 1) });
  if (has(model, 'chain')) {
    Object.assign(wiring, { chain: random.int(1, 4 - lines.length), chainAfter: random.pick(0, 0, 0, 2) });
  }
  if (isMatrix) Object.assign(wiring, { leds: 'matrix', chain: random.int(1, Math.floor(9 / lines.length)) });
  if (has(model, 'read') && lines.length === 1) wiring.readback = random.chance(0.7);
  if (has(model, 'tube')) wiring.doutPort = random.pick('PORT0', 'PORT1', 'PUMP');
  return wiring;
}

const modelOf = (config) => MODELS.find(({ name }) => name === config.model);

function withRandomPanel(random, config) {
  const modules = config.chipSelect.length * config.chain;
  return withRandomOptions(random, {
    ...config,
    digits: Array(modules).fill(8),
    module: random.pick(...MODULES),
    moduleRows: random.pick(1, ...run(1, modules).filter((rows) => modules % rows === 0)),
    firstModule: random.pick('bottom-right', 'bottom-left', 'top-right', 'top-left'),
    snake: random.chance(0.5),
    mirror: random.chance(0.3),
    rotate: random.pick(0, 0, 90, 180, 270),
  });
}

/** From too little for level 0 to enough for most pictures. */
function randomBudget(random, { digits }) {
  const maxMilliamps = digits.length * random.pick(10, random.int(12, 40), random.int(40, 330));
  return {
    maxMilliamps: random.pick(undefined, maxMilliamps, maxMilliamps),
    segmentMilliamps: random.pick(undefined, 25),
  };
}

function withRandomGeometry(random, config) {
  if (config.leds === 'matrix') return withRandomPanel(random, config);
  const model = modelOf(config);
  const bicolor = has(model, 'invert') && random.chance(0.3);
  const most = Math.min(model.chip.digits.most / (bicolor ? 2 : 1), random.chance(0.03) ? Infinity : random.pick(5, 8));
  const digits = random.list((config.address ?? config.chipSelect).length * config.chain, () => random.int(1, most));
  const width = digits.reduce((sum, count) => sum + count);
  const digitOrder = random.pick('normal', 'reversed', 'reversed-each', random.order(width));
  const rotate = has(model, 'segments') ? random.pick(0, 0, 180) : undefined;
  return withRandomOptions(random, { ...config, bicolor, digits, digitOrder, rotate, rows: random.int(1, 2) });
}

/** Settings that a redeploy can change without losing the picture. */
function withRandomOptions(random, config) {
  const model = modelOf(config);
  const options = {
    intensity: random.int(0, 15),
    maxIntensity: random.pick(15, 15, random.int(0, 15)),
    onStop: random.pick('keep', 'keep', 'keep', 'blank'),
    scanDigits: random.pick(undefined, model.chip.scan?.most),
    ...(config.model === 'MAX7219' && randomBudget(random, config)),
  };
  if (!has(model, 'tube')) return { ...config, ...options };
  const codes = outputCodes(Math.max(...config.digits), config.rows, random.chance(0.5));
  return {
    ...config,
    ...options,
    outputMap: random.pick(
      undefined,
      random.order(codes.length).map((index) => codes[index]),
    ),
    blankPolarity: random.pick('high', 'low'),
    filamentDuty: random.pick(undefined, random.int(1, 199)),
    phaseOutputs: random.chance(0.5),
    pump: config.doutPort !== 'PUMP' && random.chance(0.5),
  };
}

module.exports = { randomWiring, withRandomGeometry, withRandomOptions };
