// What any driver in Node pays that does not block: a timer, and one call of the addon on ready-made bytes.
// Usage: bare-scroll.js CHIPS FRAMES_IN_CALL SPEED_HZ CALLS_A_SECOND SECONDS. Prints a call's CPU ms every SECONDS.
const { setTimeout: sleep } = require('node:timers/promises');
const spi = require('spi-device');
const { measure } = require('./meter');

const [chips, frames, speedHz, rate, seconds] = process.argv.slice(2).map(Number);

async function main() {
  const device = spi.openSync(0, 0);
  const byteLength = 2 * chips;
  const transfers = Array.from({ length: frames }, () => {
    return { byteLength, speedHz, sendBuffer: Buffer.alloc(byteLength), receiveBuffer: Buffer.alloc(byteLength) };
  });
  setInterval(() => device.transfer(transfers, () => undefined), 1000 / rate);
  for (;;) {
    const { cpuMs, calls } = await measure(() => sleep(seconds * 1000));
    console.log(cpuMs / calls);
  }
}

main();
