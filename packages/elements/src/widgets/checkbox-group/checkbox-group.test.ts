import { byRole, click, descriptionOf, expect, press } from '@tansy/tools/testing';
import { open, refusal, SIZES } from '../../shared/toggles/choosing.fixture.js';
import { CheckboxGroup } from './checkbox-group.js';

describe('CheckboxGroup', () => {
  it('keeps values as given, in the order of the options', async () => {
    const values = ['New York', '', 0, { id: 7 }];
    const options = values.map((value, index) => ({ value, label: `Option ${index}` }));
    const { changes, data, parts } = open(CheckboxGroup, { options });
    for (const label of parts('optionLabel').reverse()) await click(label);
    expect(changes.at(-1)).to.have.ordered.members(values);
    expect(data()).to.eql(['New York', '', '0', '{"id":7}']);
  });

  it('keeps values that are disabled or have no option', async () => {
    const { changes } = open(CheckboxGroup, { options: SIZES, defaultValue: ['xl', 'm', 's'] });
    byRole('checkbox', 'Small').focus();
    await press('Space', 'Tab', 'Space');
    expect(changes).to.eql([
      ['m', 'xl'],
      ['m', 'l', 'xl'],
    ]);
  });

  it('asks for at least one when it is required', async () => {
    const { submits } = open(CheckboxGroup, { options: SIZES, required: true });
    await click(byRole('button', 'Send'));
    expect(descriptionOf(byRole('group', 'Field'))).to.equal('This is required.');
    await press('Space', 'Enter');
    expect([submits, descriptionOf(byRole('group', 'Field'))]).to.eql([[['s']], '']);
  });

  it('refuses a value that is no list', () => {
    expect(refusal(CheckboxGroup, { options: SIZES, value: 's' })).to.contain('is no list');
  });
});
