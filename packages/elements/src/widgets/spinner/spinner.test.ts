import { byRole, expect, show, until } from '@tansy/tools/testing';
import { addTranslations, Spinner } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { elementsIn, violationsInThemes } from '../../shared/base/boards.fixture.js';

const looks = () => Spinner.build();

describe('Spinner', () => {
  it('speaks the nearest language', async () => {
    addTranslations({ locale: 'nl', strings: { button: { loading: 'Laden' } } });
    const { container } = show(() => html.p().lang('nl-BE').add(Spinner.build()));
    expect(byRole('progressbar').ariaLabel).to.equal('Laden');
    container.querySelector('p').lang = 'en';
    await until(() => byRole('progressbar').ariaLabel === 'Loading');
  });

  it('costs no Element', () => expect(elementsIn(looks)).to.eql({ roots: 1, elements: 0 }));

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
