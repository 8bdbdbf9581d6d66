const assert = require('node:assert/strict');
const { until } = require('../support/flow');
const { chipsWith } = require('../support/flow-chips');
const { useEmulator } = require('../support/flow-emulator');

const MOMENT = '2026-01-05T20:34:56Z';

describe('What people wire in', () => {
  const start = useEmulator();
  const [dots] = chipsWith('i2c');
  const [tube] = chipsWith('tube');
  /** A row of 5×7 cells, four to a chip. */
  const row = (width, nodes) => start(dots, dots.several(width / 4), nodes);
  const shows = async (width, text, cases) => (await row(width, { text })).shows('text', cases);

  it('lets a meter be read to its end while its number changes', async () => {
    const flow = await row(4, { text: { scrollMs: 20, scroll: 'once', suffix: 'W' } });
    let count = 0;
    await until(async () => {
      await flow.send('text', 52_310 + (count++ % 10));
      return /^31\dW$/.test(flow.shown());
    });
  });

  it('shrinks a number before it scrolls', () =>
    shows(4, { overflow: 'shrink' }, [
      [52_310, ' 52k', { suffix: 'W' }],
      [-12, '-12°', { suffix: '°C' }],
      [-12, '-12°', { suffix: '℉' }],
      [1013.2, '1013', { suffix: 'hPa' }],
      [999_499, '999k'],
      [999_500, '  1M'],
      [1_250_000, '1.3M'],
      [-2_400_000_000, ' -2G'],
    ]));

  it('never clips a value into another', () =>
    shows(4, { overflow: 'clip' }, [
      ['-7.1e-15', '   0'],
      ['1.2345e+16', '----'],
      ['1e+999', '----'],
      ['12e4', '12e4'],
      ['12e2', '1200', { kind: 'number' }],
      ['52310 W', '----'],
      ['52310 W', '5231', { kind: 'text' }],
      ['52,310 W', '----', { locale: 'en-US' }],
      ['52,310 W', '52,3', { locale: 'de-DE' }],
      ['52 310 W', '----', { locale: 'fr' }],
      ['52\u202f310 W', '----'],
      ["52'310 W", '----'],
      ['1,23,456 W', '----'],
      ['2026-12-05', '----', { kind: 'time', format: 'DD.MM.' }],
      ['2026-12-05', '5.12', { kind: 'time', format: 'D.M.YYYY' }],
    ]));

  it('shows a label, a prefix and a unit around the number', () =>
    shows(12, {}, [
      [1234.5, '1234.5      ', { width: 6, grouping: true }],
      [21.46, 'In    21.5°C', { label: 'In', decimals: 1, suffix: '°C' }],
      [-5, '         -$5', { prefix: '$' }],
      [1234.5, '     1.234,5', { locale: 'de-DE', grouping: true }],
      [1_234_567, '   12,34,567', { locale: 'en-IN', grouping: true }],
    ]));

  it('shows the placeholder for what is missing', () =>
    shows(8, { placeholder: '--', label: 'In', suffix: '°C' }, [
      ...['unavailable', 'unknown', null, undefined, NaN].flatMap((missing) => [
        [1, 'In   1°C'],
        [missing, 'In  --°C'],
      ]),
      ['warm', 'In warm '],
      ['warm', 'In  --°C', { kind: 'number' }],
    ]));

  for (const id of ['text', 'pages']) {
    it(`max-${id} gives up the value of a sensor that has gone silent`, async () => {
      const flow = await row(4, { [id]: { staleSeconds: 0.05 } });
      const pictures = await flow.picturesOf(async () => {
        await flow.send(id, 21);
        await until(() => flow.shown(), '  --');
      });
      assert.ok(pictures.includes('  21'));
    });
  }

  it('reads durations, moments and written numbers', () =>
    shows(12, { timeZone: 'UTC', align: 'left' }, [
      [3723, '1h02        ', { kind: 'duration', width: 5 }],
      [110, '1:50        ', { kind: 'duration' }],
      [3723, '1:02:03     ', { kind: 'duration' }],
      [51, '2d 3h       ', { kind: 'duration', durationUnit: 'h' }],
      ['20,46', '20.46       ', { kind: 'number' }],
      ['1 234,5 W', '1234.5W     ', { kind: 'number' }],
      ['21.5 °C', '21.5K       ', { kind: 'number', suffix: 'K' }],
      [Date.parse(MOMENT), '20:34       ', { kind: 'time' }],
      [Date.parse(MOMENT) / 1000, '21:34       ', { kind: 'time', timeZone: 'Europe/Berlin' }],
      [MOMENT, 'Mon 5 Jan   ', { kind: 'time', format: 'ddd D MMM' }],
      [new Date(MOMENT), ' 8:34 PM    ', { kind: 'time', format: 'h:mm A' }],
    ]));

  it("shows a clock in people's formats", async () => {
    const flow = await row(20, { clock: { format: 'ddd D MMM h:mm A', blinkColon: false } });
    await until(() => /^[A-Z][a-z]{2} \d\d? [A-Z][a-z]{2} [ 1]\d:\d\d [AP]M *$/.test(flow.shown()));
  });

  it('takes turns between a clock and a page', async () => {
    const pages = [{ clock: 'HHmm' }, { topic: 'power', suffix: 'W' }];
    const flow = await row(4, { pages: { pages, seconds: 3600 } });
    await flow.send('pages', 75, undefined, { topic: 'power' });
    assert.match(flow.shown(), /^\d{4}$/);
    await flow.shows('control', [['next', ' 75W']]);
    await flow.send('control', 'previous');
    assert.match(flow.shown(), /^\d{4}$/);
  });

  for (const id of ['text', 'pages', 'notify']) {
    for (const [type, label, suffix] of [
      ['msg', 'topic', 'data.unit'],
      ['flow', 'room', 'unit'],
      ['env', 'ROOM', 'UNIT'],
      ['jsonata', '$substring(topic, 0, 2)', 'data.unit'],
    ]) {
      it(`max-${id} takes its label and unit from ${type}`, async () => {
        const env = Object.entries({ ROOM: 'In', UNIT: '°C' }).map(([name, value]) => ({ name, value, type: 'str' }));
        const nodes = { tab: { type: 'tab', env }, [id]: { label, labelType: type, suffix, suffixType: type } };
        const flow = await row(8, nodes);
        flow.node(id).context().flow.set(['room', 'unit'], ['In', '°C']);
        await flow.send(id, 21, undefined, { topic: 'In', data: { unit: '°C' } });
        assert.equal(flow.shown(), 'In  21°C');
      });
    }

    it(`max-${id} reaches into JSON text`, async () => {
      const flow = await row(4, { [id]: { value: 'payload.sensor.temp', placeholder: '--' } });
      const send = async (payload) => (await flow.send(id, payload, undefined, { topic: 'a' })).payload;
      for (const [payload, expected] of [
        ['{"sensor":{"temp":21.5}}', '21.5'],
        ['{"sensor":{}}', '  --'],
        [Buffer.from(' {"sensor":{"temp":"-3"}}\r\n'), '  -3'],
        ['{"sensor":null}', '  --'],
        [{ sensor: { temp: 0 } }, '   0'],
        ['{"sensor":{"temp":2', '  --'],
        ['\ufeff{"sensor":{"temp":7}}', '   7'],
        ['offline', '  --'],
        [null, '  --'],
      ]) {
        assert.deepEqual([await send(payload), flow.shown()], [payload, expected]);
      }
    });
  }

  it('leaves out a label or unit that is not there', async () => {
    for (const type of ['msg', 'flow', 'env', 'jsonata']) {
      await shows(4, { label: 'no.such', labelType: type, suffix: 'absent', suffixType: type }, [[1234, '1234']]);
    }
  });

  it('gives a listed page its own value', async () => {
    const pages = [
      { topic: 'hall', value: 'payload.temp', label: 'T' },
      { topic: 'power', value: 'payload.meters[1]', suffix: 'W' },
    ];
    const flow = await row(4, { pages: { pages: JSON.stringify(pages), seconds: 3600 } });
    await flow.send('pages', '{"temp":21}', undefined, { topic: 'hall' });
    await flow.send('pages', Buffer.from('{"meters":[1,75]}'), undefined, { topic: 'power' });
    await flow.send('pages', 'Hi', undefined, { topic: 'other' });
    assert.equal(flow.shown(), 'T 21');
    await flow.shows('control', [
      ['next', ' 75W'],
      ['next', 'Hi  '],
    ]);
  });

  it('decodes entities once, and only if asked', () =>
    shows(8, { entities: true }, [
      ['a&amp;b', 'a&b     '],
      ['a&amp;b', 'a&amp;b ', { entities: false }],
      ['&amp;lt;', '&lt;    '],
      ['1&#x2F;2&deg;', '1/2°    '],
      ['&#45;5', '      -5'],
      ['21&#176;C', '    21°C', { kind: 'number' }],
    ]));

  it('wraps at spaces, and leaves the rest to the last row', async () => {
    const flow = await start(tube, { digits: 8, rows: 2 }, { text: { wrap: true, overflow: 'clip' } });
    flow.digits = 8;
    for (const [payload, rows, display] of [
      ['The door is open', ['The door', 'is open ']],
      ['Tea is ready now', ['Tea is  ', 'ready no']],
      ['Tea is hot', ['A Tea is', 'hot     '], { label: 'A' }],
      ['one two six\nten', ['one two ', 'six ten ']],
      ['Sum is 123456789', ['Sum is  ', '--------']],
      ['Hi', ['Hi      ', '        ']],
    ]) {
      await flow.send('text', payload, display);
      assert.deepEqual([flow.shown(), flow.shown({ row: 1 })], rows);
    }
  });

  it('names the value that it refuses, and the option that would help', async () => {
    const flow = await row(4);
    await flow.send('text', 1);
    for (const [payload, pattern, display] of [
      ['1,234', /1,234.*locale/s, { kind: 'number' }],
      ['1,234', /1,234.*locale/s, { kind: 'number', placeholder: '--' }],
      ['warm', /warm.*kind.*placeholder/s, { kind: 'number' }],
      ['soon', /soon.*kind.*placeholder/s, { kind: 'duration' }],
      ['2026-02-30', /2026-02-30.*kind.*placeholder/s, { kind: 'time' }],
      [null, /null.*placeholder/s],
      [{ temp: 21 }, /point value at/],
      [{ temp: 21 }, /point value at/, { kind: 'number' }],
      ['{"temp":21}', /point value at/, { kind: 'number' }],
      [new Date(MOMENT), /kind to time/],
      [1, /locale.*de-DE/s, { locale: 'no such' }],
    ]) {
      await flow.refuse('text', payload, 'BAD_PAYLOAD', pattern, display);
    }
  });
});
