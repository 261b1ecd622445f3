import { expect } from '@tansy/tools/testing';
import { match } from './match.js';

describe('match', () => {
  const labels = [
    'Łódź',
    'Gießen',
    'İzmir',
    'Tromsø',
    'ΟΔΟΣ',
    'ﾄｳｷｮｳ',
    'a\0b',
    'C++ (new)',
    'कुल',
    'Resume',
    'Résumé',
  ];
  const items = labels.map((label) => ({ label }));

  for (const [query, found] of [
    ['lodz', ['Łódź']],
    ['GIESS', ['Gießen']],
    ['izm', ['İzmir']],
    ['tromso', ['Tromsø']],
    ['οδοσ', ['ΟΔΟΣ']],
    ['トウ', ['ﾄｳｷｮｳ']],
    ['(new c++', ['C++ (new)']],
    ['कल', []],
    ['.*', []],
    ['  ', labels],
  ]) {
    it(`finds ${found.length} for "${query}"`, () => {
      expect(match(items, query).items.map(({ label }) => label)).to.eql(found);
    });
  }

  it('prefers the spelling that was typed', () => {
    expect(match(items, 'Résumé').best.label).to.equal('Résumé');
  });
});
