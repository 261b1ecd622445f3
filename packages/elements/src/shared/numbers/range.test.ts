import { expect } from '@tansy/tools/testing';
import fc from 'fast-check';
import { fit, isAtLimit, move } from './range.js';

const range = (given) => ({ min: -Infinity, max: Infinity, step: 1, snap: false, ...given });

describe('a range', () => {
  it('moves exactly in decimal', () => {
    const exact = (from, by, places) => {
      const scaled = (digits) => Number(`${digits}e-${places}`);
      return move(scaled(from), scaled(by), range()) === scaled(from + by);
    };
    fc.assert(fc.property(fc.integer(), fc.integer(), fc.nat(30), exact), { seed: 1 });
  });

  it('starts an empty value at zero, or at the limit nearest to it', () => {
    expect(move(null, -5, range())).to.equal(-5);
    expect(move(null, 5, range({ min: 3 }))).to.equal(3);
    expect(move(null, -5, range({ max: -2 }))).to.equal(-2);
  });

  it('never overflows', () => {
    expect(move(1e308, 1e308, range())).to.equal(1e308);
  });

  it('snaps to whole steps from min, within the limits', () => {
    const tens = range({ min: 1, max: 100, step: 10, snap: true });
    expect([-7, 5, 6, 99, 500].map((n) => fit(n, tens))).to.deep.equal([1, 1, 11, 91, 91]);
    expect([move(15, 10, tens), move(15, -10, tens)]).to.deep.equal([21, 11]);
    expect([isAtLimit(91, 1, tens), isAtLimit(81, 1, tens)]).to.deep.equal([true, false]);
  });

  it('snaps a tie away from zero', () => {
    const cents = range({ step: 0.01, snap: true });
    expect([1.005, -1.005, -0.001].map((n) => fit(n, cents))).to.deep.equal([1.01, -1.01, 0]);
  });
});
