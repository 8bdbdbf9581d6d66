const assert = require('node:assert/strict');
const { EventEmitter } = require('node:events');
const { setImmediate: turn } = require('node:timers/promises');
const { nextDisplays, readQuestion } = require('../../dist/src/runtime/admin/long-poll');
const { Host } = require('../../dist/src/runtime/host');

class StillClock {
  time = 0;
  timers = new Set();
  now = () => this.time;

  setTimer(callback, ms) {
    const timer = { callback, at: this.time + ms };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  async pass(ms) {
    this.time += ms;
    for (const timer of [...this.timers]) if (timer.at <= this.time && this.timers.delete(timer)) timer.callback();
    await turn();
  }
}

describe("the sidebar's long poll", () => {
  let host, clock, driver;
  const commit = (which) => new Promise((resolve) => which.commit(resolve));

  async function deploy(id, config) {
    const outcome = host.deployments.start(id, id, { model: 'MAX6952', backend: 'emulator', ...config });
    host.setChip(id, { id, name: id, outcome });
    await commit(outcome);
    return outcome;
  }

  /** `displays` is set once the answer has come. */
  async function ask(query = '') {
    const poll = { editor: new AbortController() };
    nextDisplays(host, readQuestion(`/displays?${query}`), poll.editor.signal, clock).then(
      ({ displays }) => (poll.displays = displays),
      (error) => (poll.error = error),
    );
    await clock.pass(0);
    return poll;
  }

  const askForNews = async () => ask(`have=${(await ask()).displays.map(({ revision }) => revision)}`);
  const running = () => ({ rounds: driver.watchers.size, deploys: host.chipWatchers.size, timers: clock.timers.size });
  const NOTHING = { rounds: 0, deploys: 0, timers: 0 };

  beforeEach(async () => {
    host = new Host({ events: new EventEmitter(), log: { error: assert.fail } });
    clock = new StillClock();
    driver = await deploy('a', { chain: 2, intensity: 3 });
  });
  afterEach(() => Promise.all(['a', 'b'].map((id) => host.deployments.stop(id, true))));

  it('answers a first question at once, and leaves nothing running', async () => {
    const [{ report }] = (await ask()).displays;
    assert.deepEqual(report.row, { model: 'MAX6952', chips: 2, devices: [], blind: false });
    assert.deepEqual([report.name, report.status, report.registers], ['', 'online', undefined]);
    assert.match(report.svg, /^<svg/);
    assert.deepEqual(running(), NOTHING);
  });

  it('waits through rounds that change nothing, and then sends only the display that changed', async () => {
    await deploy('b');
    const poll = await askForNews();
    await commit(driver);
    await clock.pass(1000);
    assert.equal(poll.displays, undefined);
    driver.display.switchOff();
    await commit(driver);
    await clock.pass(100);
    const statuses = poll.displays.map(({ id, report }) => `${id} ${report?.status}`);
    assert.deepEqual(statuses, ['a off', 'b undefined']);
  });

  it('looks at most ten times a second', async () => {
    const poll = await askForNews();
    driver.display.switchOff();
    await commit(driver);
    await clock.pass(99);
    assert.equal(poll.displays, undefined);
    await clock.pass(1);
    assert.equal(poll.displays.length, 1);
  });

  it('tells of a display that comes or goes', async () => {
    const coming = await askForNews();
    await deploy('b');
    await clock.pass(100);
    assert.equal(coming.displays[1].report.id, 'b');
    const going = await askForNews();
    host.setChip('a', undefined);
    await clock.pass(100);
    assert.deepEqual(going.displays, [{ id: 'b', revision: coming.displays[1].revision, report: undefined }]);
    assert.deepEqual(running(), NOTHING);
  });

  it('answers without news before a proxy would give up', async () => {
    const poll = await askForNews();
    await clock.pass(29_000);
    assert.equal(poll.displays[0].report, undefined);
    assert.deepEqual(running(), NOTHING);
  });

  it('stops everything when the editor leaves', async () => {
    const poll = await askForNews();
    await commit(driver);
    assert.deepEqual(running(), { rounds: 1, deploys: 1, timers: 2 });
    poll.editor.abort();
    assert.deepEqual(running(), NOTHING);
    void nextDisplays(host, readQuestion(''), AbortSignal.abort(), clock);
    assert.deepEqual(running(), NOTHING);
  });

  it("gives the chosen chip's registers, by the datasheet's names", async () => {
    driver.display.levels.set([3, 3, 3, 3, 1, 2, 3, 3], 0, driver.clock.now());
    await commit(driver);
    const first = async (query) => (await ask(query)).displays[0].report.registers?.[0];
    assert.deepEqual(await first('registers=0:a'), { address: 1, name: 'Intensity10', value: 0x33 });
    assert.deepEqual(await first('registers=1:a'), { address: 1, name: 'Intensity10', value: 0x21 });
    for (const query of ['2:a', '0:b', '-1:a', 'length:a', '%', ''])
      assert.equal(await first(`registers=${query}`), undefined);
  });

  it('turns a defect into a failed request, not an exception on a timer', async () => {
    host.setChip('b', { id: 'b', name: 'b', outcome: { watch: () => () => {} } });
    assert.ok((await ask()).error instanceof TypeError);
    assert.deepEqual(running(), NOTHING);
  });
});
