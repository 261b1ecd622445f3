import {
  allByRole,
  axeViolations,
  byRole,
  click,
  expect,
  hover,
  positionOf,
  press,
  rightClick,
  run,
  show,
  stage,
  swipe,
  tap,
  touchUntil,
  until,
} from '@tansy/tools/testing';
import { atom, component, define } from 'tansy-ui/core';
import { Button, Dialog, Menu, Toolbar } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { depth, focused, menu } from './menu.fixture.js';
import { item } from './menu.sample.js';

const opener = () => byRole('button', 'Open');
const row = (name) => byRole('menuitem', name);

describe('Menu', () => {
  beforeEach(() => hover([700, 1]));

  for (const prop of ['children', 'trigger']) {
    it(`closes, and keeps the focus, when \`${prop}\` takes the place of its button`, async () => {
      const content = atom(null);
      show(() => menu[prop](content.get()));
      await click(opener());
      await click(row('Share'));
      content.set(html.p().add(html.button().add('Other')));
      await until(() => depth() === 0);
      expect(document.activeElement).to.equal(byRole('button', 'Other'));
    });
  }

  it('keeps a button with a long label inside its box', () => {
    const label = 'A label that is far too long';
    show(() => html.div().style(css().inlineSize('90px')).add(menu.label(label)));
    expect(byRole('button', label).offsetWidth).to.equal(90);
  });

  // The keys, then what has the focus, how many menus are open, and what was chosen.
  const cases = [
    ['Enter', 'New', 1],
    ['Space', 'New', 1],
    ['ArrowDown', 'New', 1],
    ['ArrowUp', 'Delete', 1],
    ['ArrowUp ArrowDown', 'New', 1],
    ['Enter ArrowUp', 'Delete', 1],
    ['Enter End', 'Delete', 1],
    ['ArrowUp Home', 'New', 1],
    ['Enter e Enter', 'Éditer', 1],
    ['Enter Enter', 'Open', 0, 'New'],
    ['Enter Space', 'Open', 0, 'New'],
    ['ArrowUp ArrowUp ArrowUp Space', 'Grid', 1, 'Grid'],
    ['Enter l Enter', 'Open', 0, 'List'],
    ['Enter ArrowRight ArrowLeft', 'New', 1],
    ['Enter s ArrowRight', 'Mail', 2],
    ['Enter s Enter ArrowLeft', 'Share', 1],
    ['Enter s Enter Escape', 'Share', 1],
    ['Enter s Enter End Space', 'Fax', 3],
    ['Enter s Enter End Enter Enter', 'Open', 0, 'Fax'],
    ['Enter s Enter Tab', 'Next', 0],
    ['Enter Shift+Tab', 'Before', 0],
  ];
  for (const [keys, focus, open, ...chosen] of cases) {
    it(`follows ${keys}`, async () => {
      const { messages } = show(() => [
        html.button().add('Before'),
        menu,
        html.button().add('Next'),
      ]);
      opener().focus();
      await press(...keys.split(' '));
      expect([focused(), depth(), messages]).to.eql([focus, open, chosen]);
    });
  }

  it('mirrors its keys and submenus from right to left', async () => {
    show(() => html.div().dir('rtl').add(menu));
    await press('Tab', 'Enter', 's', 'ArrowLeft');
    expect([focused(), byRole('menu', 'Share').dataset.side]).to.eql(['Mail', 'left']);
    await press('ArrowRight');
    expect([focused(), depth()]).to.eql(['Share', 1]);
  });

  it('tells assistive technology of each item, under a trigger of the user’s', async () => {
    show(() => menu.trigger(Button.build().label('Open')));
    await press('Tab', 'Enter', 's', 'Enter');
    expect([
      opener().ariaHasPopup,
      opener().ariaExpanded,
      row('New').ariaKeyShortcuts,
      row('Share').ariaExpanded,
      byRole('menuitemcheckbox', 'Grid').ariaChecked,
      byRole('menuitemradio', 'List', byRole('group', 'View')).ariaChecked,
    ]).to.eql(['menu', 'true', 'Control+Shift+N', 'true', 'true', 'false']);
    expect(await axeViolations(byRole('menu', 'Open'))).to.eql([]);
  });

  it('keeps its keys from a toolbar around it', async () => {
    show(() => Toolbar.build().label('Tools').add(html.button().add('First'), menu));
    await press('Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight');
    expect(focused()).to.equal('Delete');
  });

  it('keeps a submenu open on a diagonal move to it, but not on a move down', async () => {
    show(() => menu);
    await click(opener());
    const [x, y] = positionOf(row('Share'));
    const [, below] = positionOf(row('Éditer'));
    await hover([x, y]);
    await until(() => depth() === 2);
    await hover([x + 60, below]);
    expect([focused(), depth()]).to.eql(['Share', 2]);
    await hover(row('Link'));
    expect([focused(), depth()]).to.eql(['Link', 2]);
    await hover([x, y]);
    await hover([x, below]);
    expect([focused(), depth()]).to.eql(['Éditer', 1]);
  });

  it('reaches a submenu by touch', async () => {
    const { messages } = show(() => menu);
    await tap(opener());
    await until(depth);
    await tap(row('Share'));
    await until(() => depth() === 2);
    await tap(row('Chat'));
    await until(() => !depth());
    expect(messages).to.eql(['Chat']);
  });

  it('stays closed when a touch on its button scrolls', async () => {
    show(() => menu);
    const pointers = [];
    opener().addEventListener('pointerdown', (event) => pointers.push(event.pointerType));
    const [x, y] = positionOf(opener());
    await swipe([x, y], [x, y + 80]);
    expect([pointers, depth()]).to.eql([['touch'], 0]);
  });

  it('has the focus back on its button after a dialog that an item opened', async () => {
    const Example = component(() => {
      const open = atom(false);
      const dialog = Dialog.build()
        .heading('Edit')
        .on('close', () => open.set(false));
      const edit = Menu.build()
        .label('Open')
        .items([{ label: 'Share', items: [item('Edit')] }]);
      return () => [edit.on('select', () => open.set(true)), dialog.open(open.get())];
    });
    show(() => Example.build());
    await press('Tab', 'Enter', 's', 'Enter', 'Enter');
    expect([depth(), byRole('dialog').matches(':focus-within')]).to.eql([0, true]);
    await press('Escape');
    expect(document.activeElement).to.equal(opener());
    await click(opener());
    expect(depth()).to.equal(1);
  });

  it('works as a custom element, with its trigger in a slot', async () => {
    define('test-menu', Menu);
    const container = stage();
    container.innerHTML =
      '<test-menu label="File"><button slot="trigger">Open</button></test-menu>';
    const chosen = [];
    container.firstChild.items = [item('One'), item('Two')];
    container.firstChild.addEventListener('select', ({ detail }) => chosen.push(detail));
    await until(() => opener().ariaHasPopup);
    await press('Tab', 'ArrowUp', 'Enter');
    expect([chosen, document.activeElement]).to.eql([['Two'], opener()]);
  });

  const loop = { label: 'Loop', items: [] };
  loop.items.push(loop);
  for (const [items, words] of [
    [[{ label: 'No value' }], 'is no item'],
    [[item('Save', { shortcut: 'Cmd+S' })], 'is no shortcut'],
    [[loop], '10 menus deep'],
  ]) {
    it(`refuses bad items: ${words}`, () => {
      const errors = [];
      run(Menu, {
        props: { label: 'Open', items },
        onError: ({ message }) => errors.push(message),
      });
      expect(errors.join()).to.include(words);
    });
  }

  describe('as a context menu', () => {
    const area = html.div().style(css().blockSize('400px')).add(html.button().add('File'));

    it('opens at each right click, and closes on a click in its area', async () => {
      show(() => menu.add(area));
      for (const x of [300, 50]) {
        await rightClick([x, 60]);
        const { left, top } = byRole('menu').getBoundingClientRect();
        expect([left, top]).to.eql([x, 62]);
      }
      await click([500, 100]);
      expect([depth(), allByRole('button', 'Open')]).to.eql([0, []]);
    });

    for (const key of ['Shift+F10', 'ContextMenu']) {
      it(`opens on ${key}, says from where, and gives the focus back`, async () => {
        const { messages } = show(() => menu.on('open', (from) => from.textContent).add(area));
        await press('Tab', key);
        expect(focused()).to.equal('New');
        await press('Enter');
        expect([focused(), messages]).to.eql(['File', ['File', 'New']]);
      });
    }

    it('opens on a long press, and stays when the finger lifts', async () => {
      const { messages } = show(() => menu.add(area));
      await touchUntil([200, 60], depth);
      expect(byRole('menu').matches(':focus')).to.equal(true);
      await tap(row('Delete'));
      await until(() => !depth());
      expect(messages).to.eql(['Delete']);
    });
  });
});
