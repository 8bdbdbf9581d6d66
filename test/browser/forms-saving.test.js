/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { CHIP_OPTIONS } = require('../../dist/src/settings/chip-options');
const OPTIONS = require('../../dist/src/settings/node-options');
const { useForms } = require('../support/forms');

const REGION = { start: '1', width: '2', row: '0', color: 'red' };
const MATRIX = { font: 'small', progress: '50' };
const TRANSITION = { transition: 'wipe', transitionMs: '200' };
const TEXT = {
  ...MATRIX,
  ...{ ...REGION, align: 'center', decimals: '1', zeroPad: true, radix: '16', suffix: ' °C', overflow: 'clip' },
  ...{ scroll: 'bounce', scrollMs: '150', smooth: true, invert: true, background: 'yellow' },
  ...{ kind: 'number', label: 'topic', labelType: 'msg', suffixType: 'str', prefix: '$', placeholder: '?' },
  ...{
    format: 'h:mm',
    timeZone: 'UTC',
    locale: 'de-DE',
    grouping: true,
    durationUnit: 'ms',
    entities: true,
    wrap: true,
  },
};
const STALE = { staleSeconds: '60' };

/** For each type: its options, every one of them set as a form would, and some as only a flow file would. */
const NODES = {
  'max-text': [
    OPTIONS.TEXT_OPTIONS,
    { ...TEXT, ...STALE },
    {
      labelType: '${TYPE}',
      suffix: 5,
      suffixType: 'num',
      start: 1,
      align: ' RIGHT ',
      zeroPad: 'false',
      radix: 16,
      row: '${ROW}',
    },
  ],
  'max-bar': [
    OPTIONS.BAR_OPTIONS,
    { ...REGION, ...STALE, placeholder: '?', min: '-5', max: '5', segmentsPerDigit: '8' },
    { min: -1.5, max: '0x10' },
  ],
  'max-pixels': [
    OPTIONS.PIXELS_OPTIONS,
    { ...REGION, segmentOrder: 'gfedcba' },
    { value: '[1,\n2]', valueType: 'json', width: null, color: '' },
  ],
  'max-image': [
    OPTIONS.IMAGE_OPTIONS,
    { ...REGION, threshold: '40', invert: true, align: 'right', frameMs: '250' },
    { threshold: 0, invert: 'off', align: 'CENTER' },
  ],
  'max-chart': [
    OPTIONS.CHART_OPTIONS,
    { ...REGION, style: 'line', min: '0', max: '9', seconds: '60' },
    { min: 0, max: '' },
  ],
  'max-clock': [
    OPTIONS.CLOCK_OPTIONS,
    {
      ...REGION,
      ...MATRIX,
      align: 'left',
      format: 'h:mm',
      timeZone: 'Asia/Tokyo',
      blinkColon: false,
      locale: 'fr',
      label: 'T',
    },
    { blinkColon: '${BLINK}', timeZone: 'utc', value: true, valueType: 'bool' },
  ],
  'max-timer': [
    OPTIONS.TIMER_OPTIONS,
    { ...REGION, ...MATRIX, align: 'left', label: 'Tea', durationUnit: 'min', direction: 'up', seconds: '9' },
    { seconds: 180, direction: '${WAY}', value: 'pause', valueType: 'str' },
  ],
  'max-pages': [
    OPTIONS.PAGES_OPTIONS,
    {
      ...TEXT,
      ...STALE,
      ...TRANSITION,
      pages: [{ clock: 'HH:mm' }, { topic: 7, decimals: 1, wrap: 'on', note: 'mine' }],
      seconds: '2',
      lifetime: '60',
    },
    { pages: '[ {"topic": "a"} ]', seconds: 0.5, smooth: 1 },
  ],
  'max-notify': [
    OPTIONS.NOTIFY_OPTIONS,
    { ...TEXT, ...TRANSITION, seconds: '0', priority: '3', blink: true },
    { blink: 'on', value: 'two\nlines', valueType: 'str', overflow: 'nonsense' },
  ],
  'max-intensity': [OPTIONS.INTENSITY_OPTIONS, { scale: 'byte', fadeMs: '500' }, { value: 3, valueType: 'num' }],
  'max-blink': [
    OPTIONS.BLINK_OPTIONS,
    { rate: 'fast', cells: '0, 1', row: '1', alternate: '--' },
    { cells: [], alternate: [[1, 2, 3, 4, 5]], rate: '${RATE}', valueType: '${TYPE}' },
  ],
  'max-font': [
    OPTIONS.FONT_OPTIONS,
    {
      glyphs: [{ name: 'dot', rows: ['#....', '.....', '.....', '.....', '.....', '.....', '.....'] }],
      fontName: 'mine',
      oversize: 'refuse',
      segmentOrder: 'gfedcba',
    },
    { glyphs: [{ Char: 'x', columns: '1 2 3 4 5', segments: 3, note: 'mine' }] },
  ],
  'max-cursor': [OPTIONS.CURSOR_OPTIONS, { row: '1', blink: true }, { row: 1, blink: 'off' }],
  'max-annunciator': [OPTIONS.ANNUNCIATOR_OPTIONS, { cell: '3', annunciator: '4' }, { cell: 0, annunciator: 9 }],
  'max-port': [OPTIONS.PORT_OPTIONS, { port: 'BUZZER', unit: '1' }, { port: 'pump', unit: 0 }],
  'max-control': [OPTIONS.CONTROL_OPTIONS, { unit: '1' }, { value: '', valueType: '' }],
  'max-home-assistant': [
    OPTIONS.HOME_ASSISTANT_OPTIONS,
    {
      ...TEXT,
      ...STALE,
      ...TRANSITION,
      ...{ seconds: '0', priority: '3', blink: true },
      ...{ device: 'Hall', baseTopic: 'displays/hall', discoveryPrefix: 'ha' },
    },
    { baseTopic: 'hall/', device: '${DEVICE}', seconds: 2 },
  ],
  'max-view': [OPTIONS.VIEW_OPTIONS, { maxFps: '2' }, { maxFps: 0.5 }],
};

