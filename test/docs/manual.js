// Reads the manual's Markdown.
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../..');
const IN_DOCS = fs.readdirSync(path.join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...IN_DOCS.map((file) => `docs/${file}`)];

/** Without its blocks of code. */
function readPage(page) {
  return fs.readFileSync(path.join(ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');
}

/** As GitHub makes it. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** From each heading's anchor to the text up to the next heading. */
function sectionsOf(page) {
  const [, ...parts] = readPage(page).split(/^#+ (.*)$/m);
  const sections = new Map();
  for (let index = 0; index < parts.length; index += 2) {
    const plain = anchorOf(parts[index]);
    let anchor = plain;
    for (let repeat = 1; sections.has(anchor); repeat++) anchor = `${plain}-${repeat}`;
    sections.set(anchor, parts[index + 1]);
  }
  return sections;
}

/** The links and pictures that stay within the project, with `file` counted from its root. */
function linksOf(page) {
  const prose = readPage(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)]*)\)/g)]
    .filter(([, target]) => !/^https?:/.test(target))
    .map(([, target]) => {
      const [file, anchor] = target.split('#').map(decodeURIComponent);
      return { target, file: file ? path.posix.join(path.posix.dirname(page), file) : page, anchor };
    });
}

module.exports = { PAGES, ROOT, linksOf, sectionsOf };
