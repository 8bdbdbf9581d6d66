const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { PAGES, ROOT, linksOf, sectionsOf } = require('./manual');

function resolves({ file, anchor }) {
  return fs.existsSync(path.join(ROOT, file)) && (anchor === undefined || sectionsOf(file).has(anchor));
}

describe("the manual's links", () => {
  for (const page of PAGES) {
    it(`resolve in ${page}`, () => {
      const broken = linksOf(page).filter((link) => !resolves(link));
      assert.deepEqual(
        broken.map(({ target }) => target),
        [],
      );
    });
  }

  it('lead from the README to every page', () => {
    const linked = ['README.md', ...linksOf('README.md').map(({ file }) => file)];
    assert.deepEqual(
      PAGES.filter((page) => !linked.includes(page)),
      [],
    );
  });
});
