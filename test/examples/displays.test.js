const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { startNodeRed } = require('../support/node-red');
const { DASHBOARD, NAMES, readExample, runnable, userOf } = require('./examples');

const WITHOUT_BROKER = NAMES.filter((name) => readExample(name).every(({ type }) => type !== 'mqtt-broker'));

const blinks = (svg) => svg.includes('<animate');
const isSteady = (svg) => !blinks(svg);

/** Presses a button, and waits for the picture to become another. */
async function pressAndCompare(user, button) {
  const { svg: before } = await user.look();
  await user.press(button);
  return user.sees({ svg: (svg) => svg !== before });
}

describe('the examples, side by side in one Node-RED', () => {
  let nodeRed;
  before(async () => {
    const flows = WITHOUT_BROKER.flatMap((name) => runnable(name));
    for (const debug of flows.filter(({ type }) => type === 'debug')) debug.console = true;
    nodeRed = await startNodeRed({ flows, modules: [DASHBOARD] });
  });
  after(() => nodeRed?.stop());
  afterEach(() => assert.doesNotMatch(nodeRed.log, /\[error\]|\[warn\] \[max-/));

  it('First light shows what its comments promise', async () => {
    const user = userOf(nodeRed, 'First light');
    const { svg: dark } = await user.sees({ text: '    ' });
    await pressAndCompare(user, 'test');
    await user.sees({ svg: dark });
    await user.press('identify');
    await user.sees({ text: '0123' });
    await user.press('characters');
    await user.sees({ text: /^(1234|2345|3456|4567)$/ });
    await user.press('dimmest');
    await user.sees({ text: '8888', intensity: 0 });
    await user.press('half');
    await user.sees({ intensity: 7 });
    await user.press('read back');
    await nodeRed.waitForLog(/\[debug:answer\] 5\n/);
    await user.press('SPI mode');
    await user.sees({ text: '1234' });
    for (const button of ['first cell', 'middle dot', 'top left']) await pressAndCompare(user, button);
    await user.press('symbols');
    await user.sees({ text: '£¥€°' });
    await user.press('blink');
    await user.sees({ svg: blinks });
    await user.press('steady');
    await user.sees({ svg: isSteady });
  });

  it('Hello shows SLII at full brightness', () => {
    return userOf(nodeRed, 'Hello on a MAX6952').sees({ text: 'SLII', intensity: 15, on: true });
  });

  it('Thermometer shows a decimal while it fits, and dashes without a reading', async () => {
    const user = userOf(nodeRed, 'Thermometer');
    await user.sees({ text: '21.5°C' });
    await user.press('-12.34');
    await user.sees({ text: '-12°C' });
    await user.press('no reading');
    await user.sees({ text: ' --°C' });
  });

  it('Hall display turns through its clock and sensors, and notifies by priority', async () => {
    const user = userOf(nodeRed, 'Hall display');
    await user.sees({ text: /^\w{3} \d\d? \w{3} \d\d:\d\d ?$/ });
    for (const text of [/^\S+ +21\.5°C$/, /^\S+ +7\.8°C$/, /^\S+ +44%$/]) await user.sees({ text });
    await user.press('doorbell');
    await user.sees({ text: /Front door/ });
    await user.press('leak');
    await user.sees({ text: /Water leak/, svg: blinks });
    await user.press('dry again');
    await user.sees({ text: /Front door/ });
  });

  it('Level meter fills its bar in step with the number', async () => {
    const user = userOf(nodeRed, 'Level meter');
    // 640 and 60 of 800 litres reach into the sixth and the first of seven cells.
    await user.sees({ text: /^\S{6} 640$/ });
    await user.press('60 litres');
    await user.sees({ text: /^\S {7}60$/ });
  });

  it('Own glyphs shows its cup, letters and pictures', async () => {
    const user = userOf(nodeRed, 'Own glyphs and pixels');
    await user.sees({ text: /^Café \S+ {6}$/ });
    for (const button of ['Köln Łódź', 'Αθήνα Київ']) {
      await user.press(button);
      await user.sees({ text: button.padEnd(12) });
    }
    for (const button of ['icons', 'heartbeat', 'chessboard']) await pressAndCompare(user, button);
  });

  it('Brightness fades, blinks and switches off, and keeps its text', async () => {
    const user = userOf(nodeRed, 'Brightness, fades and blinking');
    const levels = { night: 0, '80%': 12, 'stress the number': [1, 1, 1, 1, 1, 15, 15, 15] };
    for (const [button, intensity] of Object.entries(levels)) {
      await user.press(button);
      await user.sees({ intensity });
    }
    for (const button of ['all, fast', 'the number', '180 and HOT']) {
      assert.ok(blinks((await pressAndCompare(user, button)).svg));
    }
    await user.press('steady');
    await user.press('off');
    await user.sees({ on: false });
    await user.press('on');
    await user.sees({ text: 'Oven 180', on: true, svg: isSteady });
  });

  it('Row of chips scrolls beside a fixed label, and identifies its cells', async () => {
    const user = userOf(nodeRed, 'Row of chips');
    const { text: first } = await user.sees({ text: /^S12 .*[a-z]{3}/ });
    await user.sees({ text: (text) => text !== first && text.startsWith('S12 ') });
    await user.press('identify');
    await user.sees({ text: '01234567890123456789' });
    await user.press('normal');
    await user.sees({ text: /^S12 / });
  });

  it('Tube moves its cursor, and switches its annunciator', async () => {
    const user = userOf(nodeRed, 'Tube with cursor, annunciators and buzzer');
    await user.sees({ text: 'Alarm at 06:30  ', svg: blinks });
    await user.press('chime');
    assert.ok(blinks((await pressAndCompare(user, 'minutes')).svg));
    assert.ok(isSteady((await pressAndCompare(user, 'no cursor')).svg));
    assert.ok(blinks((await pressAndCompare(user, 'snoozing')).svg));
    assert.ok(isSteady((await pressAndCompare(user, 'disarmed')).svg));
  });

  it("Dashboard shows its controls' first values", () => {
    return userOf(nodeRed, 'FlowFuse Dashboard').sees({ text: /^Hello \S/, intensity: 12, on: true });
  });

  it('Kitchen timer counts down, holds, and calls at its end', async () => {
    const user = userOf(nodeRed, 'Kitchen timer');
    await user.press('1h 30m');
    await user.sees({ text: /^\d\d:\d\d {4}1:29:5\d$/ });
    await user.press('4:30');
    await user.press('pause');
    const { text: held } = await user.sees({ text: / 4:[23]\d$/ });
    await sleep(1200);
    assert.equal((await user.look()).text.slice(8), held.slice(8));
    await user.press('start');
    await user.sees({ text: (text) => text.slice(8) < held.slice(8) });
    await user.press('stop');
    await user.sees({ text: /^\d\d:\d\d {11}$/ });
    await user.press('3 seconds');
    await user.sees({ text: /Ready/, svg: blinks });
  });

  it("Home Assistant sensor shows the entity's unit, and dashes while it is unavailable", async () => {
    const user = userOf(nodeRed, 'Home Assistant sensor');
    await user.sees({ text: 'PV  844W' });
    await user.press('unavailable');
    await user.sees({ text: 'PV   --W' });
    await user.press('52310 W');
    await user.sees({ text: 'PV 52310' });
  });

  it('Matrix clock turns through the time, an icon and a scroll, and rings', async () => {
    const user = userOf(nodeRed, 'Matrix clock');
    for (const text of [/^\d\d:\d\d$/, /^\S+ 21°$/]) await user.sees({ text });
    const { svg: start } = await user.sees({ text: /^Bins/ });
    await user.sees({ text: /out/, svg: (svg) => svg !== start });
    await user.press('doorbell');
    // A MAX7219 is rewritten for each blink phase.
    const { svg: phase, text } = await user.sees({ text: /^ *:bell: *$/ });
    await user.sees({ text, svg: (svg) => svg !== phase });
  });

  it('Matrix pictures plays an image and an icon, rolls its pages, and charts', async () => {
    /** Deploys the example with one of its content nodes, so that all that moves is that node's. */
    const only = async (kept, settings = {}) => {
      const others = ['max-image', 'max-pages', 'max-chart'].filter((type) => type !== kept);
      const flows = runnable('Matrix pictures').filter(({ type }) => !others.includes(type));
      Object.assign(
        flows.find(({ type }) => type === kept),
        settings,
      );
      await nodeRed.deploy([]);
      await nodeRed.deploy(flows);
      return userOf(nodeRed, 'Matrix pictures');
    };
    const showsPictures = (user, count, wanted) => {
      const seen = new Set();
      return user.sees({ ...wanted, svg: (svg) => seen.add(svg).size >= count });
    };

    await showsPictures(await only('max-image'), 4);
    await showsPictures(await only('max-pages', { seconds: 3600 }), 2, { text: /:fan: 60%/ });

    let user = await only('max-pages');
    await user.sees({ text: /:drop: 45%/ });
    // Two pages and the icon's second frame make three pictures. The rest are steps of the roll.
    await showsPictures(user, 6);

    user = await only('max-chart');
    await user.press('a whole series');
    await pressAndCompare(user, 'a reading');
    await pressAndCompare(user, 'a whole series');
  });

  it("Hall display turns at its button, without waiting for a page's time", async () => {
    const flows = runnable('Hall display');
    flows.find(({ type }) => type === 'max-pages').seconds = 3600;
    await nodeRed.deploy([]);
    await nodeRed.deploy(flows);
    const user = userOf(nodeRed, 'Hall display');
    await user.sees({ text: /\d\d:\d\d/ });
    for (const sensor of ['Zigbee2MQTT', 'Tasmota', 'Home Assistant']) await user.press(sensor);
    for (const text of [/21\.5°C$/, /7\.8°C$/, /44%$/, /\d\d:\d\d/]) {
      await user.press('next');
      await user.sees({ text });
    }
  });

  it('First light suits a matrix too', async () => {
    const flows = runnable('First light');
    Object.assign(
      flows.find(({ type }) => type === 'max-chip'),
      { model: 'MAX7219', leds: 'matrix', chain: 4, maxMilliamps: 400 },
    );
    await nodeRed.deploy(flows);
    const user = userOf(nodeRed, 'First light');
    const { svg: dark } = await user.sees({ text: /^ *$/ });
    await pressAndCompare(user, 'test');
    await user.sees({ svg: dark });
    await user.press('characters');
    await user.sees({ text: /2345/ });
    await user.press('half');
    await user.sees({ text: /^8888 *$/, intensity: 7 });
    await pressAndCompare(user, 'modules');
    await user.press('upright');
    await user.sees({ text: /^F123 *$/ });
    for (const button of ['half full', 'full']) await pressAndCompare(user, button);
  });

  it('First light suits a tube too', async () => {
    const flows = runnable('First light');
    Object.assign(
      flows.find(({ type }) => type === 'max-chip'),
      { model: 'MAX6852', readback: true },
    );
    flows.find(({ type }) => type === 'debug').console = true;
    await nodeRed.deploy(flows);
    const user = userOf(nodeRed, 'First light');
    const logged = nodeRed.log.length;
    await user.press('read back');
    await nodeRed.waitForLog(/\[debug:answer\] 5\n/, logged);
    for (const button of ['SPI mode', 'first cell', 'middle dot', 'top left']) await pressAndCompare(user, button);
    await user.press('symbols');
    await user.sees({ text: /^£¥€°µ±↑↓ / });
  });
});
