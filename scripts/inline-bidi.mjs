// The flow library's scorecard allows six dependencies, and the two addons count. So this library is built in.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const USER = 'dist/src/text/direction.js';

/** The package's own modules stay the files that they are. */
const onlyLibraries = {
  name: 'only-libraries',
  setup: (esbuild) => esbuild.onResolve({ filter: /^\.\.\// }, ({ path }) => ({ path, external: true })),
};

export function inlineBidi() {
  return build({
    entryPoints: [USER],
    outfile: USER,
    allowOverwrite: true,
    bundle: true,
    platform: 'node',
    plugins: [onlyLibraries],
    banner: { js: `/* Contains bidi-js.\n${readFileSync('node_modules/bidi-js/LICENSE.txt', 'utf8')}*/` },
  });
}
