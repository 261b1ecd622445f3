import { byRole, expect, show } from '@tansy/tools/testing';
import { Card } from 'tansy-ui/elements';
import { elementsIn, partsOf, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () =>
  ['outline', 'raised', 'soft'].map((variant) =>
    Card.build().variant(variant).heading('Card').subheading('More').add('Text'),
  );

describe('Card', () => {
  it('has a heading of its level, and leaves out what is empty', () => {
    const { container } = show(() => Card.build().heading('Title').level(2));
    expect(partsOf(container.firstElementChild)).to.eql(['header', 'heading']);
    expect(byRole('heading').ariaLevel).to.equal('2');
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 3, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
