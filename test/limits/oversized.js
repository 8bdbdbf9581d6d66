// Runs under a cap on the heap. Gives every action, option and setting an input far past its limit, and prints the codes.
const { NodeAction } = require('../../dist/src/actions/node-action');
const { Deployments } = require('../../dist/src/driver/deployments');
const { appliesTo, CHIP_OPTIONS } = require('../../dist/src/settings/chip-options');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');

const ACTIONS =
  'text bar pixels image chart clock pages notify intensity blink font cursor annunciator port control'.split(' ');
const TUBE = { model: 'MAX6852', backend: 'emulator', rows: 1 };

// Each takes little of the heap as it is, and more than the cap once it is split, decoded or listed.
const INPUTS = {
  text: '1,'.repeat(8e6),
  buffer: Buffer.alloc(2e8, '1,'),
  array: new Array(1e9),
  rows: new Array(9000).fill('x'.repeat(9000)),
  'typed array': new Uint16Array(5e7),
};

const outcomes = [];

function attempt(what, action) {
  try {
    action();
    outcomes.push([what, 'accepted']);
  } catch (error) {
    outcomes.push([what, error.message.length < 500 ? error.code : 'a long message']);
  }
}

const CHIPS = [{ model: TUBE.model }, { model: 'MAX6953' }, { model: 'MAX7219', leds: 'matrix' }];
const deployments = new Deployments(console.error);
const tube = deployments.start('tube', 'tube', TUBE);
const leds = deployments.start('leds', 'leds', { model: 'MAX6952', backend: 'emulator' });
for (const [kind, input] of Object.entries(INPUTS)) {
  for (const name of ACTIONS) {
    const action = require(`../../dist/src/actions/${name}`)[`${name}Action`];
    const driver = name === 'intensity' ? leds : tube;
    const target = { driver, display: driver.display, nodeId: name };
    const node = new NodeAction(action, {}, target);
    attempt(`${name}: ${kind} as payload`, () => node.act(input));
    attempt(`${name}: ${kind} as msg.display`, () => node.act(null, undefined, input));
    for (const option of Object.keys(action.schema)) {
      attempt(`${name}: ${kind} as ${option}`, () => new NodeAction(action, { [option]: input }, target));
    }
  }
  for (const setting of ['model', ...Object.keys(CHIP_OPTIONS)]) {
    const chip = CHIPS.find((each) => setting === 'model' || appliesTo(readChipSettings(each).model, setting));
    attempt(`chip: ${kind} as ${setting}`, () => readChipSettings({ ...chip, [setting]: input }));
  }
}
console.log(JSON.stringify(outcomes));
for (const id of ['tube', 'leds']) deployments.stop(id, true);
