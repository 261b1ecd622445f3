import { allByRole, expect, show, until } from '@tansy/tools/testing';
import { Avatar } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { elementsIn, TONES, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => TONES.map((tone) => Avatar.build().label('Seed Library').tone(tone));

describe('Avatar', () => {
  it('says nothing when it is decorative', () => {
    show(() =>
      html.button().add(Avatar.build().label('Seed Library').decorative(), 'Seed Library'),
    );
    expect([allByRole('img').length, allByRole('button', 'Seed Library').length]).to.eql([0, 1]);
  });

  it('has initials until its picture has loaded, and keeps them if it fails', async () => {
    const good = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    const { container } = show(() => [
      Avatar.build().label('école du 𠮷野').src(good),
      Avatar.build().label(' (one) ').src('data:image/png,no'),
    ]);
    const images = [...container.querySelectorAll('img')];
    await until(() => images[0].dataset.loaded === '' && images[1].complete);
    expect(images.map((image) => getComputedStyle(image).opacity)).to.eql(['1', '0']);
    expect(allByRole('img').map((each) => each.textContent)).to.eql(['É𠮷', 'O']);
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 6, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
