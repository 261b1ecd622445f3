import { expect } from '@tansy/tools/testing';
import { toCsv } from 'tansy-ui/elements';
import { resolveColumns } from './column.js';
import { sortedIndexes } from './sorting.js';

describe('sorting a table', () => {
  const cases = [
    ['en', 'ascending', ['b10', '', 'B2', null, 'ä'], ['ä', 'B2', 'b10', '', null]],
    ['sv', 'ascending', ['ä', 'z'], ['z', 'ä']],
    ['en', 'ascending', [10, NaN, -2, 0, -10, 1.5, 1.25], [-10, -2, 0, 1.25, 1.5, 10, NaN]],
    ['en', 'descending', [undefined, 1, 'x', 3n], ['x', 3n, 1, undefined]],
    ['en', 'descending', [new Date(1), new Date(2)], [new Date(2), new Date(1)]],
    [
      'en',
      'ascending',
      ['0.5', '-2', '', '0.25', '-10', '0.125'],
      ['-10', '-2', '0.125', '0.25', '0.5', ''],
    ],
    ['en', 'descending', ['1e3', 20, ' 3.50', '−4'], ['1e3', 20, ' 3.50', '−4']],
    ['en', 'ascending', ['1,000.5', '-3', '20'], ['-3', '20', '1,000.5']],
    ['de', 'ascending', ['0,5', '1.000', '0,25'], ['0,25', '0,5', '1.000']],
    [
      'en',
      'ascending',
      ['9007199254740993', '9007199254740992'],
      ['9007199254740992', '9007199254740993'],
    ],
    ['en', 'ascending', ['1.10', '1.9', '1.9.1'], ['1.9', '1.9.1', '1.10']],
  ];
  for (const [locale, direction, values, sorted] of cases) {
    it(`puts ${values.length} values in ${direction} order (${locale}, ${sorted[0]})`, () => {
      expect(sortedIndexes(values, direction, locale).map((at) => values[at])).to.eql(sorted);
    });
  }

  it('leaves ties as they were, either way', () => {
    expect(sortedIndexes([1, 2, 1, 2], 'descending')).to.eql([1, 3, 0, 2]);
  });
});

describe('toCsv', () => {
  const cases = [
    ['=1+1', "'=1+1"],
    ['  @SUM(A1)', "'  @SUM(A1)"],
    ['-2', "'-2"],
    ['＋1', "'＋1"],
    ['\tx', `"'\tx"`],
    ['a;=1', `"a;'=1"`],
    ['say "hi",\nthen go', '"say ""hi"",\nthen go"'],
    [-2, '-2'],
    [null, '""'],
    [new Date(2027, 2, 1), '2027-03-01'],
    [4.35 * 100, '435'],
    [[0.1 + 0.2, 1 / 3], '"0.3, 0.3333333333333333"'],
    [2 ** 53 - 1, '9007199254740991'],
  ];
  for (const [value, field] of cases) {
    it(`writes ${JSON.stringify(value)}`, () => {
      const columns = [
        { key: 'value', label: '=Head' },
        { id: 'actions', label: 'Actions' },
      ];
      expect(toCsv([{ value }], columns)).to.equal(`'=Head\r\n${field}\r\n`);
    });
  }
});

describe('the separator of toCsv', () => {
  const columns = ['a', 'b'].map((key) => ({ key, label: key }));

  it('is chosen by the caller, and no text can break out of its field', () => {
    expect(toCsv([{ a: 1.5, b: 'x,=1' }], columns, { separator: ';' })).to.equal(
      `a;b\r\n1.5;"x,'=1"\r\n`,
    );
    expect(toCsv([{ a: 'x|y' }], columns, { separator: '|' })).to.equal('a|b\r\n"x|y"|\r\n');
    expect(() => toCsv([], columns, { separator: '.' })).to.throw('"." is no CSV separator');
  });
});

describe('columns', () => {
  it('refuses one with no name, and two with the same', () => {
    const column = { key: 'a', label: 'A' };
    expect(() => resolveColumns([{ label: 'A' }])).to.throw('"A" has no key');
    expect(() => resolveColumns([column, column])).to.throw('two columns are called "a"');
  });
});
