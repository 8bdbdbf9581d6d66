// Runs the demo in a real Node-RED. PORT chooses the port (0: any free one), and DEMO_DIR the folder for its files.
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const HOST = '127.0.0.1';
const FLOWS_PATIENCE_MS = 10000;
const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const DEMO = join(PROJECT, 'scripts', 'demo');

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Node-RED finds a busy port only after it has started the flows, and does not say how to choose another. */
async function checkPort(text) {
  if (!/^\d+$/.test(text) || Number(text) > 65535) fail(`PORT is "${text}". Use a number up to 65535, such as 1881.`);
  const probe = createServer().listen(Number(text), HOST);
  try {
    await once(probe, 'listening');
  } catch (error) {
    const cause = error.code === 'EADDRINUSE' ? 'is in use, perhaps by another Node-RED' : `is closed (${error.code})`;
    fail(`Port ${text} ${cause}. Choose another, for example: PORT=${text === '1881' ? 1882 : 1881} npm start`);
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function prepareUserDir(userDir) {
  const { name } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  const link = join(userDir, 'node_modules', name);
  mkdirSync(join(userDir, 'node_modules'), { recursive: true });
  // The checkout may have moved since the last start.
  rmSync(link, { force: true });
  symlinkSync(PROJECT, link, 'junction');
  const flows = join(userDir, 'flows.json');
  if (!existsSync(flows)) copyFileSync(join(DEMO, 'flows.json'), flows);
}

/**
 * Node-RED answers before its flows run, and until then the page has no socket and no doorbell.
 * Flows that cannot start, for a missing node type say, end the wait too: the editor is where they are mended.
 */
function untilFlowsSettle({ events }) {
  return new Promise((settled) => {
    events.on('runtime-event', ({ id, payload }) => {
      if (id === 'runtime-state' && payload) settled();
    });
  });
}

async function untilAnswering(url) {
  while (!(await fetch(url, { method: 'HEAD' }).catch(() => undefined))) await sleep(100);
}

const port = await checkPort(process.env.PORT?.trim() || '1880');
const userDir = resolve(process.env.DEMO_DIR || join(PROJECT, '.demo'));
const url = `http://${HOST}:${port}/`;
prepareUserDir(userDir);

// Node-RED's own command runs in this process, so its handling of Ctrl-C applies and nothing is left behind.
console.log('Starting Node-RED…');
process.argv.splice(2, Infinity, '--settings', join(DEMO, 'settings.js'), '--userDir', userDir, '--port', `${port}`);
const flowsSettled = untilFlowsSettle((await import('node-red')).default);
await import('node-red/red.js');
await untilAnswering(url);
// Node-RED says nothing of some broken flow files.
await Promise.race([flowsSettled, sleep(FLOWS_PATIENCE_MS)]);
console.log(`
  Live displays  ${url}live/
  Editor         ${url}

Your edits are kept in ${userDir}. Delete that folder to get the original demo back.
Press Ctrl-C to stop.`);
