import { expect } from '@tansy/tools/testing';
import { Typeahead } from './typeahead.js';

describe('Typeahead', () => {
  const labels = ['ash', 'aspen', undefined, 'spruce'];

  for (const [keys, gap, expected] of [
    ['asp', 100, [0, 0, 1]],
    ['aaa', 100, [0, 1, 0]],
    ['as', 1000, [0, 3]],
    ['Áx', 100, [0, -1]],
  ]) {
    it(`goes to ${expected.join(', ')} for "${keys}", ${gap} ms apart`, () => {
      const typeahead = new Typeahead();
      let at = -1;
      const find = (key, index) =>
        (at = typeahead.find({ key, timeStamp: index * gap }, labels, at));
      expect(keys.split('').map(find)).to.eql(expected);
    });
  }

  it('takes Space only during a search, and no shortcuts', () => {
    const typeahead = new Typeahead();
    typeahead.find({ key: 'a', timeStamp: 0 }, labels, -1);
    const keys = [
      { key: ' ', timeStamp: 500 },
      { key: ' ', timeStamp: 1500 },
      { key: 'a', ctrlKey: true },
      { key: 'Tab' },
    ];
    expect(keys.map((key) => typeahead.takes(key))).to.eql([true, false, false, false]);
  });
});
