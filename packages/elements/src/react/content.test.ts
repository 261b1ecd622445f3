import { allByRole, byRole, click, expect, press, type, until } from '@tansy/tools/testing';
import { createContext, useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
import {
  Button,
  Card,
  DataTable,
  Dialog,
  Entry,
  Menu,
  Popover,
  Select,
  Tabs,
} from 'tansy-ui/react';
import { h, mount } from './react.fixture.js';

const Unit = createContext('none');
const Amount = ({ value }) => h('b', null, value, ' ', useContext(Unit));

describe("React's nodes in a widget", () => {
  it('have their context, as content, as cells and as options', async () => {
    const rows = [{ id: 1, weight: 5 }];
    const columns = [
      { key: 'weight', label: 'Weight', cell: (row) => h(Amount, { value: row.weight }) },
    ];
    const optionView = ({ value }) => h(Amount, { value });
    const { update } = mount(
      ({ unit }) =>
        h(
          Unit,
          { value: unit },
          h(
            Card,
            { heading: h(Amount, { value: 1 }) },
            h(DataTable, { label: 'Parcels', rows, columns, rowKey: (row) => row.id }),
            h(Select, { label: 'Size', options: [{ value: 9, label: 'Nine' }], optionView }),
          ),
        ),
      { unit: 'kg' },
    );
    update({ unit: 'lb' });
    await click(byRole('combobox'));
    const shown = [byRole('heading'), byRole('gridcell'), byRole('option')];
    expect(shown.map((node) => node.textContent)).to.eql(['1 lb', '5 lb', '9 lb']);
  });

  it('are in the page when their own effects and those of the parent run', () => {
    const seen = new Set();
    function Child() {
      const box = useRef();
      useLayoutEffect(() => void seen.add(`child ${box.current.isConnected}`), []);
      return h('p', { ref: box });
    }
    mount(() => {
      const input = useRef();
      useEffect(() => input.current.focus(), []);
      return h(Card, null, h(Card, null, h(Child), h(Entry, { label: 'Name', ref: input })));
    });
    expect([[...seen], document.activeElement]).to.eql([['child true'], byRole('textbox')]);
  });

  it('keep their state and focus while the widget changes, and pass their events up', async () => {
    let clicks = 0;
    const App = (props) =>
      h(Card, { ...props, onClick: () => clicks++ }, h('input', { 'aria-label': 'Note' }));
    const { update } = mount(App, {});
    await click(byRole('textbox'));
    await type('a');
    update({ heading: 'New', footer: h('i', null, 'End') });
    await type('b');
    expect([byRole('textbox').value, clicks]).to.eql(['ab', 1]);
  });

  it('mount when a dialog opens, take the focus, and go when it closes', async () => {
    let mounted = 0;
    function Body() {
      useEffect(() => (mounted++, () => void mounted--), []);
      return h(Entry, { label: 'Name' });
    }
    mount(() => {
      const [open, setOpen] = useState(false);
      return h(
        'div',
        null,
        h(Button, { onClick: () => setOpen(true) }, 'Edit'),
        h(Dialog, { heading: 'Person', open, onClose: () => setOpen(false) }, h(Body)),
      );
    });
    for (const _ of [1, 2]) {
      expect(mounted).to.equal(0);
      await click(byRole('button', 'Edit'));
      expect([mounted, document.activeElement, byRole('textbox').value]).to.eql([
        1,
        byRole('textbox', 'Name'),
        '',
      ]);
      await type('Ada');
      await press('Escape');
      await until(() => !mounted);
      expect(document.activeElement).to.equal(byRole('button', 'Edit'));
    }
  });

  it('can be a trigger, and are there when a popup that opens by itself moves the focus', async () => {
    const picked = [];
    const items = [{ value: 'cut', label: 'Cut', icon: h('svg', { 'data-testid': 'icon' }) }];
    mount(() =>
      h(
        'div',
        null,
        h(
          Popover,
          { label: 'Filter', trigger: h(Button, null, 'Open') },
          h(Entry, { label: 'Word' }),
        ),
        h(Menu, {
          label: 'Edit',
          items,
          trigger: h('button', null, 'More'),
          onSelect: (value) => picked.push(value),
        }),
      ),
    );
    await click(byRole('button', 'Open'));
    expect([document.activeElement, byRole('button', 'Open').ariaExpanded]).to.eql([
      byRole('textbox'),
      'true',
    ]);
    await press('Escape');
    await click(byRole('button', 'More'));
    await click(byRole('menuitem', 'Cut').querySelector('[data-testid=icon]'));
    expect(picked).to.eql(['cut']);
  });

  it("follow a tab's value when the tabs are reordered", async () => {
    const tab = (value) => ({
      value,
      label: value,
      content: h('input', { 'aria-label': `In ${value}` }),
    });
    const { update } = mount(Tabs, { label: 'Legs', items: ['Out', 'Back'].map(tab) });
    await click(byRole('textbox', 'In Out'));
    await type('Oslo');
    update({ label: 'Legs', items: ['Back', 'Out'].map(tab), value: 'Out' });
    expect(byRole('textbox', 'In Out').value).to.equal('Oslo');
  });

  it('leave nothing behind when an open dialog is unmounted', async () => {
    const { unmount } = mount(Dialog, {
      heading: 'Hello',
      open: true,
      children: h('p', null, 'Text'),
    });
    await until(() => document.body.style.overflowY === 'hidden');
    unmount();
    await until(() => document.body.style.overflowY !== 'hidden');
    expect(allByRole('dialog')).to.eql([]);
  });
});
