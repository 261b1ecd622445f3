import { allByRole, byRole, click, expect, press, type } from '@tansy/tools/testing';
import { Combobox, Select } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { violationsInThemes } from '../base/boards.fixture.js';
import { build, isOpen, open } from './choice.fixture.js';

const valueView = ({ label, group }) => html.b().add(`${label}, ${group}`);
const options = ['Wales', 'England'].map((group) => ({ value: group, label: 'Newport', group }));
const views = () =>
  [...document.querySelectorAll('b')]
    .filter((each) => each.checkVisibility())
    .map((each) => each.textContent);
const selected = () =>
  allByRole('option').flatMap((each) => (each.ariaSelected === 'true' ? each.textContent : []));

for (const Class of [Select, Combobox]) {
  describe(`${Class.name}: views`, () => {
    it('marks the active option as selected, and keeps the tick on the chosen one', async () => {
      open(Class, { defaultValue: 'Berlin' });
      await press('ArrowDown', 'ArrowDown');
      expect([selected(), document.querySelector('[data-chosen]:has(svg)').textContent]).to.eql([
        ['Bonn'],
        'Berlin',
      ]);
    });

    it('opens by a press on its leading content, unless that is a control', async () => {
      const { box } = open(Class, {
        leading: [html.i().add('To'), html.button().type('button').add('Swap')],
      });
      await click(byRole('button', 'Swap'));
      expect(isOpen()).to.equal(false);
      await click(document.querySelector('i'));
      expect([isOpen(), document.activeElement === box]).to.eql([true, true]);
    });

    it('draws the chosen option, even once that has left the list', async () => {
      const { set } = open(Class, { options, valueView });
      await type('n');
      await press('ArrowDown', 'Enter', 'Shift+Tab');
      set({ options: [] });
      expect(views()).to.eql(['Newport, England']);
    });

    it('has no axe violation with both views', async () => {
      const props = { options, valueView, leading: 'To', defaultValue: 'Wales' };
      expect(await violationsInThemes(() => build(Class, props))).to.eql([]);
    });
  });
}

describe('Combobox: views', () => {
  it('shows the text for editing while it has the focus', () => {
    const { box } = open(Combobox, { options, valueView, defaultValue: 'Wales' });
    expect([views(), box.value, getComputedStyle(box).opacity]).to.eql([[], 'Newport', '1']);
  });

  it('draws each tag, and marks only the chosen options as selected', async () => {
    open(Combobox, { options, valueView, multiple: true, defaultValue: ['England'] });
    await press('ArrowDown');
    expect([views(), allByRole('option').map((each) => each.ariaSelected)]).to.eql([
      ['Newport, England'],
      ['false', 'true'],
    ]);
  });
});
