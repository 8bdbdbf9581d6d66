const assert = require('node:assert/strict');
const { makeConnections } = require('../../dist/src/driver/connection');
const { Claims } = require('../../dist/src/driver/claims');
const { BACKENDS } = require('../../dist/src/driver/devices');
const { readChipSettings } = require('../../dist/src/settings/chip-settings');

/** Claims the chips of each node in turn. Making a connection opens no device. */
function claim(...nodes) {
  const claims = new Claims();
  nodes.forEach((config, index) => {
    const connections = makeConnections(readChipSettings(config), `node ${index}`, { claims, backends: BACKENDS }, []);
    claims.take(connections.map((connection) => connection.claim));
  });
}

describe('two nodes on one chain', () => {
  const first = { model: 'MAX6952', chainAfter: 1 };
  const second = { model: 'MAX7219', chainBefore: 1 };
  const refuses = (nodes, message) => assert.throws(() => claim(...nodes), { code: 'BAD_CONFIG', message });

  it('may each drive their own chips, up to the speed of the slowest', () => {
    assert.doesNotThrow(() => claim({ ...first, speedHz: 10e6 }, second));
  });

  it('must not clock the other chip too fast, whichever comes first', () => {
    refuses([{ ...first, speedHz: 16e6 }, second], /"node 0".*10 MHz/);
    refuses([second, { ...first, speedHz: 16e6 }], /"node 0".*10 MHz/);
  });

  it('must agree on its length and mode', () => {
    refuses([first, { ...second, chainAfter: 1 }], /2 devices.*this one 3/);
    refuses([first, { ...second, spiMode: 3 }], /SPI mode 0/);
  });

  it('must not overlap', () => {
    refuses([first, { model: 'MAX7219', chain: 2 }], /"node 0" already drives/);
  });
});

describe('two nodes with readback', () => {
  const reading = { model: 'MAX6952', readback: true };

  it('cannot be on two chip selects of one bus', () => {
    const message = /spidev0\.1.*"node 0".*spidev0\.0.*MISO/;
    assert.throws(() => claim(reading, { ...reading, chipSelect: 1 }), { code: 'BAD_CONFIG', message });
  });

  it('may share a chain, or have a bus each', () => {
    assert.doesNotThrow(() => claim({ ...reading, chainAfter: 1 }, { ...reading, chainBefore: 1 }));
    assert.doesNotThrow(() => claim(reading, { ...reading, bus: 1 }));
  });

  it('leave room for a chip whose DOUT is not wired', () => {
    assert.doesNotThrow(() => claim(reading, { model: 'MAX6952', chipSelect: 1 }));
  });
});
