import { expect, show } from '@tansy/tools/testing';
import { Skeleton } from 'tansy-ui/elements';
import { elementsIn, partsOf, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => Skeleton.build().lines(2);

describe('Skeleton', () => {
  it('has a part for each line', () => {
    const { container } = show(() => Skeleton.build().lines(3));
    expect(partsOf(container.firstElementChild)).to.have.length(3);
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 1, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
