import { byRole, expect, show } from '@tansy/tools/testing';
import { Divider, Row } from 'tansy-ui/elements';
import { elementsIn, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => Divider.build().label('or');

describe('Divider', () => {
  it('is a thin separator as tall as its row, when it is vertical', () => {
    show(() => Row.build().add('a', Divider.build().orientation('vertical'), 'b'));
    expect(byRole('separator').offsetWidth).to.equal(1);
    expect(byRole('separator').offsetHeight).to.be.above(10);
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 1, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
