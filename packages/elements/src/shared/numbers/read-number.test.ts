import { expect } from '@tansy/tools/testing';
import fc from 'fast-check';
import { notationFor } from './notation.js';
import { MAX_LENGTH, readNumber } from './read-number.js';

const currency = (code, more = {}) => ({ style: 'currency', currency: code, ...more });
const unit = (name, more = {}) => ({ style: 'unit', unit: name, ...more });
const percent = { style: 'percent' };

// oxfmt-ignore
const CASES = [
  ['en-US', undefined, [
    [' 42 ', 42], ['42\r\n', 42], ['\t42\t', 42], ['\u00a042\u3000', 42], ['007', 7],
    ['', null], ['  ', null], ['-', null], ['.', null], ['-.', null],
    ['100\t200', 'several'], ['100\n200', 'several'], ['1; 2', 'several'], ['100, 200', 'several'],
    ['1 234 567', 1234567], ['1\u00a0234', 1234], ['1\u2009234.5', 1234.5], ['1\u202f234,567', 1234.567],
    ["1'234.5", 1234.5], ['1’234’567', 1234567], ['1_000', 1000], ['12,34,567.8', 1234567.8],
    ['12 34', 'grouping'], ["5'10", 'grouping'], ['1,234 567', 'grouping'], ['1.5 200', 'grouping'],
    ['−5', -5], ['–5', -5], ['—5', -5], ['‑5', -5], ['- 5', -5], ['+5', 5], ['5-', -5], ['ー５', -5],
    ['(1,234.50)', -1234.5], ['--5', 'sign'], ['-5-', 'sign'], ['(-5)', 'sign'], ['(5', 'sign'], ['5+', 'sign'],
    ['5-10', 'notNumber'], ['〜5', 'notNumber'], ['±5', 'notNumber'], ['<5', 'notNumber'],
    ['\u200e-5\u200f', -5], ['\u20665\u2069', 5], ['\ufeff5', 5],
    ['５０', 50], ['－１，２３４．５', -1234.5], ['１。５', 1.5], ['١٬٢٣٤٫٥', 1234.5], ['١٫٢٣٤', 1.234],
    ['۱۲۳٫۴', 123.4], ['१,२३,४५६.७', 123456.7], ['๔๒', 42], ['𝟡𝟘', 90], ['一5', 'symbol'],
    ['.5', 0.5], [',5', 0.5], ['5.', 5], ['0,123', 0.123], ['3,2', 3.2], ['1234,56', 1234.56],
    ['1e3', 1000], ['1.2E+05', 120000], ['1,234E+05', 123400], ['5e−3', 0.005], ['1e', 'symbol'],
    ['1,234', 1234], ['1.234', 1.234], ['1.234,56', 1234.56], ['1.234.567', 1234567],
    ['1234,567', 'ambiguous'], ['1,0000', 'ambiguous'], ['012,345', 'ambiguous'], ['1.234,', 'ambiguous'],
    ['1,234.', 1234], ['42,', 42], ['1.234,-', 1234], ['1,234,', 'grouping'], ['1,234.5,', 'grouping'],
    ['1.5×10^3', 'notNumber'], ['1·5', 'notNumber'], ['▲5', 'notNumber'], ['5 CR', 'symbol'], ['=5', 'notNumber'],
    ['1\u2007234', 1234], ['1\u200a234', 1234], ['100\u2028200', 'notNumber'], ['৫,০০,০০০', 500000],
    ['1,23,4', 'grouping'], ['1.2.3', 'grouping'], ['1..2', 'grouping'], ['0,123,456', 'grouping'],
    ['1.10.100', 'grouping'], ['1,2.5', 'grouping'], ['.5.', 'grouping'], ['31.12.2024', 'grouping'],
    ['12abc', 'symbol'], ['1k', 'symbol'], ['$5', 'symbol'], ['50%', 'symbol'],
    ['1/2', 'notNumber'], ['½', 'notNumber'], ['1½', 'notNumber'], ['5²', 'notNumber'], ['①', 'notNumber'],
    ['0x10', 'notNumber'], ['0b11', 'notNumber'], ['Infinity', 'notNumber'], ['∞', 'notNumber'], ['NaN', 'notNumber'], ['1:30', 'notNumber'],
    ['9007199254740992', 2 ** 53], ['9007199254740993', 'tooPrecise'], ['0.1234567890123456789', 'tooPrecise'],
    ['1e400', 'tooPrecise'], ['1e-400', 'tooPrecise'], [`1e${'9'.repeat(30)}`, 'tooPrecise'],
    ['0.50000000000000000000', 0.5], ['-0', 0], ['(0.00)', 0],
  ]],
  ['de-DE', undefined, [
    ['1.234', 1234], ['1,234', 1.234], ['1234.56', 1234.56], ['1,234.56', 1234.56], ['0.123', 0.123],
    ['3.1416', 3.1416], ['1234.567', 'ambiguous'], ['5,-', 5], ['1,234.', 'ambiguous'], ['1.234,', 1234],
  ]],
  ['fr-FR', undefined, [['1,234', 1.234], ['1.234', 'ambiguous'], ['1.5', 1.5], ['1 234,5', 1234.5]]],
  ['de-CH', undefined, [['1.234', 1.234], ['1,234', 'ambiguous'], ['5.–', 5]]],
  ['ar-EG', undefined, [['1.234', 1.234], ['١٬٢٣٤', 1234], ['١،٥', 1.5], ['1,234', 'ambiguous']]],
  ['en-US', currency('USD'), [
    ['$5', 5], ['5$', 5], ['-$5', -5], ['$-5', -5], ['($5.00)', -5], ['$ (5.00)', -5], ['$.50', 0.5],
    ['usd 5', 5], ['US$5', 5], ['$5 USD', 5], ['5 US dollars', 5], ['$', null],
    ['€5', 'symbol'], ['CA$5', 'symbol'], ['$5 CAD', 'symbol'], ['$5k', 'symbol'], ['5¢', 'symbol'], ['5$50', 'notNumber'],
  ]],
  ['de-DE', currency('EUR'), [['1.234,50 €', 1234.5], ['EUR 5', 5], ['5,- €', 5], ['5 $', 'symbol']]],
  ['en-IN', currency('INR'), [['₹1,23,456/-', 123456], ['₹ 1,00,00,000.50', 10000000.5], ['5/-2', 'notNumber']]],
  ['en-PK', currency('PKR'), [['Rs 500', 500], ['Rs.500', 'ambiguous']]],
  ['da-DK', currency('DKK'), [['kr.500', 500], ['500 kr', 500]]],
  ['ja-JP', currency('JPY'), [['¥5,000', 5000], ['5000円', 5000], ['¥5,000-', 'sign']]],
  ['en-US', percent, [['50', 0.5], ['50%', 0.5], ['%50', 0.5], ['٥٠٪', 0.5], ['1.1', 0.011], ['57', 0.57], ['5‰', 'symbol']]],
  ['en-US', unit('percent'), [['50%', 50]]],
  ['en-US', unit('meter'), [['5m', 5], ['5 meters', 5], ['5 metres', 5], ['5 mm', 'symbol'], ['5 km', 'symbol'], ['5 m²', 'symbol']]],
  ['en-US', unit('celsius'), [['-5℃', -5], ['5 °F', 'symbol']]],
  ['en-US', unit('megabyte'), [['5 MB', 5], ['5 Mb', 'symbol']]],
];

