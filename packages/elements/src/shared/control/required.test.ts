import { byLabel, byRole, click, descriptionOf, expect, show, until } from '@tansy/tools/testing';
import { DatePicker, Entry, FileInput, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

describe('A required control in a native form', () => {
  for (const [name, Control] of Object.entries({ DatePicker, Entry, FileInput, SpinEntry })) {
    it(`says so on submit, until it is required no more (${name})`, async () => {
      let required = true;
      const { rerender } = show(() =>
        html
          .form()
          .add(Control.build().label('Field').required(required), html.button().add('Send')),
      );
      await click(byRole('button', 'Send'));
      expect(descriptionOf(byLabel('Field'))).to.equal('This is required.');
      required = false;
      rerender();
      await until(() => !descriptionOf(byLabel('Field')).includes('required'));
    });
  }
});
