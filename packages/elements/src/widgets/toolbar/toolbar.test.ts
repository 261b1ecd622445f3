import { byRole, expect, press, show, type, until } from '@tansy/tools/testing';
import {
  Button,
  Entry,
  Menu,
  SegmentedControl,
  Slider,
  TextArea,
  Toolbar,
} from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const button = (label) => Button.build().label(label);
const toolbar = Toolbar.build().label('Tools');

function open(content, dir) {
  const app = show(() =>
    html.div().dir(dir).add(button('Before'), toolbar.add(content()), button('After')),
  );
  byRole('button', 'Before').focus();
  return app;
}

async function visits(...keys) {
  const places = [];
  for (const key of keys)
    places.push((await press(key), document.activeElement.textContent || 'field'));
  return places.join(' ');
}

describe('Toolbar', () => {
  const buttons = () => [button('A'), button('B').disabled(), button('C'), button('D')];

  it('is one tab stop, which it remembers, with arrows inside', async () => {
    open(buttons);
    expect(
      await visits(
        'Tab',
        'ArrowRight',
        'Tab',
        'Shift+Tab',
        'End',
        'ArrowRight',
        'ArrowLeft',
        'Home',
      ),
    ).to.equal('A C After C D A D A');
  });

  it('runs from right to left', async () => {
    open(buttons, 'rtl');
    expect(await visits('Tab', 'ArrowLeft')).to.equal('A C');
  });

  it('leaves the arrows to a text field until its caret is at the edge', async () => {
    open(() => [button('A'), Entry.build().label('Find').defaultValue('x'), button('C')]);
    expect(await visits('Tab', 'ArrowRight', 'Home', 'ArrowRight', 'ArrowRight')).to.equal(
      'A field field field C',
    );
  });

  it('passes through radio buttons and a slider, which keep their other keys', async () => {
    const options = ['x', 'y'].map((label) => ({ value: label, label }));
    const { messages } = open(() => [
      button('A'),
      SegmentedControl.build()
        .label('Mode')
        .options(options)
        .defaultValue('x')
        .on('change', (value) => value),
      Slider.build()
        .label('Zoom')
        .on('change', (value) => `zoom ${value}`),
      button('B'),
    ]);
    const right = 'ArrowRight';
    expect(await visits('Tab', right, right, right, right)).to.equal('A field field field B');
    expect(messages).to.eql([]);
    await press('ArrowLeft', 'ArrowUp', 'ArrowLeft', 'Space');
    expect(messages).to.eql(['zoom 1', 'y']);
  });

  it('goes round a group of radio buttons by the other arrows, and chooses none', async () => {
    const options = ['x', 'y'].map((label) => ({ value: label, label }));
    const mode = SegmentedControl.build().label('Mode').options(options).defaultValue('x');
    const { messages } = open(() => [mode.on('change', (value) => value), button('B')]);
    await press('Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect([document.activeElement === byRole('radio', 'y'), messages]).to.eql([true, []]);
    expect(await visits('Tab')).to.equal('After');
  });

  for (const [name, field] of [
    ['a text area', TextArea.build().label('Text')],
    ['an email field', Entry.build().label('Text').type('email')],
    ['a number field', html.input().type('number').aria('label', 'Text')],
    ['editable content', html.div().contenteditable('true')],
  ]) {
    it(`lets the focus out of ${name} at either edge`, async () => {
      open(() => [button('A'), field, button('C')]);
      await press('Tab', 'ArrowRight');
      const control = document.activeElement;
      expect(await visits('ArrowRight')).to.equal('C');
      await press('ArrowLeft');
      await type('13');
      await press('ArrowLeft', '2', 'ArrowRight', '4');
      expect(control.value ?? control.textContent).to.equal('1234');
      await press('ArrowRight');
      await until(() => document.activeElement === byRole('button', 'C'));
      await press('ArrowLeft', 'Home', 'Shift', 'ArrowLeft');
      await until(() => document.activeElement === byRole('button', 'A'));
    });
  }

  it('lets the focus out of a text area when it is vertical', async () => {
    show(() => toolbar.orientation('vertical').add(TextArea.build().label('Text'), button('B')));
    byRole('textbox').focus();
    await press('a', 'Enter', 'b', 'ArrowUp', 'c', 'ArrowDown');
    expect([byRole('textbox').value, await visits('ArrowDown')]).to.eql(['ac\nb', 'B']);
  });

  it('passes through a menu button and a text field when it is vertical', async () => {
    const menu = Menu.build()
      .label('More')
      .items([{ value: 'cut', label: 'Cut' }]);
    show(() => toolbar.orientation('vertical').add(menu, Entry.build().label('Find'), button('B')));
    byRole('button', 'More').focus();
    expect(await visits('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter')).to.equal(
      'field B More Cut',
    );
  });

  it('finds another stop when its own is disabled', async () => {
    let disabled = false;
    const { rerender } = open(() => [button('A').disabled(disabled), button('C')]);
    disabled = true;
    rerender();
    expect(await visits('Tab')).to.equal('C');
  });

  it('has no axe violation in any theme', async () => {
    expect(await violationsInThemes(() => toolbar.add(buttons()))).to.eql([]);
  });
});
