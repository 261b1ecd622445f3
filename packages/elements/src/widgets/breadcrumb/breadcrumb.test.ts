import { allByRole, byRole, expect, show } from '@tansy/tools/testing';
import { Breadcrumb } from 'tansy-ui/elements';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const breadcrumb = Breadcrumb.build().items([
  { label: 'Home', href: '/' },
  { label: 'Bad', href: '/a' },
  { label: 'Here' },
]);
const looks = (name) => breadcrumb.label(name);
const current = () => document.querySelector('[aria-current]').textContent;

describe('Breadcrumb', () => {
  it('is a landmark of links that ends at the current page', () => {
    show(() => breadcrumb);
    expect([
      allByRole('link', undefined, byRole('navigation', 'Breadcrumb')).length,
      current(),
    ]).to.eql([2, 'Here']);
  });

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
