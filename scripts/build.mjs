import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildEditor } from './build-editor.mjs';
import { inlineBidi } from './inline-bidi.mjs';

const require = createRequire(import.meta.url);

for (const folder of ['dist', 'resources']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
await inlineBidi();
await buildEditor();
// scripts/ready.mjs compares the sources' times with this file's.
writeFileSync('dist/.built', '');
