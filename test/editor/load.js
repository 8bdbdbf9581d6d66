const path = require('node:path');

// Otherwise esbuild keeps a worker thread, which the test that no thread is left would count.
process.env.ESBUILD_WORKER_THREADS = '0';
const esbuild = require('esbuild');

/** Editor code is built for the browser only. `file` is under src/editor. */
function loadEditorModule(file) {
  const entryPoints = [path.join(__dirname, '../../src/editor', file)];
  const alias = { 'any-ascii': path.join(__dirname, '../../src/editor/preview/spelling.ts') };
  const { outputFiles } = esbuild.buildSync({ entryPoints, alias, bundle: true, write: false, globalName: 'loaded' });
  return new Function(`${outputFiles[0].text}; return loaded;`)();
}

module.exports = { loadEditorModule };
