import {
  byLabel,
  byRole,
  captureWarnings,
  click,
  expect,
  press,
  run,
  type,
} from '@tansy/tools/testing';
import { atom, component } from 'tansy-ui/core';
import { Combobox, DatePicker, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const options = [
  { value: 'ash', label: 'Ash' },
  { value: 'oak', label: 'Oak' },
];
const CONTROLS = {
  SpinEntry: [SpinEntry.build(), 'spinbutton', 5, 0],
  DatePicker: [DatePicker.build(), 'textbox', '2024-03-01', '2024-01-01'],
  Combobox: [Combobox.build().options(options), 'combobox', 'ash', 'oak'],
};
const runView = (view) => run(component(() => () => [view(), html.button().add('After')]));

async function empty(input) {
  await click(input);
  await press('ControlOrMeta+a', 'Backspace', 'Tab');
}

for (const [name, [builder, role, first, fallback]] of Object.entries(CONTROLS)) {
  const control = builder.label('A').locale('en-GB');

  describe(`Emptying a ${name}`, () => {
    it('warns when null goes into an atom that never had it', async () => {
      const warnings = captureWarnings();
      const value = atom(first);
      runView(() => control.bind(value));
      await empty(byRole(role, 'A'));
      expect(warnings.join()).to.match(new RegExp(`${name} was emptied.*emptyValue`));
    });

    it('gives the atom the emptyValue, and shows that', async () => {
      const value = atom(first);
      runView(() => control.bind(value).emptyValue(fallback));
      await empty(byRole(role, 'A'));
      expect(value.get()).to.equal(fallback);
      expect(byRole(role, 'A').value).not.to.equal('');
    });

    it('drops text that is no value when its resetKey changes, and keeps the focus', async () => {
      const key = atom(0);
      const app = runView(() => control.value(null).resetKey(key.get()));
      const input = byRole(role, 'A');
      await click(input);
      await type('1/1-');
      await press('Enter');
      expect(input.value).not.to.equal('');
      key.set(1);
      await app.settled();
      expect([input.value, input.ariaInvalid, input.validity.valid]).to.eql(['', null, true]);
      expect(document.activeElement).to.equal(input);
    });
  });
}

describe('Emptying a native number field', () => {
  it('warns too, but not for an atom that began as null', async () => {
    const warnings = captureWarnings();
    const [may, mayNot] = [atom(null), atom(1)];
    const field = (label, value) =>
      html.label().add(label, html.input().type('number').bind(value));
    runView(() => [field('May', may), field('May not', mayNot)]);
    may.set(1);
    await empty(byLabel('May'));
    expect([may.get(), warnings]).to.eql([null, []]);
    await empty(byLabel('May not'));
    expect(warnings.join()).to.contain('A native control was emptied');
  });
});
