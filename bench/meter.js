const fs = require('node:fs');

function reading() {
  const file = fs.readFileSync(process.env.WIRE_COUNTERS);
  const [calls, bytes, wireNs, spinNs] = [0, 8, 16, 24].map((offset) => Number(file.readBigInt64LE(offset)));
  const { user, system } = process.cpuUsage();
  return {
    ...{ calls, bytes, wireMs: wireNs / 1e6, cpuMs: (user + system) / 1e3 - spinNs / 1e6 },
    ...{ ms: performance.now(), loopMs: performance.eventLoopUtilization().active },
  };
}

/** What a task costs: bus calls and bytes, and time on the wire, on the CPU, on the clock and in the event loop. */
async function measure(task, times = 1) {
  const before = reading();
  for (let time = 0; time < times; time++) await task(time);
  const after = reading();
  return Object.fromEntries(Object.keys(after).map((key) => [key, (after[key] - before[key]) / times]));
}

/** The time for which this thread has had a core. Unlike the clock, it leaves out what other processes took. */
const threadMs = () => parseInt(fs.readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e6;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Measures the tasks in turn, round after round, and gives each one's medians. The first round only warms up. */
async function sideBySide(tasks, { rounds = 9, times = 1 } = {}) {
  const samples = tasks.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, task] of tasks.entries()) samples[index].push(await measure(task, times));
  }
  return samples.map(([first, ...rest]) => {
    return Object.fromEntries(Object.keys(first).map((key) => [key, median(rest.map((sample) => sample[key]))]));
  });
}

function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

const short = (value) => Number(value.toPrecision(3));
const us = (ms) => `${short(ms * 1000)} µs`;
const ratio = (a, b) => `${short(a / b)}×`;

module.exports = { measure, median, sideBySide, printTable, short, threadMs, us, ratio };
