import { byRole, expect, show } from '@tansy/tools/testing';
import { Callout } from 'tansy-ui/elements';
import {
  elementsIn,
  partsOf,
  TONES,
  violationsInThemes,
} from '../../shared/base/boards.fixture.js';

const looks = () => TONES.map((tone) => Callout.build().tone(tone).heading('Note').add('Text'));

describe('Callout', () => {
  it('is a note, or an alert when it is live, and leaves out what is empty', () => {
    show(() => [Callout.build().add('Quiet'), Callout.build().live().icon(false).add('Loud')]);
    expect([partsOf(byRole('note')), partsOf(byRole('alert'))]).to.eql([
      ['icon', 'body'],
      ['body'],
    ]);
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 6, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
