import { allByRole, byRole, click, expect, show } from '@tansy/tools/testing';
import { Steps } from 'tansy-ui/elements';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const steps = Steps.build()
  .label('Order')
  .items([
    { label: 'A' },
    { label: 'B', error: 'Wrong' },
    { label: 'C', hint: 'Now' },
    { label: 'D' },
  ])
  .value(2);
const looks = () => [steps, steps.interactive().orientation('vertical')];
const current = () => document.querySelector('[aria-current]').textContent;

describe('Steps', () => {
  it('says where the user is, and lets them go back but not ahead', async () => {
    const { messages } = show(() => steps.interactive().on('select', (index) => index));
    expect(allByRole('listitem').map((item) => item.dataset.state)).to.eql([
      'done',
      'error',
      'current',
      'ahead',
    ]);
    for (const button of allByRole('button')) await click(button);
    expect([messages, current()]).to.eql([[0, 1], '3CNow']);
    expect(byRole('button', /^A/).textContent).to.equal('A (done)');
  });

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
