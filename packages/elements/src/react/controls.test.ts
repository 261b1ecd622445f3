import {
  byRole,
  click,
  compose,
  expect,
  finishComposing,
  press,
  type,
  until,
} from '@tansy/tools/testing';
import { createRef, useActionState, useState } from 'react';
import { Button, Checkbox, Entry, RadioGroup, Select, SpinEntry, Tag } from 'tansy-ui/react';
import { h, mount } from './react.fixture.js';

const options = ['Ash', 'Birch'].map((label) => ({ label, value: label }));

describe('a control in React', () => {
  it('gives its handler the value, and goes back from one that is refused', async () => {
    const seen = [];
    mount(() => {
      const [guests, setGuests] = useState(1);
      const onChange = (value) => (seen.push(value), value < 3 && setGuests(value));
      return h(SpinEntry, { label: 'Guests', value: guests, onChange });
    });
    await click(byRole('spinbutton', 'Guests'));
    await press('ArrowUp', 'ArrowUp');
    expect([seen, byRole('spinbutton').value]).to.eql([[2, 3], '2']);
  });

  it('keeps its own value when given only a default', async () => {
    const { update } = mount(Checkbox, { label: 'Agree', defaultChecked: true });
    await click(byRole('checkbox', 'Agree'));
    update({ label: 'Agreed', defaultChecked: true });
    expect(byRole('checkbox', 'Agreed').checked).to.equal(false);
  });

  it('keeps the caret and a composition while React holds the text', async () => {
    mount(() => {
      const [text, setText] = useState('AZ');
      return h(Entry, {
        label: 'Code',
        value: text,
        onChange: (next) => setText(next.toUpperCase()),
      });
    });
    await click(byRole('textbox'));
    await press('End', 'ArrowLeft');
    await type('bc');
    await compose('に');
    await finishComposing('日');
    await type('d');
    expect(byRole('textbox').value).to.equal('ABC日DZ');
  });

  it('gives a ref the element that takes the focus, and takes it back', () => {
    const [entry, radios, widget] = [createRef(), createRef(), createRef()];
    const { unmount } = mount(() => [
      h(Entry, { key: 1, label: 'Name', ref: entry, widgetRef: widget, defaultValue: 'Ada' }),
      h(RadioGroup, { key: 2, label: 'Tree', options, defaultValue: 'Birch', ref: radios }),
    ]);
    expect([entry.current, radios.current, widget.current.value]).to.eql([
      byRole('textbox'),
      byRole('radio', 'Birch'),
      'Ada',
    ]);
    unmount();
    expect([entry.current, widget.current]).to.eql([null, null]);
  });

  it('wears className, style, id, aria-* and data-*, beside its own, and takes them off', async () => {
    const own = { label: 'Name', hint: 'In full' };
    const given = {
      className: 'wide',
      style: { marginTop: 7, opacity: 0.5 },
      id: 'name',
      'aria-describedby': 'more',
      'data-testid': 'it',
    };
    const { container, update } = mount(Entry, { ...own, ...given });
    const [root, input] = [container.querySelector('.wide'), byRole('textbox')];
    const notes = () =>
      input
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id)?.textContent ?? id);
    expect([root.dataset.testid, root.style.cssText, input.id, notes()]).to.eql([
      'it',
      'margin-top: 7px; opacity: 0.5;',
      'name',
      ['In full', 'more'],
    ]);
    update({ ...own, ...given, error: 'Too short' });
    expect(notes()).to.eql(['Too short', 'In full', 'more']);
    update({ ...own, error: 'Too short' });
    expect([root.dataset.testid, root.style.cssText, root.matches('.wide'), notes()]).to.eql([
      undefined,
      '',
      false,
      ['Too short', 'In full'],
    ]);
  });

  it("takes React's spelling of props, and its DOM events", async () => {
    const seen = [];
    const onKeyDown = ({ key }) => seen.push(key);
    mount(Entry, {
      label: 'Name',
      readOnly: true,
      autoFocus: true,
      onKeyDown,
      onBlur: () => seen.push('blur'),
    });
    expect([document.activeElement, byRole('textbox').readOnly]).to.eql([byRole('textbox'), true]);
    await press('a');
    byRole('textbox').blur();
    expect(seen).to.eql(['a', 'blur']);
  });

  it('takes its label as children, in text or in elements', () => {
    mount(() =>
      h(
        'div',
        null,
        h(Button, null, 'Buy ', 2, false),
        h(Tag, { removable: true }, h('b', null, 'Oak')),
      ),
    );
    expect(byRole('button', 'Buy 2')).to.be.instanceOf(HTMLButtonElement);
    expect(byRole('button', 'Remove Oak').parentElement.querySelector('b').textContent).to.equal(
      'Oak',
    );
  });

  it("sends its value to a form's action, after which only one that is controlled keeps it", async () => {
    mount(() => {
      const [sent, action] = useActionState((_, data) => JSON.stringify([...data]), '');
      const [tree, setTree] = useState('Ash');
      return h(
        'form',
        { action },
        h(Entry, { label: 'Name', name: 'name' }),
        h(Select, { label: 'Tree', name: 'tree', options, value: tree, onChange: setTree }),
        h(Button, { type: 'submit' }, 'Send'),
        h('output', null, sent),
      );
    });
    await click(byRole('textbox'));
    await type('Ada');
    await click(byRole('combobox'));
    await click(byRole('option', 'Birch'));
    await click(byRole('button', 'Send'));
    await until(() => document.querySelector('output').textContent && !byRole('textbox').value);
    expect(JSON.parse(document.querySelector('output').textContent)).to.eql([
      ['name', 'Ada'],
      ['tree', 'Birch'],
    ]);
    expect(byRole('combobox').textContent).to.equal('Birch');
  });
});
