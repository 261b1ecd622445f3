import {
  allByRole,
  byLabel,
  byRole,
  click,
  expect,
  press,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { atom } from 'tansy-ui/core';
import { confirmDialog, SpinEntry, Tabs } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const item = (label, more) => ({ value: `${label} tab`, label, content: `${label} text`, ...more });
const tabs = Tabs.build()
  .label('Tabs')
  .items([item('A'), item('B', { disabled: true }), item('C'), item('D')])
  .on('change', (value) => value[0]);
const tab = (name) => byRole('tab', name);
const state = () => [document.activeElement.textContent, byRole('tabpanel').textContent];

describe('Tabs', () => {
  const ways = [
    ['ltr', 'horizontal', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'horizontal', 'ArrowLeft', 'ArrowRight'],
    ['ltr', 'vertical', 'ArrowDown', 'ArrowUp'],
  ];
  for (const [dir, orientation, on, back] of ways) {
    it(`follows the keys, past a disabled tab and round the ends (${dir}, ${orientation})`, async () => {
      const { messages } = show(() => html.div().dir(dir).add(tabs.orientation(orientation)));
      tab('A').focus();
      await press(on, 'End', on, back, 'Home', 'Tab');
      expect([messages.join(''), document.activeElement]).to.eql([
        'CDADA',
        byRole('tabpanel', 'A'),
      ]);
    });
  }

  it('is one tab stop when it is manual, which goes back to the chosen tab', async () => {
    show(() => [html.button().add('Before'), tabs.manual().defaultValue('C tab')]);
    tab('C').focus();
    const places = [];
    for (const key of ['Home', 'Tab', 'Shift+Tab', 'End', 'Shift+Tab', 'Tab'])
      places.push((await press(key), state()[0]));
    expect(places).to.eql(['A', 'C text', 'C', 'D', 'Before', 'C']);
  });

  it('points each tab at its panel while that exists', async () => {
    show(() => tabs.keepAlive());
    await click(tab('C'));
    const panels = allByRole('tab').map((each) => each.getAttribute('aria-controls'));
    expect(panels.map((id) => id && document.getElementById(id).textContent)).to.eql([
      'A text',
      null,
      'C text',
      null,
    ]);
  });

  it('moves only the focus when it is manual', async () => {
    show(() => tabs.manual());
    tab('A').focus();
    await press('ArrowRight');
    expect(state()).to.eql(['C', 'A text']);
    await press('Enter');
    expect(state()).to.eql(['C', 'C text']);
  });

  it('stays where a parent keeps it', async () => {
    const { messages } = show(() => tabs.value('C tab'));
    await click(tab('D'));
    expect([messages, byRole('tabpanel').textContent]).to.eql([['D'], 'C text']);
  });

  it('minds its own inside other tabs, commits an edit, and gives its messages to the writer', async () => {
    const amount = SpinEntry.build()
      .label('Amount')
      .on('change', (value) => value);
    const outer = tabs.items([item('X', { content: [tabs, amount] }), item('Y')]);
    const { messages } = show(() => outer.map((message) => `got ${message}`));
    tab('A').focus();
    await press('ArrowRight');
    await click(byLabel('Amount'));
    await type('7');
    await click(tab('Y'));
    expect(messages).to.eql(['got C', 'got 7', 'got Y']);
  });

  for (const keepAlive of [false, true]) {
    it(`${keepAlive ? 'keeps' : 'drops'} a panel that is out of sight`, async () => {
      const field = (name) => item(name, { content: html.input().aria('label', name) });
      const { container } = show(() => tabs.keepAlive(keepAlive).items(['A', 'B', 'C'].map(field)));
      await click(byRole('textbox'));
      await type('kept');
      for (const name of ['B', 'A']) await click(tab(name));
      expect([byRole('textbox').value, container.querySelectorAll('input').length]).to.eql(
        keepAlive ? ['kept', 2] : ['', 1],
      );
    });
  }

  it('goes on to a neighbour when the parent asks before it closes a tab', async () => {
    const items = atom([...'ABCD'].map((name) => item(name, { closable: true })));
    const close = async (gone) => {
      if (await confirmDialog({ heading: 'Close it?' }))
        items.update((all) => all.filter(({ value }) => value !== gone));
    };
    const { messages } = show(() =>
      tabs
        .items(items.get())
        .defaultValue('C tab')
        .on('close', (gone) => void close(gone)),
    );
    tab('C').focus();
    await press('Delete', 'Enter');
    await until(() => allByRole('tab').length === 3);
    expect([...state(), messages]).to.eql(['D', 'D text', ['D']]);
  });

  it('closes by Delete and by its cross, and goes on to a neighbour', async () => {
    let items = [...'ABCD'].map((name) => item(name, { closable: true }));
    const close = (gone) => ((items = items.filter(({ value }) => value !== gone)), 'closed');
    const { messages } = show(() => tabs.items(items).defaultValue('B tab').on('close', close));
    tab('B').focus();
    await press('Delete');
    expect(state()).to.eql(['C', 'C text']);
    await click(tab('A').querySelector('[data-part=close]'));
    expect([state(), allByRole('tab').length, messages]).to.eql([
      ['C', 'C text'],
      2,
      ['closed', 'C', 'closed'],
    ]);
  });

  it('scrolls when its tabs do not fit, and brings the chosen one into sight', async () => {
    const many = Array.from({ length: 20 }, (_, index) => item(`T${index}`));
    const { container } = show(() =>
      tabs
        .items(many)
        .defaultValue('T19 tab')
        .styles({ root: css().inlineSize('300px') }),
    );
    const list = byRole('tablist');
    const buttons = () => container.querySelectorAll('[data-part=scroll]');
    await until(() => buttons()[1]?.disabled);
    expect(tab('T19').getBoundingClientRect().right).to.be.closeTo(
      list.getBoundingClientRect().right,
      1,
    );
    const before = list.scrollLeft;
    await click(buttons()[0]);
    await until(() => list.scrollLeft < before - 100);
  });

  it('has no axe violation in any theme', async () => {
    expect(
      await violationsInThemes(() => tabs.items([item('A', { closable: true }), item('B')])),
    ).to.eql([]);
  });
});
