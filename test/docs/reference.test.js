const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { CHIP_OPTIONS } = require('../../dist/src/settings/chip-options');
const NODE_OPTIONS = require('../../dist/src/settings/node-options');
const { ROOT, sectionsOf } = require('./manual');

const TYPES = Object.keys(require('../../package.json')['node-red'].nodes);
const WITHOUT_VALUE = ['max-view', 'max-home-assistant'];

const CONTENT = ['nodes.md#content'];
const LETTERED = [...CONTENT, 'nodes.md#on-a-matrix'];
const AS_TEXT = ['nodes.md#max-text', ...LETTERED, 'nodes.md#transitions'];
/** The sections that a node shares with others, the nearest first. */
const SHARED = {
  'max-text': LETTERED,
  'max-bar': CONTENT,
  'max-pixels': CONTENT,
  'max-image': CONTENT,
  'max-chart': CONTENT,
  'max-clock': LETTERED,
  'max-timer': LETTERED,
  'max-pages': AS_TEXT,
  'max-notify': AS_TEXT,
  'max-home-assistant': ['nodes.md#max-notify', ...AS_TEXT],
};
/** Where a node's own properties go on. */
const CONTINUED = {
  'max-chip': ['nodes.md#bus', 'nodes.md#tube', 'matrix.md#settings', 'matrix.md#supply-budget'],
  'max-font': ['fonts.md#properties'],
};

function propertiesOf(type) {
  if (type === 'max-chip') return ['name', 'model', ...Object.keys(CHIP_OPTIONS)];
  const own = NODE_OPTIONS[`${type.slice('max-'.length).toUpperCase().replace('-', '_')}_OPTIONS`];
  return [
    'name',
    'chip',
    ...Object.keys({ ...(!WITHOUT_VALUE.includes(type) && NODE_OPTIONS.SOURCE_OPTIONS), ...own }),
  ];
}

/** A checkbox has a sentence for a label. The manual gives it up to its first comma or colon. */
function labelOf(type, property) {
  const field = property.replace(/^(value|label|suffix)Type$/, '$1');
  const [own, shared] = [type, 'max-chip'].map((owner) => {
    const catalogue = path.join(ROOT, 'dist/nodes', owner, 'locales/en-US', `${owner}.json`);
    return JSON.parse(fs.readFileSync(catalogue, 'utf8')).field?.[field];
  });
  const { label, text } = { ...shared, ...own };
  return label ?? text.split(/[,:] /)[0];
}

/** The `[property, label]` of a section's table. A row may have several properties, with one label or with one each. */
function rowsOf(place) {
  const [page, anchor] = place.split('#');
  const table = /^\| property +\| form label .*\n.*\n((?:\|.*\n)+)/m.exec(sectionsOf(`docs/${page}`).get(anchor));
  return (table?.[1].trim().split('\n') ?? []).flatMap((line) => {
    const [names, labels] = line
      .split('|')
      .slice(1, 3)
      .map((cell) => cell.trim().replaceAll('`', '').split(', '));
    return names.map((name, index) => [name, labels[index] ?? labels[0]]);
  });
}

describe('the reference', () => {
  for (const type of TYPES) {
    it(`gives each property of ${type} with the label of its form, and no other`, () => {
      const properties = propertiesOf(type);
      const own = [`nodes.md#${type}`, ...(CONTINUED[type] ?? [])].flatMap(rowsOf);
      const rows = [...own, ...[...(SHARED[type] ?? []), 'nodes.md#input-and-output'].flatMap(rowsOf)];
      const given = properties.map((property) => rows.find(([name]) => name === property));
      assert.deepEqual(
        given,
        properties.map((property) => [property, labelOf(type, property)]),
      );
      assert.deepEqual(
        own.filter(([name]) => !properties.includes(name)),
        [],
      );
    });
  }
});
