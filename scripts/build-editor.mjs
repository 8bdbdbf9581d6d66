// Builds what Node-RED's editor loads: one script for all node types, and a page, an icon and texts for each.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const { name: PACKAGE, 'node-red': nodeRed } = readJson('package.json');
const TYPES = Object.keys(nodeRed.nodes);
const CONFIG_TYPE = 'max-chip';
/** The types that have more than one output. */
const OUTPUTS = { 'max-timer': 2, 'max-home-assistant': 2 };
const GLOBAL = 'maxDisplayEditor';

/** The members of `Definition` in src/editor/form/definition.ts. */
const MEMBERS = [
  ...['defaults', 'label', 'labelStyle', 'paletteLabel', 'inputLabels', 'outputLabels'],
  ...['oneditprepare', 'oneditsave', 'onpaletteadd'],
];

/** The decoders need Node's zlib and threads. */
const withoutDecoders = {
  name: 'without-decoders',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/(unpack|thread)$/ }, ({ resolveDir }) =>
      resolveDir === resolve('src/images') ? { path: resolve('src/editor/no-unpacking.ts') } : undefined,
    );
  },
};

/** The libraries in a bundle ask that their licences go with them. */
function licencesOf({ inputs }) {
  const folders = new Set(Object.keys(inputs).flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `/*! ${basename(folder)}\n${readFileSync(join(folder, file), 'utf8')}*/\n`;
  });
  return notices.join('');
}

async function bundle() {
  const imports = TYPES.map((type) => `export { definition as '${type}' } from './nodes/${type}/editor';`);
  const { outputFiles, metafile } = await build({
    stdin: { contents: imports.join('\n'), resolveDir: '.' },
    alias: { 'any-ascii': './src/editor/preview/spelling.ts' },
    plugins: [withoutDecoders],
    define: { PACKAGE: JSON.stringify(PACKAGE) },
    outfile: 'resources/editor.js',
    globalName: GLOBAL,
    target: 'es2022',
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  const [script, styles] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  const addStyles = `$('<style>').text(${JSON.stringify(styles)}).appendTo('head');`;
  // Users can disable any node type, so each one loads the script, and only the first runs it.
  return `${licencesOf(metafile)}if (!window.${GLOBAL}) {\n${script}${addStyles}\n}\n`;
}

/** What src/editor/preview/spelling.ts loads at first need. */
function bundleSpelling() {
  const licence = readFileSync('node_modules/any-ascii/LICENSE', 'utf8');
  return build({
    stdin: { contents: "export { default } from 'any-ascii';", resolveDir: '.' },
    banner: { js: `/*! any-ascii\n${licence}*/` },
    outfile: 'resources/spelling.js',
    format: 'esm',
    bundle: true,
    minify: true,
  });
}

/** The flow library reads this call without running it, so the type and its looks are literals, and nothing is spread. */
function page(type) {
  const isConfig = type === CONFIG_TYPE;
  const looks = isConfig
    ? ["category: 'config'"]
    : ["category: 'MAX display'", "color: '#f7907f'", 'inputs: 1', `outputs: ${OUTPUTS[type] ?? 1}`];
  const members = [...looks, `icon: '${type}.svg'`, ...MEMBERS.map((key) => `${key}: ${GLOBAL}['${type}'].${key}`)];
  return `<script src="resources/${PACKAGE}/editor.js"></script>
<script type="text/javascript">
  RED.nodes.registerType('${type}', {
    ${members.join(',\n    ')},
  });
</script>
<script type="text/html" data-template-name="${type}">
${readFileSync(isConfig ? 'src/editor/chip/template.html' : 'src/editor/nodes/template.html', 'utf8')}</script>
`;
}

/** Texts that belong to no one node type travel in the configuration node's catalogue. */
function addSharedTexts() {
  const catalogue = `dist/nodes/${CONFIG_TYPE}/locales/en-US/${CONFIG_TYPE}.json`;
  const shared = readdirSync('src/editor', { recursive: true }).filter((file) => basename(file) === 'en-US.json');
  const files = [catalogue, ...shared.map((file) => join('src/editor', file))];
  const entries = files.flatMap((file) => Object.entries(readJson(file)));
  const twice = entries.find(([key], index) => entries.findIndex(([other]) => other === key) !== index);
  if (twice) throw new Error(`Two of ${files.join(', ')} have the key "${twice[0]}".`);
  writeFileSync(catalogue, JSON.stringify(Object.fromEntries(entries)));
}

export async function buildEditor() {
  const script = await bundle();
  mkdirSync('resources');
  writeFileSync('resources/editor.js', script);
  await bundleSpelling();
  for (const type of TYPES) {
    // Node-RED looks for all three beside the built runtime file.
    writeFileSync(`dist/nodes/${type}/${type}.html`, page(type));
    cpSync(`icons/${type}.svg`, `dist/nodes/${type}/icons/${type}.svg`);
    cpSync(`nodes/${type}/locales`, `dist/nodes/${type}/locales`, { recursive: true });
  }
  addSharedTexts();
}
