import { byRole, click, expect, hover, press } from '@tansy/tools/testing';
import { checkedOf, open, refusal } from '../../shared/toggles/choosing.fixture.js';
import { Rating } from './rating.js';

const star = (count) => byRole('radio', `${count} out of 5`);
/** How much of each star is drawn empty, in per cent. */
const empty = (parts) =>
  parts('fill').map((fill) =>
    Math.round(/([\d.]+)%/.exec(getComputedStyle(fill).clipPath)?.[1] ?? 0),
  );

describe('Rating', () => {
  for (const [clearable, expected] of [
    [false, [4, 2]],
    [true, [4, null, 2, null]],
  ]) {
    it(`${clearable ? 'clears' : 'stays'} on a second press and on Delete`, async () => {
      const { changes } = open(Rating, { clearable });
      for (const count of [4, 4, 2]) await click(star(count));
      await press('Delete');
      expect([changes, checkedOf('radio')]).to.eql([expected, clearable ? [] : [1]]);
    });
  }

  it('previews the star under the pointer', async () => {
    const { parts, changes } = open(Rating, { defaultValue: 4 });
    await hover(star(2));
    expect([empty(parts), changes]).to.eql([[0, 0, 100, 100, 100], []]);
  });

  it('shows and announces an average while it is read-only', async () => {
    const { parts, data } = open(Rating, { value: 3.25, readonly: true, clearable: true });
    await click(star(1));
    expect([star(3.25).checked, empty(parts), data()]).to.eql([true, [0, 0, 0, 75, 100], ['3.25']]);
  });

  it('takes zero as no rating', () => {
    expect(open(Rating, { value: 0, required: true }).form.checkValidity()).to.equal(false);
  });

  it('refuses too many stars, and a value that is no number', () => {
    expect(refusal(Rating, { max: 1e9 })).to.contain('from 1 to 20');
    expect(refusal(Rating, { value: NaN })).to.contain('not a finite number');
  });
});