const LOCALES = `en-US en-IN en-ZA de-DE de-CH de-AT fr-FR fr-CH es-ES pt-BR pt-PT it-IT nl-NL sv-SE
  da-DK pl-PL ro-RO ru-RU uk-UA tr-TR he-IL ar-EG ar-MA fa-IR hi-IN mr-IN bn-BD th-TH-u-nu-thai
  ja-JP ko-KR zh-CN zh-CN-u-nu-hanidec`.split(/\s+/);

const FORMATS = [
  undefined,
  percent,
  currency('EUR'),
  currency('USD', { currencySign: 'accounting' }),
  currency('JPY', { currencyDisplay: 'name' }),
  currency('CHF', { currencyDisplay: 'code', signDisplay: 'always' }),
  unit('meter', { unitDisplay: 'long' }),
  unit('kilometer-per-hour', { unitDisplay: 'long' }),
  unit('celsius', { unitDisplay: 'narrow' }),
  { maximumFractionDigits: 0, useGrouping: false },
  { maximumSignificantDigits: 2, minimumIntegerDigits: 2 },
  { minimumIntegerDigits: 5 },
  { notation: 'engineering' },
];

describe('readNumber', () => {
  for (const [locale, format, rows] of CASES) {
    it(`reads or refuses text in ${locale} ${Object.values(format ?? {}).join(' ')}`, () => {
      const notation = notationFor(locale, format);
      const wrong = rows
        .map(([text, expected]) => [text, expected, readNumber(text, notation)])
        .filter(([, expected, actual]) => !Object.is(actual, expected));
      expect(wrong, JSON.stringify(wrong)).to.deep.equal([]);
    });
  }

  it('reads up to its limit and no further', () => {
    expect(readNumber('5'.padStart(MAX_LENGTH, '0'), notationFor('en'))).to.equal(5);
    expect(readNumber('5'.padStart(MAX_LENGTH + 1, '0'), notationFor('en'))).to.equal('tooLong');
  });

  it('reads back what any locale and format write', () => {
    const numbers = fc.oneof(
      fc.integer({ min: -25, max: 25 }),
      fc.tuple(fc.integer(), fc.nat(8)).map(([digits, places]) => Number(`${digits}e-${places}`)),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    for (const [seed, locale] of LOCALES.entries()) {
      for (const format of FORMATS) {
        const notation = notationFor(locale, format);
        const readsBack = (value) => {
          const text = notation.format(value);
          const read = readNumber(text, notation);
          if (read === value) return;
          throw new Error(`${locale} ${JSON.stringify(format)}: ${text} gave ${read}`);
        };
        fc.assert(fc.property(numbers, readsBack), {
          seed,
          numRuns: 60,
          includeErrorInReport: true,
        });
      }
    }
  });

  it("reads what Intl itself writes in any locale, whether typed in the locale's figures or ours", () => {
    const cents = fc.integer().map((whole) => Number(`${whole}e-2`));
    for (const [seed, locale] of LOCALES.entries()) {
      const notation = notationFor(locale);
      const [own, latin] = [undefined, 'latn'].map(
        (numberingSystem) => new Intl.NumberFormat(locale, { numberingSystem }),
      );
      const readsBack = (value) =>
        [own, latin].every((format) => readNumber(format.format(value), notation) === value);
      fc.assert(
        fc.property(fc.constant(locale), cents, (_, value) => readsBack(value)),
        { seed, numRuns: 60 },
      );
    }
  });

  it('keeps the figures, the sign and the decimal mark of a mistyped number in any locale, or refuses it', () => {
    const slips = fc.tuple(
      fc.integer(),
      fc.nat(4),
      fc.nat(20),
      fc.nat(1),
      fc.constantFrom('', ...`05.,' k`),
    );
    for (const [seed, locale] of LOCALES.entries()) {
      const notation = notationFor(locale);
      const figures = (text) =>
        [...text]
          .map((each) => (notation.digits.includes(each) ? notation.digits.indexOf(each) : each))
          .join('');
      const isFaithful = ([whole, places, at, cut, typed]) => {
        const right = notation.format(Number(`${whole}e-${places}`));
        const text =
          right.slice(0, at % right.length) + typed + right.slice((at % right.length) + cut);
        const read = readNumber(text, notation);
        if (typeof read !== 'number') return;
        // Only the last mark can start the decimals, and any but before three figures must.
        const plain = figures(text).replace(/[^\d.,٫]/g, '');
        const decimals = /[.,٫](\d+)[.,]?$/.exec(plain)?.[1].length ?? 0;
        const digits = `${/[-−]/.test(text) ? '-' : ''}${plain.replace(/\D/g, '')}`;
        const isOwnMark =
          plain.split(notation.decimal).length === 2 && plain.at(-4) === notation.decimal;
        const readings = decimals === 3 && !isOwnMark ? [0, 3] : [decimals];
        expect(
          readings.map((count) => Number(`${digits}e-${count}`) + 0),
          `${locale} ${text}`,
        ).to.include(read);
      };
      fc.assert(fc.property(slips, isFaithful), { seed, numRuns: 200, includeErrorInReport: true });
    }
  });

  it('never throws, and never changes or drops a digit', () => {
    const notation = notationFor('en-US', currency('USD'));
    const texts = fc.string({ unit: fc.constantFrom(...`0123456789.,' -+()$k`), maxLength: 8 });
    const significant = (text) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
    const keepsDigits = (text) => {
      const read = readNumber(text, notation);
      return typeof read === 'string' || significant(String(read ?? '')) === significant(text);
    };
    fc.assert(fc.property(texts, keepsDigits), { seed: 1, numRuns: 5000 });
  });
});

describe('notationFor', () => {
  it('shares one notation between equal options', () => {
    expect(notationFor('de', currency('EUR'))).to.equal(notationFor('de', currency('EUR')));
  });

  it('pads as the format asks, and never rounds', () => {
    const { 0: five, 1: long } = [5, 1.005].map((n) =>
      notationFor('en', currency('USD')).format(n),
    );
    expect([five, long]).to.deep.equal(['$5.00', '$1.005']);
    expect(notationFor('en', percent).format(0.12345)).to.equal('12.345%');
    expect(notationFor('en').format(1.5e-30)).to.equal('1.5E-30');
    expect(notationFor('en').format(-0)).to.equal('0');
  });
});
