import { byRole, click, descriptionOf, expect, press, show } from '@tansy/tools/testing';
import { RadioGroup, SegmentedControl } from 'tansy-ui/elements';
import { checkedOf, open, refusal, SIZES } from './choosing.fixture.js';

for (const [name, Class] of Object.entries({ RadioGroup, SegmentedControl })) {
  describe(name, () => {
    it('keeps values as given, and tells the empty string from no choice', async () => {
      const values = ['New York', '', 0, false, { id: 7 }];
      const options = values.map((value, index) => ({ value, label: `Option ${index}` }));
      const { changes, data, form } = open(Class, { options, required: true });
      expect([checkedOf('radio'), data()]).to.eql([[], []]);
      for (const [index, text] of ['New York', '', '0', 'false', '{"id":7}'].entries()) {
        await click(byRole('radio', `Option ${index}`));
        expect(changes.at(-1)).to.equal(values[index]);
        expect([checkedOf('radio'), data(), form.checkValidity()]).to.eql([[index], [text], true]);
      }
    });

    it('compares and submits by valueKey', () => {
      const options = [1, 2].map((id) => ({ value: { id }, label: `No. ${id}` }));
      const { data } = open(Class, { options, value: { id: 2 }, valueKey: ({ id }) => id });
      expect([checkedOf('radio'), data()]).to.eql([[1], ['2']]);
    });

    it('keeps a value whose option has yet to load', () => {
      const { changes, data, set } = open(Class, { options: [], defaultValue: 'l' });
      expect(data()).to.eql(['l']);
      set({ options: SIZES });
      expect([checkedOf('radio'), changes]).to.eql([[2], []]);
    });

    it('wraps with the arrows, past a disabled option, and submits on Enter', async () => {
      const { changes, submits } = open(Class, { options: SIZES });
      byRole('radio', 'Small').focus();
      await press('Space', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter');
      expect([changes, submits]).to.eql([['s', 'l', 's', 'l'], [['l']]]);
      expect(descriptionOf(byRole('radio', 'Small'))).to.equal('For one');
    });

    it('is one tab stop, and apart from a group beside it', async () => {
      const group = Class.build().options(SIZES);
      show(() => [group.label('A').defaultValue('s'), group.label('B').defaultValue('l')]);
      byRole('radio', 'Small', byRole('radiogroup', 'A')).focus();
      await press('Tab');
      expect(document.activeElement).to.equal(byRole('radio', 'Large', byRole('radiogroup', 'B')));
      expect(checkedOf('radio')).to.eql([0, 5]);
    });

    it('ignores the pointer while it is read-only', async () => {
      const { changes } = open(Class, { options: SIZES, defaultValue: 's', readonly: true });
      await click(byRole('radio', 'Large'));
      expect([checkedOf('radio'), changes]).to.eql([[0], []]);
    });

    it('can be submitted from its change handler', async () => {
      const after = () => form.requestSubmit();
      const { form, submits } = open(Class, { options: SIZES, required: true }, { after });
      await click(byRole('radio', 'Large'));
      expect(submits).to.eql([['l']]);
    });

    it('refuses options that are malformed or alike', () => {
      expect(refusal(Class, { options: ['a'] })).to.contain(`${name}: options: item 0`);
      expect(refusal(Class, { options: [SIZES[0], SIZES[0]] })).to.contain('two options');
    });
  });
}
