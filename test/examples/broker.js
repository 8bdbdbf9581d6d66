const assert = require('node:assert/strict');
const { once } = require('node:events');
const { createServer } = require('node:net');
const { promisify } = require('node:util');
const { eventually } = require('./examples');

/** An MQTT broker on 127.0.0.1. To restart one, give the `port` that it had, and what it `kept`. */
async function startBroker({ port = 0, kept = {} } = {}) {
  const { Aedes } = await import('aedes');
  // aedes handles the packets of one read side by side, so an UNSUBSCRIBE would undo the SUBSCRIBE that follows it, as
  // when a deploy restarts an `mqtt in`. One turn's wait keeps their order.
  const authorizeSubscribe = (_client, subscription, done) => setImmediate(done, null, subscription);
  const aedes = await Aedes.createBroker({ authorizeSubscribe });
  const publish = (topic, payload, retain = false) =>
    promisify(aedes.publish).call(aedes, { topic, payload, retain, qos: 1 });
  for (const [topic, payload] of Object.entries(kept)) await publish(topic, payload, true);
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket);
    aedes.handle(socket);
  });
  await once(server.listen(Number(port), '127.0.0.1'), 'listening');

  const published = [];
  aedes.on('publish', ({ topic, payload, retain }) => published.push({ topic, payload: String(payload), retain }));
  const retained = async (filter) => {
    const packets = await aedes.persistence.createRetainedStream(filter).toArray();
    return Object.fromEntries(packets.map(({ topic, payload }) => [topic, String(payload)]));
  };
  /** As a pulled cable would: the clients get no chance to say goodbye. */
  const cutConnections = () => sockets.forEach((socket) => socket.destroy());

  return {
    /** The properties of an `mqtt-broker` node. */
    address: { broker: '127.0.0.1', port: String(server.address().port) },
    published,
    retained,
    cutConnections,
    publish,
    keeps: (topic, payload) => eventually(async () => assert.equal((await retained(topic))[topic], payload, topic)),
    async stop() {
      await new Promise((resolve) => aedes.close(resolve));
      cutConnections();
      await once(server.close(), 'close');
    },
  };
}

module.exports = { startBroker };
