// Retakes the docs' screenshots from the real demo, dashboard and editor. Build first; it needs Chromium.
/* global document, RED -- some functions run in the browser */
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DASHBOARD, readExample } from '../test/examples/examples.js';
import { launchBrowser, openEditor } from '../test/support/editor.js';
import { startNodeRed } from '../test/support/node-red.js';
import { launchDemo } from './demo/launch.js';

const MOST_BYTES = 500_000;

async function save(page, name, options) {
  const path = fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path, ...options });
  const { size } = statSync(path);
  console.log(`${name}.png: ${Math.round(size / 1000)} kB`);
  if (size > MOST_BYTES) throw new Error(`${name}.png is over ${MOST_BYTES / 1000} kB`);
}

async function shootDemo(browser) {
  const folder = mkdtempSync(join(tmpdir(), 'max-demo-'));
  const demo = launchDemo(folder);
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 600 } });
    await page.goto(`${await demo.url}live/`);
    await page.waitForFunction(freezeWhenLegible, undefined, { timeout: 180_000 });
    await save(page, 'demo', { fullPage: true });
  } finally {
    await demo.interrupt();
    rmSync(folder, { recursive: true });
  }
}

/** Runs in the demo page. */
function freezeWhenLegible() {
  const text = (topic) => document.querySelector(`[data-topic=${topic}] svg`)?.ariaLabel ?? '';
  if (!/[3-7]\d$/.test(text('level')) || !text('ticker').includes('Łódź') || text('board').startsWith(' '))
    return false;
  // The page goes on updating the originals.
  document.body.replaceWith(document.body.cloneNode(true));
  for (const blink of document.querySelectorAll('animate')) blink.remove();
  return true;
}

async function shootDashboard(browser) {
  const nodeRed = await startNodeRed({ flows: readExample('FlowFuse Dashboard'), modules: [DASHBOARD] });
  try {
    const page = await browser.newPage({ viewport: { width: 640, height: 400 } });
    await page.goto(`${nodeRed.url}dashboard/display`);
    await page.waitForSelector('svg[aria-label^=Hello]');
    await save(page, 'dashboard', { animations: 'disabled' });
  } finally {
    await nodeRed.stop();
  }
}

async function shootEditor() {
  const titles = ['Hall display', 'Matrix clock', 'Thermometer', 'Tube with cursor, annunciators and buzzer'];
  const nodeRed = await startNodeRed({ flows: titles.flatMap(readExample) });
  let editor;
  try {
    editor = await openEditor(nodeRed, { viewport: { width: 1280, height: 720 } });
    const { page } = editor;
    await page.evaluate(() => RED.actions.invoke('max-display:show-displays-tab'));
    await page
      .locator('.red-ui-palette-category:has([data-palette-type=max-text])')
      .evaluate((category) => category.scrollIntoView());
    const edge = await page.locator('#red-ui-sidebar-separator').boundingBox();
    await page.mouse.move(edge.x + edge.width / 2, 200);
    await page.mouse.down();
    await page.mouse.move(850, 200, { steps: 5 });
    await page.mouse.up();
    await page.mouse.move(0, 0);
    await page.waitForSelector('.max-sidebar svg[aria-label*=":home:"]');
    await page.evaluate(() => {
      for (const blink of document.querySelectorAll('.max-sidebar animate')) blink.remove();
    });
    await save(page, 'editor', { animations: 'disabled' });
  } finally {
    await editor?.close();
    await nodeRed.stop();
  }
}

/** Each form is that of the example's first node of its type. */
async function shootForms() {
  const forms = [
    ['form-text', 'Thermometer', 'max-text'],
    ['form-chip', 'Matrix clock', 'max-chip'],
    ['form-glyphs', 'Own glyphs and pixels', 'max-font'],
  ].map(([name, title, type]) => ({ name, type, flow: readExample(title) }));
  const nodeRed = await startNodeRed({ flows: forms.flatMap(({ flow }) => flow) });
  let editor;
  try {
    editor = await openEditor(nodeRed, { viewport: { width: 1280, height: 1400 } });
    const { page } = editor;
    for (const { name, type, flow } of forms) {
      await page.evaluate(
        ({ id, type }) => {
          return type === 'max-chip' ? RED.editor.editConfig('', type, id) : RED.editor.edit(RED.nodes.node(id));
        },
        flow.find((node) => node.type === type),
      );
      await page.waitForSelector('.max-form .max-row');
      await page.waitForTimeout(1500);
      await save(page.locator('.max-form'), name, { animations: 'disabled' });
      await page.click('.red-ui-tray-toolbar button[id$=cancel]');
      await page.waitForSelector('.red-ui-tray', { state: 'detached' });
    }
  } finally {
    await editor?.close();
    await nodeRed.stop();
  }
}

await shootForms();
await shootEditor();
const browser = await launchBrowser();
try {
  await shootDemo(browser);
  await shootDashboard(browser);
} finally {
  await browser.close();
}
