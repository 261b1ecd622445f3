import { expect } from '@tansy/tools/testing';
import { Badge } from 'tansy-ui/elements';
import { elementsIn, TONES, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () =>
  TONES.map((tone) =>
    ['soft', 'solid', 'outline'].map((variant) =>
      Badge.build().text('New').tone(tone).variant(variant),
    ),
  );

describe('Badge', () => {
  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 18, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
