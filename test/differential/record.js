// Records what a built checkout of commit 3108b4b shows: node test/differential/record.js CHECKOUT
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const { CASES, FINGERPRINT, play } = require('./cases');
const { corrected } = require('./corrections');

async function record(checkout) {
  const { Stage } = require(path.resolve(checkout, 'test/support/stage.js'));
  const lines = [FINGERPRINT];
  for (const given of CASES) {
    const [shown, right] = [await play(Stage, given), corrected(given)];
    lines.push(JSON.stringify(right ? [shown, await play(Stage, right)] : shown));
  }
  writeFileSync(path.join(__dirname, 'release.txt'), `${lines.join('\n')}\n`);
}

if (process.argv[2]) void record(process.argv[2]);
else {
  console.error('Give the path of a built checkout of commit 3108b4b.');
  process.exitCode = 1;
}