const FULL_CHIP = {
  ...{ name: 'Hall', model: 'MAX6852', backend: 'emulator', bus: '1', chipSelect: '1', speedHz: '500000' },
  ...{ spiMode: '3', address: '0x51', chain: '2', chainBefore: '1', chainAfter: '1', digits: '8, 4', scanDigits: '4' },
  ...{ digitOrder: 'reversed', bicolor: false, intensity: '3', maxIntensity: '9', verifyChip: false, readback: true },
  ...{ refreshSeconds: '0', onStop: 'blank', rows: '1', outputMap: 'G0..G7,C1R1..C5R7', blankPolarity: 'low' },
  ...{ filamentDuty: '20', phaseOutputs: true, pump: true, doutPort: 'PORT1' },
  ...{ leds: 'digits', module: 'PAROLA', moduleRows: '2', firstModule: 'top-left', snake: true, mirror: true },
  ...{ rotate: '0', maxMilliamps: '500', segmentMilliamps: '20' },
};

const CHIPS = [
  {},
  FULL_CHIP,
  { model: 'MAX6950', digits: [5, 4], chipSelect: [0, 1], digitOrder: [8, 7, 6, 5, 4, 3, 2, 1, 0] },
  { model: 'MAX6951', chain: 2, bicolor: true },
  { model: 'max6952', bicolor: 'false', readback: 'true', spiMode: 3, intensity: 0 },
  { model: 'MAX6953', address: [80, 81] },
  { model: 'MAX6852', outputMap: ['g0 .. g3', 48, 'dp'], rows: 1, pump: '${PUMP}' },
  { model: 'MAX7221', backend: '${BACKEND}', digitOrder: '${ORDER}' },
  { model: '${MODEL}', digits: '${DIGITS}' },
];

