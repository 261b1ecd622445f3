import { byRole, expect, show } from '@tansy/tools/testing';
import { ProgressBar } from 'tansy-ui/elements';
import { elementsIn, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => [
  ProgressBar.build().label('Upload').value(3),
  ProgressBar.build().label('Wait'),
];

describe('ProgressBar', () => {
  const cases = [
    [25, '25', 'Work25%', 0.25],
    [99.9, '99.9', 'Work99%', 1],
    [140, '100', 'Work100%', 1],
    [NaN, null, 'Work', 0.4],
  ];
  for (const [value, now, text, share] of cases) {
    it(`shows ${value}`, () => {
      show(() => ProgressBar.build().label('Work').locale('en').value(value));
      const bar = byRole('progressbar', 'Work');
      expect([bar.ariaValueNow, bar.textContent]).to.eql([now, text]);
      expect(bar.querySelector('[data-part=fill]').offsetWidth / bar.offsetWidth).to.be.closeTo(
        share,
        0.01,
      );
    });
  }

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 2, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
