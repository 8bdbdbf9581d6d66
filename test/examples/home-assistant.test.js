// The test plays Home Assistant: it knows the discovery prefix and the defaults of its MQTT integration, and no more.
const assert = require('node:assert/strict');
const { Board } = require('../support/board');
const { deviceEnvironment } = require('../support/devices');
const { startNodeRed } = require('../support/node-red');
const { startBroker } = require('./broker');
const { eventually, readExample, runnable, userOf } = require('./examples');

const TITLE = 'Home Assistant';
const NODE = 'max-home-assistant';
const DISCOVERY_TOPIC = /^homeassistant\/(\w+)\/[\w-]+\/config$/;

// Facts from Home Assistant's components/mqtt: schemas.py, light/schema_json.py, text.py and notify.py.
// It drops an entity's unknown key silently, and refuses the entity for one in `device` or `origin`.
const words = (text) => text.split(/\s+/);
const COMMON_KEYS = words('name unique_id device origin availability_topic command_topic qos retain encoding');
const KEYS = {
  light: words(`schema state_topic optimistic brightness brightness_scale supported_color_modes effect effect_list
    flash flash_time_long flash_time_short transition`),
  notify: ['command_template'],
  text: words('state_topic optimistic command_template value_template min max mode pattern'),
};
const DEVICE_KEYS = words(`identifiers connections manufacturer model name hw_version serial_number sw_version
  via_device suggested_area configuration_url`);
const ORIGIN_KEYS = words('name sw_version support_url');

