const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { launchDemo } = require('../../scripts/demo/launch');
const { eventually } = require('../examples/examples');
const { launchBrowser } = require('../support/editor');

describe('the demo page', () => {
  const [errors, requests] = [[], []];
  let folder, demo, url, browser, page;
  const textOf = (topic) => page.locator(`[data-topic=${topic}] svg`).getAttribute('aria-label');
  const shows = (topic, pattern) => eventually(async () => assert.match(await textOf(topic), pattern));

  before(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'max-demo-'));
    demo = launchDemo(folder);
    url = await demo.url;
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(`${url}live/`);
  });
  after(async () => {
    await browser?.close();
    await demo.interrupt();
    fs.rmSync(folder, { recursive: true });
  });
  afterEach(() => {
    assert.deepEqual(errors, []);
    assert.deepEqual(
      requests.filter((request) => !request.startsWith(url)),
      [],
    );
  });

  it('shows a picture in every card, and they move', async () => {
    await eventually(async () =>
      assert.equal(await page.locator('.picture svg').count(), await page.locator('section').count()),
    );
    const first = await textOf('ticker');
    await eventually(async () => assert.notEqual(await textOf('ticker'), first));
  });

  it('scrolls on a matrix, beside its clock', async () => {
    await shows('sign', /^\d\d:\d\d/);
    const picture = () => page.locator('[data-topic=sign]').innerHTML();
    const seen = new Set();
    await eventually(async () => assert.ok(seen.add(await picture()).size > 6));
  });

  for (const topic of ['weather', 'chart']) {
    it(`shows changing dots beside one and the same value on the ${topic} card`, async () => {
      const pictures = new Map();
      await eventually(async () => {
        const [text, svg] = await page
          .locator(`[data-topic=${topic}] svg`)
          .evaluate((picture) => [picture.ariaLabel, picture.innerHTML]);
        pictures.set(text, (pictures.get(text) ?? new Set()).add(svg));
        assert.ok(/\d/.test(text) && pictures.get(text).size > 1);
      });
    });
  }

  it('rings the doorbell, and returns to the clock', async () => {
    await page.getByRole('button', { name: 'Ring the doorbell' }).click();
    await shows('hall', /Front door/);
    await shows('hall', /^\d\d:\d\d/);
  });

  it('keeps typed markup as text', async () => {
    await page.getByRole('textbox').fill('"></svg><b id=typed>');
    await shows('board', /\n"><\/svg><b id=typed> +$/);
    assert.equal(await page.locator('#typed').count(), 0);
  });

  it('comes back by itself after a restart', async () => {
    await demo.interrupt();
    await page.getByText('reconnecting').waitFor();
    demo = launchDemo(folder, new URL(url).port);
    await page.getByText('live', { exact: true }).waitFor();
    await shows('board', /^[^<]*Köln[^<]*$/);
  });
});
