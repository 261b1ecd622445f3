import { expect } from '@tansy/tools/testing';
import { cellText } from '../../widgets/data-table/cell-text.js';
import { claims } from './calendars.js';
import { addDays, FIRST, LAST } from './iso.js';
import { addMonths, columnOf, firstWeekday, monthGrid } from './month-grid.js';
import { arrange, formatDates, notationOf, spokenDates } from './notation.js';
import { readDates } from './read-dates.js';

const LOCALES = `en-US en-GB en-CA de-DE fr-FR es-ES pt-BR it nl sv fi pl cs hu bg hr ru tr el he
  ar-EG ar-SA fa hi mr bn th ja zh-CN ko`.split(/\s+/);
const CALENDARS = `ps ckb-IR ar-SA-u-ca-islamic-umalqura en-u-ca-islamic-civil zh-TW-u-ca-roc
  en-u-ca-indian am-u-ca-ethiopic sv-u-ca-ethiopic en-u-ca-coptic en-GB-u-ca-buddhist de-u-ca-persian
  ja-u-ca-japanese he-u-ca-hebrew zh-u-ca-chinese en-u-ca-iso8601 th-u-nu-thai vi ca`.split(/\s+/);

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}
const pad = (number, length = 2) => String(number).padStart(length, '0');

describe('reading dates', () => {
  for (const [locale, text, expected, range] of [
    ['de-DE', '16.11.2001', '2001-11-16'],
    ['de-DE', ' 1. 2. 2024 ', '2024-02-01'],
    ['en-US', '1/2/2024', '2024-01-02'],
    ['ja', '２０２４年２月２９日', '2024-02-29'],
    ['en-GB', '31/02/2024', 'noSuchDay'],
    ['en-US', '16/11/2001', 'noSuchDay'],
    ['en-GB', '29/02/1900', 'noSuchDay'],
    ['en-GB', '1/2/24', '2024-02-01'],
    ['en-GB', '1/2/4', 'notDate'],
    ['en-GB', '1/2/202', 'notDate'],
    ['en-GB', '1//2/2024', 'notDate'],
    ['ja', '24/2/1', '2024-02-01'],
    ['en-GB', '2 Jan 2024', '2024-01-02'],
    ['en-GB', '2nd of SEPT, 24', '2024-09-02'],
    ['en-GB', 'January 2, 2024', '2024-01-02'],
    ['en-US', '02-Jan-24', '2024-01-02'],
    ['en-GB', '31 Feb 2024', 'noSuchDay'],
    ['en-GB', '10-12 Jan', 'notDate'],
    ['en-GB', '2 Jan Feb 2024', 'notDate'],
    ['en-GB', '1/2/2024 BC', 'notDate'],
    ['fr', '1er aout 2024', '2024-08-01'],
    ['fr', '2 jui 2024', 'notDate'],
    ['de', '2 Oct 2024', '2024-10-02'],
    ['sv', '2 jan 24', '2024-01-02'],
    ['ja', '2 Jan 24', 'notDate'],
    ['fi', '2 mar 2024', 'notDate'],
    ['th-TH', '01/03/2567', '2024-03-01'],
    ['th-TH', '๑/๓/๖๗', '2024-03-01'],
    ['th-TH', '1 มีนาคม พ.ศ. 2567', '2024-03-01'],
    ['th-TH', '2567-03-01', '2024-03-01'],
    ['th-TH', '01/03/2024', '2024-03-01'],
    ['th-TH', '29/02/2567', '2024-02-29'],
    ['th-TH', '01/03/3567', 'notDate'],
    ['th-TH-u-ca-gregory', '01/03/2567', '2567-03-01'],
    ['fa-IR', '۱۴۰۲/۱۲/۱۱', '2024-03-01'],
    ['fa-IR', '1403/12/30', '2025-03-20'],
    ['fa-IR', '1402/12/30', 'noSuchDay'],
    ['fa-IR', '1 مارس 2024', '2024-03-01'],
    ['zh-TW-u-ca-roc', '89/3/1', '2000-03-01'],
    ['en-GB', '2 Jan 24 - 5 Feb 24', '2024-01-02/2024-02-05', true],
    ['ja', '1/2/2024', 'notDate'],
    ['en-GB', '1/2/2024²', 'notDate'],
    ['en-GB', '2024-02-01T23:00Z', 'notDate'],
    ['en-GB', '1/2/2024 3/2/2024', 'notDate'],
    ['en-GB', '1/2/2024-3/2/2024', '2024-02-01/2024-02-03', true],
    ['en-GB', '3/2/2024 - 1/2/2024', 'backwards', true],
    ['en-GB', '3/2/2024', 'notDate', true],
  ]) {
    it(`${locale}: ${text} is ${expected}`, () => {
      const read = readDates(text, notationOf(locale), range);
      expect(read.value ?? read.fault).to.equal(expected);
    });
  }

  it('reads back what it writes, and ISO dates, in 30 locales and every calendar', () => {
    const random = seeded(5);
    expect(LOCALES).to.have.length(30);
    for (const locale of [...LOCALES, ...CALENDARS]) {
      const notation = notationOf(locale);
      for (let run = 0; run < 100; run++) {
        const date = addDays(FIRST, random(3_652_059));
        for (const value of [date, `${date}/${addDays(date, random(400))}`]) {
          const isOwn = value.split('/').some((end) => claims(notation.calendar, parseInt(end)));
          for (const text of [formatDates(value, notation), ...(isOwn ? [] : [value])]) {
            expect(readDates(text, notation, value !== date), `${locale} ${text}`).to.eql({
              value,
            });
          }
        }
      }
    }
  });

  it('reads two figures as a year from 79 years ago to 20 years ahead', () => {
    const now = new Date().getFullYear();
    for (const year of [now - 79, now, now + 20]) {
      expect(readDates(`1/2/${pad(year % 100)}`, notationOf('en-GB')).value).to.equal(
        `${year}-02-01`,
      );
    }
  });

  it("reads a table's dates, and those in words, in every calendar", () => {
    const random = seeded(9);
    const column = { value: (day) => new Date(`${day}T12:00`) };
    for (const locale of [...LOCALES, ...CALENDARS]) {
      for (let run = 0; run < 40; run++) {
        const value = addDays('1920-01-01', random(60_000));
        for (const text of [cellText(locale, {})(column, value), spokenDates(value, locale)]) {
          expect(readDates(text, notationOf(locale)), `${locale} ${text}`).to.eql({ value });
        }
      }
    }
  });

  it('reads what Intl itself writes in 30 locales', () => {
    const random = seeded(3);
    for (const locale of LOCALES) {
      const format = new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC' });
      for (let run = 0; run < 50; run++) {
        const value = addDays('1900-01-01', random(80_000));
        const text = format.format(new Date(value));
        expect(readDates(text, notationOf(locale)), `${locale} ${text}`).to.eql({ value });
      }
    }
  });

  it('takes the figures as written or refuses them, even after a slip of the finger', () => {
    const random = seeded(7);
    const figures = (text) => text.match(/\d+/g).map(Number);
    for (const locale of LOCALES) {
      const notation = notationOf(`${locale}-u-ca-gregory`);
      for (let run = 0; run < 200; run++) {
        const [year, month, day] = [1800 + random(400), random(15), random(34)];
        const exists =
          month > 0 &&
          month < 13 &&
          day > 0 &&
          day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
        const fields = [String(year), pad(month), pad(day)];
        const text = arrange(fields, notation);
        expect(readDates(text, notation).value, text).to.equal(
          exists ? fields.join('-') : undefined,
        );
        const at = random(text.length);
        const slip =
          text.slice(0, at) + ['', ...'019./- x'][random(9)] + text.slice(at + random(2));
        const { value } = readDates(slip, notation);
        if (!value || !/\d{4}/.test(slip)) continue;
        const written = /^\D*\d{4}/.test(slip) ? value : arrange(value.split('-'), notation);
        expect(figures(written), slip).to.eql(figures(slip.replace(/\p{Cf}/gu, '')));
      }
    }
  });
});

describe('the month grid', () => {
  it('has 42 days in a row, from the first weekday, around the whole month', () => {
    const random = seeded(11);
    for (let run = 0; run < 200; run++) {
      const [date, first] = [addDays('1900-01-01', random(80_000)), 1 + random(7)];
      const days = monthGrid(date, first).flat();
      expect(days).to.eql(Array.from({ length: 42 }, (_, index) => addDays(days[0], index)));
      expect(columnOf(days[0], first)).to.equal(0);
      expect(days.slice(0, 7)).to.include(`${date.slice(0, 8)}01`);
    }
  });

  it('knows first weekdays, short months and the ends of time', () => {
    expect(['en-US', 'de-DE', 'ar-EG'].map(firstWeekday)).to.eql([7, 1, 6]);
    expect(addMonths('2024-01-31', 1)).to.equal('2024-02-29');
    expect([addMonths(FIRST, -1), addMonths(LAST, 1)]).to.eql([FIRST, LAST]);
    expect(
      monthGrid(LAST, 1)
        .flat()
        .filter((day) => day === LAST),
    ).to.have.length(1);
  });
});
