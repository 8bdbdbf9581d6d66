import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down: a folder of src/ may import only from those after it, so there are no cycles between them. */
const LAYERS =
  'editor runtime home-assistant actions driver render content display sync settings models picture chips bus emulator text values glyphs images input'.split(
    ' ',
  );

/** What a folder may not import although it lies below: the emulator must not share the driver's mistakes. */
const KEPT_APART = { chips: ['emulator'], bus: ['emulator'], emulator: ['text', 'values'], picture: ['chips', 'bus'] };

const layerRules = LAYERS.map((layer, depth) => {
  const banned = [...LAYERS.slice(0, depth), ...(KEPT_APART[layer] ?? [])];
  // src/editor has a folder `nodes` of its own, so there only the way up to the package's is barred.
  const nodes = layer === 'editor' ? '(\\.\\./){2,}nodes/max-' : '(\\.\\./)+nodes/';
  const patterns = [
    {
      regex: `^(${[nodes, ...banned.map((folder) => `(\\.\\./)+${folder}(/|$)`)].join('|')})`,
      message: 'See docs/architecture.md.',
    },
  ];
  if (layer !== 'editor' && layer !== 'runtime') patterns.push({ group: ['node-red'], message: 'Use src/runtime.' });
  return { files: [`src/${layer}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'resources', '.demo', '.scratch'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.editor.json'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layerRules,
);
