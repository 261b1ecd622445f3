import { click, expect, press, until } from '@tansy/tools/testing';
import { isSeen } from '../../shared/listbox/choice.fixture.js';
import { item, open, row } from './tree.fixture.js';

const items = [item('Ash', [item('Bud'), item('Cone')]), item('Elm'), item('Fir'), item('Yew')];
const focused = () => document.activeElement.textContent;

describe('Tree: focus', () => {
  for (const [selection, defaultValue, first] of [
    ['multiple', ['Yew', 'Elm'], 'Elm'],
    ['checks', ['Yew', 'Elm'], 'Elm'],
    ['multiple', ['Cone', 'Fir'], 'Fir'],
    ['single', [], 'Ash'],
  ]) {
    it(`enters on ${first} each time, with [${defaultValue}] (${selection})`, async () => {
      open({ items, selection, defaultValue });
      const places = [];
      for (const keys of [['Tab'], ['End', 'Tab', 'Shift+Tab'], ['End', 'Shift+Tab', 'Tab']]) {
        await press(...keys);
        places.push(focused());
      }
      expect(places).to.eql([first, first, first]);
    });
  }

  it('enters on the closed branch that holds the choice', async () => {
    open({ items: items.toReversed(), defaultValue: ['Cone'] });
    await press('Tab');
    expect(focused()).to.equal('Ash');
  });

  it('stays in view when * opens the branches above it', async () => {
    const branch = (at) =>
      item(
        `Box ${at}`,
        Array.from({ length: 30 }, (_, each) => item(`${at}.${each}`)),
      );
    open({ items: [0, 1, 2].map(branch) });
    await press('Tab', 'End', '*');
    expect([focused(), isSeen(document.activeElement)]).to.eql(['Box 2', true]);
  });

  it('starts a range at a choice that it was given', async () => {
    const { changes } = open({ items, selection: 'multiple', defaultValue: ['Elm'] });
    row('Yew').dispatchEvent(new MouseEvent('click', { shiftKey: true }));
    await until(() => changes.length);
    expect(changes).to.eql(['Elm Fir Yew']);
  });

  it('leaves Meta with an arrow to the browser', async () => {
    open({ items });
    await press('Tab', 'Meta+ArrowRight');
    expect(row('Ash').ariaExpanded).to.equal('false');
  });

  for (const [name, gone, next] of [
    ['next', 'Fir', 'Yew'],
    ['last', 'Yew', 'Fir'],
  ]) {
    it(`goes to a neighbour when the focused item is removed (${name})`, async () => {
      const { set } = open({ items });
      await click(row(gone));
      set({ items: items.filter(({ value }) => value !== gone) });
      expect(focused()).to.equal(next);
    });
  }
});
