import { byRole, click, descriptionOf, expect, press } from '@tansy/tools/testing';
import { Checkbox, Switch } from 'tansy-ui/elements';
import { open } from './choosing.fixture.js';

for (const [name, Class, role] of [
  ['Checkbox', Checkbox, 'checkbox'],
  ['Switch', Switch, 'switch'],
]) {
  describe(name, () => {
    it('toggles on a press of the input or the label, and submits its value', async () => {
      const { changes, data, parts } = open(Class, { value: 'New York' });
      await click(byRole(role));
      expect(data()).to.eql(['New York']);
      await click(parts('label')[0]);
      expect([changes, data()]).to.eql([[true, false], []]);
    });

    it('ignores the pointer while it is read-only', async () => {
      const { changes, parts, set } = open(Class, { readonly: true });
      await click(byRole(role));
      expect(byRole(role).checked).to.equal(false);
      await click(parts('label')[0]);
      expect([byRole(role).checked, changes]).to.eql([false, []]);
      set({ readonly: false });
      await click(byRole(role));
      expect(changes).to.eql([true]);
    });

    it('says that it is required after a failed submit, until it is on', async () => {
      open(Class, { required: true });
      await click(byRole('button', 'Send'));
      expect(descriptionOf(byRole(role))).to.equal('This is required.');
      await press('Space');
      expect(descriptionOf(byRole(role))).to.equal('');
    });
  });
}
