// Other programs that scroll while this package does, so that a slow moment of the machine is slow for all of them.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');

/** Debian installs its Python packages for this interpreter. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/** `next` gives the CPU ms for a frame in the program's next period, or undefined if it cannot run. */
function startRival(command, script, args) {
  const counters = `${process.env.WIRE_COUNTERS}-${script}`;
  fs.writeFileSync(counters, Buffer.alloc(32));
  const child = spawn(command, [path.join(__dirname, script), ...args.map(String)], {
    env: { ...process.env, WIRE_COUNTERS: counters },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const closed = once(child, 'close').catch(() => undefined);
  const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async next() {
      const { value, done } = await lines.next();
      return done ? undefined : Number(value);
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}

function startLuma({ modules, speedHz, rate, seconds, text }) {
  return startRival(PYTHON, 'luma_scroll.py', [modules, speedHz, rate, seconds, text]);
}

function startBare({ chips, frames, speedHz, rate, seconds }) {
  return startRival(process.execPath, 'bare-scroll.js', [chips, frames, speedHz, rate, seconds]);
}

module.exports = { startBare, startLuma };