describe('the Home Assistant example', () => {
  let broker, nodeRed, user, light, text, notify;

  const find = (flow, type) => flow.find((node) => node.type === type);
  const command = ({ command_topic, retain }, payload) =>
    broker.publish(command_topic, typeof payload === 'string' ? payload : JSON.stringify(payload), retain);
  const available = () => broker.keeps(text.availability_topic, 'online');
  const lightIs = (state, brightness) =>
    broker.keeps(light.state_topic, JSON.stringify({ state, color_mode: 'brightness', brightness }));
  const announced = (count) =>
    eventually(async () => {
      const configs = Object.entries(await broker.retained('homeassistant/+/+/config'));
      assert.equal(configs.length, count);
      return configs.map(([topic, json]) => [DISCOVERY_TOPIC.exec(topic)[1], JSON.parse(json)]);
    });
  const isDiscovery = ({ topic }) => DISCOVERY_TOPIC.test(topic);
  const on = (topic, payload) => (message) => message.topic === topic && message.payload === payload;

  /** Waits until a message like each of these is published after `action`. */
  async function publishedAfter(action, ...wanted) {
    const from = broker.published.length;
    await action();
    await eventually(() => {
      for (const message of wanted) assert.ok(broker.published.slice(from).some(message), String(message));
    });
  }

  /** The example, other nodes that change its display, and a log of the errors and statuses. */
  function flows(changes = {}) {
    const flow = runnable(TITLE, broker);
    const { z, chip } = Object.assign(find(flow, NODE), changes);
    // As a newly dropped node has it.
    find(flow, 'mqtt in').datatype = 'auto-detect';
    const log = (id, complete) => ({ id, type: 'debug', active: true, console: true, targetType: 'jsonata', complete });
    const others = [
      ...['text', 'control'].flatMap((id) => [
        { id: `${id}-in`, type: 'http in', method: 'post', url: `/${id}`, wires: [[id]] },
        { id, type: `max-${id}`, chip, wires: [['answer']] },
      ]),
      { id: 'answer', type: 'http response' },
      { id: 'catch', type: 'catch', wires: [['errors']] },
      log('errors', '"refused " & error.code & " " & error.message'),
      { id: 'status', type: 'status', wires: [['statuses']] },
      log('statuses', 'status.source.type & " is " & status.fill'),
    ];
    return [...flow, ...others.map((node) => ({ z, x: 0, y: 0, wires: [], ...node }))];
  }
  const otherNode = (id, body) => fetch(`${nodeRed.url}${id}`, { method: 'POST', body });

  async function start(flow = flows(), env = {}) {
    await nodeRed?.stop();
    nodeRed = await startNodeRed({ flows: flow, env, settings: { mqttReconnectTime: 100 } });
    user = userOf(nodeRed, TITLE);
  }

  /** `meanwhile` may change the retained messages that the broker comes back with. */
  async function restartBroker(meanwhile) {
    const kept = { ...(await broker.retained('homeassistant/#')), ...(await broker.retained('max-display/#')) };
    await broker.stop();
    broker = await startBroker({ port: broker.address.port, kept: await meanwhile(kept) });
  }

  /** Messages keep their order, so an answer to this one shows that the retained commands have been dealt with. */
  async function settled() {
    await eventually(async () => {
      const from = broker.published.length;
      await broker.publish(text.availability_topic, 'offline', true);
      await new Promise((resolve) => setTimeout(resolve, 300));
      assert.ok(broker.published.slice(from).some(on(text.availability_topic, 'online')));
    });
  }

  before(async () => {
    broker = await startBroker();
    await start();
    ({ light, text, notify } = Object.fromEntries(await announced(3)));
  });
  after(async () => {
    await nodeRed?.stop();
    await broker?.stop();
  });

  it('is three nodes, a chip and a broker', () => {
    const types = readExample(TITLE).map(({ type }) => type);
    assert.deepEqual(types, ['tab', 'max-chip', 'mqtt-broker', 'mqtt in', NODE, 'mqtt out']);
  });

  it('announces one device, with keys that Home Assistant knows', async () => {
    const unknown = (object, known) => Object.keys(object).filter((key) => !known.includes(key));
    for (const [platform, entity] of Object.entries({ light, text, notify })) {
      assert.deepEqual(unknown(entity, [...COMMON_KEYS, ...KEYS[platform]]), []);
      assert.deepEqual([...unknown(entity.device, DEVICE_KEYS), ...unknown(entity.origin, ORIGIN_KEYS)], []);
      assert.deepEqual([entity.device, entity.availability_topic], [light.device, light.availability_topic]);
    }
    assert.deepEqual([light.device.name, light.device.identifiers.length], ['Hall display', 1]);
    assert.equal(new Set([light, text, notify].map(({ unique_id }) => unique_id)).size, 3);
    assert.deepEqual([light.schema, light.name, light.supported_color_modes], ['json', null, ['brightness']]);
    assert.equal(light.brightness, true);
    assert.deepEqual([text.max, notify.retain], [255, undefined]);
    await available();
    await lightIs('ON', 119);
  });

  it('obeys each command, and reports the new state', async () => {
    const long = 'A text that is too long to stand still';
    for (const [payload, shown, state = payload] of [
      ['Grüße {"a"}', /^Grüße {"a"} $/],
      ['1.50', / 1\.50$/],
      [long, /text that/],
      ['x'.repeat(300), /x{12}/, 'x'.repeat(255)],
      ['', /^ +$/],
    ]) {
      await publishedAfter(() => command(text, payload), on(text.state_topic, state));
      await user.sees({ text: shown });
    }
    for (const [payload, view, ...state] of [
      [{ state: 'ON', brightness: 1 }, { on: true, intensity: 0 }, 'ON', 1],
      [{ state: 'ON', brightness: 255, transition: 0.2 }, { intensity: 15 }, 'ON', 255],
      [{ state: 'OFF' }, { on: false }, 'OFF', 255],
      [{ state: 'ON' }, { on: true }, 'ON', 255],
    ]) {
      await command(light, payload);
      await lightIs(...state);
      await user.sees(view);
    }
  });

  it('refuses a bad command with a code and a yellow status, and changes nothing', async () => {
    const bad = ['{"state":', 'dim', '{}', '{"state":"OFF","brightness":256}', '{"state":"?","brightness":9}'];
    for (const payload of bad) {
      const from = nodeRed.log.length;
      await broker.publish(light.command_topic, payload);
      await nodeRed.waitForLog(/refused BAD_\w+ /, from);
    }
    await nodeRed.waitForLog(/max-home-assistant is yellow/);
    await user.sees({ on: true, intensity: 15 });
  });

  it('reports what other nodes do, and obeys the same command again afterwards', async () => {
    await command(text, 'Mine');
    await user.sees({ text: /Mine/ });
    await otherNode('text', 'Theirs');
    await otherNode('control', 'off');
    await broker.keeps(text.state_topic, 'Theirs');
    await lightIs('OFF', 255);
    await command(text, 'Mine');
    await command(light, { state: 'ON' });
    await user.sees({ text: /Mine/, on: true });
  });

  it('says everything again when Home Assistant starts', () =>
    publishedAfter(() => broker.publish('homeassistant/status', 'online'), isDiscovery, on(text.state_topic, 'Mine')));

  it('leaves a will, comes back, and lets no retained command undo a newer change', async () => {
    await otherNode('text', 'Newer');
    await publishedAfter(broker.cutConnections, on(text.availability_topic, 'offline'), isDiscovery);
    await settled();
    assert.match((await user.look()).text, /Newer/);
  });

  for (const [index, type] of ['full', 'flows', 'nodes'].entries()) {
    it(`keeps the picture and goes on after a deploy of type ${type}`, async () => {
      await otherNode('text', type);
      await publishedAfter(() => nodeRed.deploy(flows({ name: `try ${index}` }), type), isDiscovery);
      await settled();
      assert.equal((await user.look()).text.trim(), type);
      await command(text, `after ${type}`);
      await broker.keeps(text.state_topic, `after ${type}`);
    });
  }

  it('goes on after a deploy that changes only its chip', async () => {
    const flow = flows({ name: 'try 2' });
    find(flow, 'max-chip').chain = 2;
    await nodeRed.deploy(flow, 'nodes');
    await command(text, 'Smaller');
    await user.sees({ text: 'Smaller ' });
    await broker.keeps(text.state_topic, 'Smaller');
  });

  it('asks an MQTT 5 broker not to mark fresh commands as retained', async () => {
    const flow = flows();
    flow.push({ id: 'asked', type: 'debug', z: find(flow, NODE).z, active: true, console: true, complete: 'topic' });
    find(flow, NODE).wires[1].push('asked');
    const from = nodeRed.log.length;
    await nodeRed.deploy(flow);
    // The test's broker has no MQTT 5, so this is as far as it can be followed.
    await nodeRed.waitForLog(/text\/set',[^}]*rap: false/, from);
    await settled();
  });

  it('obeys a command that it missed while the broker was away', async () => {
    await restartBroker((kept) => ({ ...kept, [text.command_topic]: 'Missed' }));
    await broker.keeps(text.state_topic, 'Missed');
    await available();
  });

  it('fills a broker again that has lost its retained messages', async () => {
    await restartBroker(() => ({}));
    await announced(3);
    await broker.keeps(text.state_topic, 'Missed');
    await available();
  });

  it('shows a notification, which is no state', async () => {
    await command(notify, 'Washing done');
    await user.sees({ text: 'Washing done' });
    await settled();
    await broker.keeps(text.state_topic, 'Missed');
  });

  it('is unavailable while Node-RED is stopped, and restores all but a notification', async () => {
    await command(text, 'Welcome home');
    await command(light, { state: 'ON', brightness: 51 });
    await command(light, { state: 'OFF' });
    await lightIs('OFF', 51);
    await nodeRed.stop();
    await broker.keeps(text.availability_topic, 'offline');
    await broker.publish(notify.command_topic, 'Stale', true);
    await start();
    await available();
    await user.sees({ on: false, intensity: 3 });
    await command(light, { state: 'ON' });
    await user.sees({ on: true });
    assert.equal((await user.look()).text, 'Welcome home');
    await broker.publish(notify.command_topic, '', true);
  });

  it('waits for a late broker, whose old text does not replace a newer one', async () => {
    const flow = flows();
    await nodeRed.stop();
    await restartBroker(async (kept) => {
      await start(flow);
      await otherNode('text', 'Early');
      return kept;
    });
    await settled();
    await user.sees({ text: /Early/, intensity: 3 });
    await broker.keeps(text.state_topic, 'Early');
  });

  it('removes the old device when its base topic changes', async () => {
    await nodeRed.deploy(flows({ baseTopic: 'max-display/porch' }));
    await broker.keeps('max-display/porch/availability', 'online');
    for (const [, entity] of await announced(3)) assert.match(entity.command_topic, /porch/);
  });

  for (const type of ['full', 'flows', 'nodes']) {
    it(`removes the device when the node is deleted, in a deploy of type ${type}`, async () => {
      await nodeRed.deploy(flows());
      await settled();
      await command(text, 'Bye');
      await announced(3);
      const rest = flows().filter((node) => node.type !== NODE);
      find(rest, 'mqtt in').wires = [[]];
      await nodeRed.deploy(rest, type);
      await announced(0);
      await eventually(async () => assert.deepEqual(await broker.retained('max-display/hall/#'), {}));
    });
  }

  it('keeps displays apart whose names are nearly the same, and refuses the same name', async () => {
    const names = ['a b', 'a_b', 'a/b', 'a#b', 'a+b', 'a%2Bb', 'a b'];
    const flow = flows();
    const [node, chip] = [find(flow, NODE), find(flow, 'max-chip')];
    for (const [index, name] of names.entries()) {
      flow.push({ ...chip, id: `chip${index}`, name });
      flow.push({ ...node, id: `node${index}`, chip: `chip${index}`, device: '', baseTopic: '' });
      find(flow, 'mqtt in').wires[0].push(`node${index}`);
    }
    const from = nodeRed.log.length;
    await nodeRed.deploy(flow);
    const texts = (await announced(3 * 7)).filter(([platform]) => platform === 'text').map(([, entity]) => entity);
    await settled();
    for (const [index, entity] of texts.entries()) await command(entity, `No ${index}`);
    for (const [index, entity] of texts.entries()) await broker.keeps(entity.state_topic, `No ${index}`);
    await nodeRed.waitForLog(/refused BAD_CONFIG .*already uses the topic max-display\/a_b/, from);
  });

  it('is unavailable during a bus fault, and its state is true afterwards', async () => {
    const board = await new Board().start();
    const flow = flows();
    find(flow, 'max-chip').backend = 'hardware';
    try {
      await nodeRed.stop();
      await publishedAfter(() => start(flow, deviceEnvironment(board)), isDiscovery);
      await broker.keeps(text.availability_topic, 'offline');
      board.spi('0.0');
      await available();
      board.failTransfers('/dev/spidev0.0', 'ETIMEDOUT');
      await command(text, 'In the dark');
      await broker.keeps(text.availability_topic, 'offline');
      board.heal();
      await available();
      await broker.keeps(text.state_topic, 'In the dark');
      await user.sees({ text: /In the dark/, online: true });
    } finally {
      await nodeRed.stop();
      await board.stop();
    }
  });
});
