const assert = require('node:assert/strict');
const fc = require('fast-check');
const { TimeFormat } = require('../../dist/src/values/time-format');
const { check } = require('../properties/seeded');

const EVENING = Date.UTC(2026, 0, 5, 20, 34, 7);
const show = (format, locale, epochMs = EVENING) => new TimeFormat(format, 'UTC', locale).text(epochMs);

function shows(cases, locale) {
  for (const [format, text] of Object.entries(cases)) assert.equal(show(format, locale), text, format);
}

describe('time formats', () => {
  it('reads the tokens of moment, Java and spreadsheets', () =>
    shows({
      'ddd D MMM': 'Mon 5 Jan',
      'dddd MMMM': 'Monday January',
      'h:mm A': ' 8:34 PM',
      'h:mm a': ' 8:34 pm',
      'h:mma': ' 8:34pm',
      ha: ' 8pm',
      'M/D/YY': '1/5/26',
      'D.M.': '5.1.',
      'dd.MM.yyyy': '05.01.2026',
      'EEE d MMM': 'Mon 5 Jan',
      D: '5',
      'MMMM Do': 'January 5th',
      'hh:mm tt': '08:34 PM',
      'H:m:s': '20:34:7',
      'dd/mm/yyyy': '05/01/2026',
      DMMMYY: '5Jan26',
      'dd-mmm-yy': '05-Jan-26',
      'dd DD.MM.': 'Mon 05.01.',
      YYYY年M月D日: '2026年1月5日',
      "yyyy-MM-dd'T'HH": '2026-01-05T20',
    }));

  it('reads strftime', () =>
    shows({
      '%H:%M': '20:34',
      '%a %d %b': 'Mon 05 Jan',
      '%I:%M %p': '08:34 PM',
      '%-d.%-m.%y': '5.1.26',
      '%e|%l|%_m': ' 5| 8| 1',
      '%Hh%M h': '20h34 h',
      '%F %T%z': '2026-01-05 20:34:07+0000',
      '%^a %B': 'MON January',
      '%j %V %u': '005 02 1',
      '%S%% %Q': '07% %Q',
      '[%R]': '[20:34]',
      '%a HH:mm': 'Mon 20:34',
    }));

  it('keeps words, icons and what brackets protect', () => {
    shows({
      'HH[h]mm': '20h34',
      HHhmm: '20h34',
      'HH:mm h': '20:34 h',
      'HH h mm': '20 h 34',
      '[Today is] ddd': 'Today is Mon',
    });
    const words = 'Uhr a am at Mad add day Summer SUMMER ADD Mississippi mmHg Ohmmeter Hôtel 24h H2O :home: :arrow-h:';
    for (const word of words.split(' '))
      shows({ [`${word} HH:mm`]: `${word} 20:34`, [`HH:mm ${word}`]: `20:34 ${word}` });
  });

  it('leaves a token that it does not know wholly as typed', () => {
    for (const token of 'Z ZZ z W WW ww Q SSS sss DDD DDDD DDDo YYY E kk LT Mo HHH MMMMM'.split(' '))
      shows({ [`YYYY-MM-DD HH:mm:ss ${token}`]: `2026-01-05 20:34:07 ${token}` });
  });

  it('takes labels and units for text, even where they touch a token', () => {
    const values = {
      YYYY: '2026',
      YY: '26',
      MM: '01',
      DD: '05',
      HH: '20',
      H: '20',
      hh: '08',
      h: ' 8',
      mm: '34',
      ss: '07',
    };
    const formats = [
      'Time HH:mm',
      'A HH:mm',
      'A h:mm',
      'HH:mm A',
      'D HH:mm',
      'M HH:mm',
      'D DD.MM.',
      'M DD',
      '[HH:mm]',
      '[1] H:mm',
      '[HH]:[mm]',
      'HHmm',
      'Hmm',
      'YYYY-MM-DDTHH:mm',
      'YYYYMMDDTHHmmssZ',
      'HH:mmUTC',
      'TimeHH:mm',
      'DDd HH:mm',
      'mmm sss',
      '100% HH',
      '100%HH',
      'HH:mm 45%F',
      'HH時mm分',
      'HHч mmм',
      ':clock: HH:mm',
      "MM'YY",
      'h:mm A.M.',
      'YYYY_MM_DD',
      'HH H hh h mm ss',
      'HH:mm h:mm',
    ];
    for (const format of formats)
      assert.equal(
        show(format),
        format.replace(/YYYY|YY|MM|DD|HH|H|hh|h|mm|ss/g, (token) => values[token]),
        format,
      );
  });

  it('knows noon, midnight, ordinals and the weeks around New Year', () => {
    assert.deepEqual(
      [0, 12].map((hour) => show('h A', undefined, Date.UTC(2026, 0, 1, hour))),
      ['12 AM', '12 PM'],
    );
    const ordinals = [1, 2, 3, 11, 12, 13, 21, 30].map((day) => show('Do', undefined, Date.UTC(2026, 0, day)));
    assert.equal(ordinals.join(' '), '1st 2nd 3rd 11th 12th 13th 21st 30th');
    assert.deepEqual(
      [Date.UTC(2027, 0, 3), Date.UTC(2024, 11, 30)].map((day) => show('%V', 'en', day)),
      ['53', '01'],
    );
  });

  it("writes names in the locale's words, in the form that suits", () => {
    shows({ 'dddd D MMM': 'Montag 5 Jan', ddd: 'Mo' }, 'de');
    shows({ 'ddd D MMM': 'lun 5 janv' }, 'fr');
    shows({ MMMM: 'styczeń', 'D MMMM': '5 stycznia' }, 'pl');
    shows({ 'D MMM': '5 led' }, 'cs');
    shows({ 'h A': ' 8 PM' }, 'es');
    shows({ 'D MMM': '5 1月' }, 'ja');
    shows({ 'D MMMM YYYY': '5 January 2026' }, 'en-u-ca-hebrew-nu-arab');
  });

  it('gives names without closing dots, marks, odd spaces or other digits', () => {
    const locales = fc.constantFrom(
      ...'ar bg bn ca da el es fa fi he hi hu ko lt mr my ne pt ru th uk vi zh'.split(' '),
    );
    return check(500, locales, fc.nat(365 * 24), (locale, hours) => {
      for (const format of ['ddd', 'dddd', 'MMM', 'MMMM', 'D MMM', 'D MMMM', 'A']) {
        const name = show(format, locale, hours * 3_600_000);
        assert.match(name, /\p{L}/u);
        assert.doesNotMatch(name, /\.$|\p{Cf}|[^\S ]|(?![0-9])\p{Nd}/u);
      }
    });
  });

  it('steps by the second only if it shows seconds', () => {
    for (const format of ['ss', 'H:m:s', '%S', '%T', '%r']) assert.equal(new TimeFormat(format, 'UTC').stepMs, 1000);
    for (const format of ['HH:mm', 'Messe HH:mm', '%R']) assert.equal(new TimeFormat(format, 'UTC').stepMs, 60_000);
  });

  it('compares as JSON by its arguments alone', () => {
    const parts = [
      ['H', '%k'],
      [undefined, 'UTC'],
      [undefined, 'en-US', 'de'],
    ];
    const settings = fc.tuple(...parts.map((choices) => fc.constantFrom(...choices)));
    return check(200, settings, settings, (first, second) => {
      const [used, fresh] = [new TimeFormat(...first), new TimeFormat(...second)];
      used.text(EVENING);
      assert.equal(JSON.stringify(used) === JSON.stringify(fresh), first.join() === second.join());
    });
  });

  it('takes the longest formats', () => {
    for (const piece of ['[', '%', ':abc', 'x', 'a ', 'ish']) {
      const text = piece.repeat(9990 / piece.length);
      assert.equal(show(`HH ${text}`), `20 ${text}`);
    }
  });
});
