import {
  allByRole,
  byLabel,
  byRole,
  click,
  compose,
  descriptionOf,
  expect,
  finishComposing,
  press,
  show,
  type,
} from '@tansy/tools/testing';
import { atom } from 'tansy-ui/core';
import { Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const entry = Entry.build().label('Name').locale('en');

/** An Entry in a form, whose submits give the atom's value. */
function inForm(control, bound = atom('')) {
  const submit = (event) => (event.preventDefault(), { sent: bound.get() });
  const app = show(() =>
    html.form().on('submit', submit).add(control.bind(bound), html.button().add('Send')),
  );
  return { ...app, bound, input: byLabel('Name') };
}

describe('Entry', () => {
  it('keeps the caret in the middle of bound text, and leaves a composition alone', async () => {
    const { input, bound, messages } = inForm(entry, atom('ad'));
    await click(input);
    await press('End', 'ArrowLeft');
    await type('bc');
    await compose('ni');
    await finishComposing('に');
    expect([bound.get(), input.selectionStart, messages]).to.eql(['abcにd', 4, []]);
  });

  it('submits text that was filled in with no event, even after a render', async () => {
    const { input, messages, rerender } = inForm(entry);
    input.value = 'filled';
    rerender();
    await click(byRole('button', 'Send'));
    expect(messages).to.eql([{ sent: 'filled' }]);
  });

  it('clears by its button, and keeps the focus', async () => {
    const { input, bound } = inForm(entry.type('search'), atom('text'));
    await click(byRole('button', 'Clear Name'));
    expect([bound.get(), document.activeElement, allByRole('button', /Clear/)]).to.eql([
      '',
      input,
      [],
    ]);
    await type('more');
    await press('Escape');
    expect(bound.get()).to.equal('');
  });

  it('reveals a password, and hides it again when its form is sent', async () => {
    const { input } = inForm(entry.type('password'), atom('secret'));
    await click(input);
    await press('Tab', 'Space');
    expect([input.type, byRole('button', 'Show password').ariaPressed]).to.eql(['text', 'true']);
    await click(byRole('button', 'Send'));
    expect([input.type, input.value]).to.eql(['password', 'secret']);
  });

  it('shows why its form refused it, until that is mended', async () => {
    const { input, messages } = inForm(entry.type('email'));
    await click(input);
    await type('me');
    expect(descriptionOf(input)).to.equal('');
    await press('Enter');
    expect(input.validationMessage).to.not.equal('');
    expect([descriptionOf(input), messages]).to.eql([input.validationMessage, []]);
    await type('@example.com');
    expect(descriptionOf(input)).to.equal('');
  });

  it('counts up to its limit, and takes a press on its content', async () => {
    const { input, container } = inForm(
      entry.maxLength(4).counter().leading('https://').trailing('.org'),
    );
    await click(container.querySelector('[data-part=leading]'));
    await type('abcde');
    expect([input.value, descriptionOf(input)]).to.eql(['abcd', 'Characters: 4 of 4']);
  });
});
