const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { inspect } = require('node:util');
const { Stage } = require('../support/stage');
const { CASES, FINGERPRINT, play } = require('./cases');
const { corrected } = require('./corrections');

const [fingerprint, ...lines] = readFileSync(path.join(__dirname, 'release.txt'), 'utf8').trim().split(/\r?\n/);
/** What the release showed. For a corrected case, that and what it showed for the right value. */
const RECORDED = lines.map((line) => JSON.parse(line));

describe('Compared with commit 3108b4b', () => {
  it('has a recording of these very cases', () => {
    assert.equal(fingerprint, FINGERPRINT, 'The cases have changed. Run test/differential/record.js.');
    assert.deepEqual(
      RECORDED.map(Array.isArray),
      CASES.map((given) => corrected(given) !== undefined),
    );
  });

  for (const type of ['text', 'pages', 'notify', 'bar', 'clock']) {
    it(`max-${type} shows and refuses the same, but for the corrections`, async () => {
      const differences = [];
      for (const [index, given] of CASES.entries()) {
        if (given.type !== type) continue;
        const [shown, right] = [await play(Stage, given), [RECORDED[index]].flat().at(-1)];
        if (shown !== right) differences.push(inspect({ ...given, shown, right }, { breakLength: Infinity }));
      }
      assert.equal(differences.length, 0, differences.join('\n'));
    });
  }
});
