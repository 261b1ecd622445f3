import { byRole, expect, press, show } from '@tansy/tools/testing';
import { Tag } from 'tansy-ui/elements';
import { elementsIn, TONES, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => TONES.map((tone) => Tag.build().label('Herb').tone(tone).removable());

describe('Tag', () => {
  it('asks to be removed, and hands the focus to its neighbour', async () => {
    let labels = ['a', 'b', 'c'];
    const tag = Tag.build()
      .removable()
      .on('remove', (gone) => (labels = labels.filter((label) => label !== gone)));
    show(() => labels.map((label) => tag.key(label).label(label)));
    byRole('button', 'Remove b').focus();
    await press('Enter', 'Space');
    expect([labels, document.activeElement]).to.eql([['a'], byRole('button', 'Remove a')]);
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 6, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