describe('opening and saving a form', () => {
  const forms = useForms({ httpAdminRoot: '/some/where' });
  let chip;
  before(async () => {
    chip = await forms.add('max-chip', { model: 'MAX6952', chain: 2, bicolor: true });
  });

  async function assertUntouched(id, given) {
    const before = await forms.saved(id);
    await forms.editor.openForm(id);
    assert.doesNotMatch(await forms.page.locator('.max-form').textContent(), /\b(field|fold|form|chip)\.\w|__/);
    const after = await forms.save(id);
    assert.deepEqual(after, before);
    assert.deepEqual({ ...after, ...given }, after);
    assert.equal(await forms.page.evaluate(() => RED.nodes.dirty()), false);
  }

  const defaultsOf = (type) =>
    forms.page.evaluate((each) => {
      return Object.fromEntries(
        Object.entries(RED.nodes.getType(each).defaults).map(([key, { value }]) => [key, value]),
      );
    }, type);
  const fallbacks = (schema) =>
    Object.fromEntries(Object.entries(schema).map(([key, each]) => [key, each.initial ?? each.fallback ?? '']));

  it('is tested for every node type', () => {
    assert.deepEqual(
      ['max-chip', ...Object.keys(NODES)].sort(),
      Object.keys(require('../../package.json')['node-red'].nodes).sort(),
    );
  });

  for (const [type, [schema, full, odd]] of Object.entries(NODES)) {
    it(`changes nothing in a ${type}: new, empty, fully set or from a flow file`, async () => {
      const [usual, source] = ['max-view', 'max-home-assistant'].includes(type)
        ? []
        : [
            { value: 'payload', valueType: 'msg' },
            { value: 'a.b', valueType: 'flow' },
          ];
      const fresh = await defaultsOf(type);
      assert.deepEqual(fresh, { name: '', chip: '', ...usual, ...fallbacks(schema) });
      assert.deepEqual(Object.keys(full).sort(), Object.keys(schema).sort());
      for (const given of [fresh, {}, { chip, name: 'Mine', ...source, ...full }, { chip, ...odd }]) {
        await assertUntouched(await forms.add(type, given), given);
      }
    });
  }

  it('changes nothing in a max-chip', async () => {
    const fresh = await defaultsOf('max-chip');
    assert.deepEqual(fresh, { name: '', model: '', ...fallbacks(CHIP_OPTIONS) });
    assert.deepEqual(Object.keys(FULL_CHIP).sort(), Object.keys(fresh).sort());
    for (const given of [fresh, ...CHIPS]) await assertUntouched(await forms.add('max-chip', given), given);
  });

  it('saves the fields that were changed, and only those', async () => {
    const id = await forms.open('max-clock', { chip, start: 1, align: 'LEFT' });
    const before = await forms.saved(id);
    assert.equal(await forms.field('blinkColon').isChecked(), true);
    await forms.field('blinkColon').uncheck();
    await forms.field('format').fill('mm:ss');
    await forms.field('color').selectOption('red');
    await forms.field('align').selectOption('right');
    await forms.field('align').selectOption('left');
    await forms.row('value').locator('input:visible').fill('running');
    const changes = { blinkColon: false, format: 'mm:ss', color: 'red', value: 'running', valueType: 'msg' };
    assert.deepEqual(await forms.save(id), { ...before, ...changes });
    await forms.page.evaluate(() => RED.history.pop());
    assert.deepEqual(await forms.saved(id), before);
  });

  it('saves nothing on Cancel', async () => {
    const id = await forms.open('max-text', { chip });
    const before = await forms.saved(id);
    await forms.field('decimals').fill('many');
    await forms.editor.cancel();
    assert.deepEqual(await forms.saved(id), before);
    assert.equal(await forms.isValid(id), true);
  });

  it('adds a chip from a node’s form, and shows its features at once', async () => {
    const id = await forms.open('max-text', { chip: '' });
    await forms.editor.changeForms(+1, () => forms.page.click('#node-input-btn-chip-add'));
    await forms.field('model').selectOption('MAX6951');
    await forms.editor.done();
    assert.equal(await forms.field('chip').locator(':checked').textContent(), 'MAX6951 spidev0.0');
    assert.equal((await forms.offered()).includes('smooth'), false);
    const added = await forms.saved((await forms.save(id)).chip);
    assert.deepEqual([added.model, added.backend], ['MAX6951', 'hardware']);
    assert.deepEqual(await forms.page.evaluate((each) => RED.nodes.node(each).users.map((user) => user.id), added.id), [
      id,
    ]);
    assert.equal(await forms.isValid(id), true);
  });
});
