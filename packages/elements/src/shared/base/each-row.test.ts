import { allByRole, byRole, click, expect, press, show } from '@tansy/tools/testing';
import { Combobox, CommandPalette, DataTable, Menu, Select, Tree } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { callsOf } from './calls.fixture.js';
import { listed, named, open } from '../listbox/choice.fixture.js';
import { RowWindow } from '../windowing/row-window.js';

const letters = () => named(...'abcdefgh');

/** The indexes of the rows whose views these keys run. */
async function rowsRun(...keys) {
  const [calls] = await callsOf([[RowWindow.prototype, 'row']], () => press(...keys));
  return [...new Set(calls.map(([, index]) => index))].toSorted((a, b) => a - b);
}

describe("The widgets' rows", () => {
  for (const Class of [Select, Combobox]) {
    it(`${Class.name}: runs the two options that an arrow changes`, async () => {
      open(Class, { options: letters(), defaultValue: 'c' });
      await press('ArrowDown');
      expect(await rowsRun('ArrowDown')).to.eql([2, 3]);
    });

    it(`${Class.name}: shows an option that was changed in place`, async () => {
      const options = letters();
      open(Class, { options });
      await press('ArrowDown');
      options[5].label = 'new';
      options[6].disabled = true;
      await press('ArrowDown');
      expect([listed()[5], byRole('option', 'g').ariaDisabled]).to.eql(['new', 'true']);
    });

    it(`${Class.name}: calls a view that stays the same, as what it reads may not`, async () => {
      let mark = '?';
      open(Class, { options: letters(), optionView: ({ label }) => html.b().add(label, mark) });
      await press('ArrowDown');
      mark = '!';
      await press('ArrowDown');
      expect(listed().join('')).to.equal('a!b!c!d!e!f!g!h!');
    });
  }

  it('CommandPalette: runs the two commands that an arrow changes', async () => {
    show(() => CommandPalette.build().label('Commands').commands(letters()).hotkey('Control+K'));
    await press('Control+k');
    expect(await rowsRun('ArrowDown')).to.eql([0, 1]);
  });

  it('Tree: runs the items that a key changes, and shows one that was changed in place', async () => {
    const items = letters();
    show(() => Tree.build().label('Letters').items(items));
    await click(byRole('treeitem', 'c'));
    expect(await rowsRun('ArrowDown')).to.eql([2, 3]);
    items[7].label = 'new';
    expect(await rowsRun('ArrowDown')).to.eql([3, 4, 7]);
    expect(allByRole('treeitem')[7].textContent).to.equal('new');
  });

  it('DataTable: runs the rows that an arrow changes, and all for a new array', async () => {
    const columns = [
      { key: 'label', label: 'Label' },
      { key: 'value', label: 'Value' },
    ];
    let rows = letters();
    const app = show(() => DataTable.build().label('Letters').rows(rows).columns(columns));
    await click(allByRole('gridcell', 'c')[0]);
    expect([await rowsRun('ArrowDown'), await rowsRun('ArrowRight')]).to.eql([[2, 3], [3]]);
    rows[7].label = 'new';
    rows = [...rows];
    app.rerender();
    expect(allByRole('gridcell', 'new')).to.have.length(1);
  });

  it('Menu: runs no item for an arrow, and shows one that was ticked in place', async () => {
    const items = letters().map((item) => ({ ...item, type: 'checkbox', checked: false }));
    const tick = (value) => void (items.find((item) => item.value === value).checked = true);
    show(() => Menu.build().label('Letters').items(items).on('select', tick));
    byRole('button', 'Letters').focus();
    await press('ArrowDown');
    // Each item sets its role, and so does the menu.
    const owner = ownerOf(html.div().id('any'), 'role');
    const itemsRun = async (key) => {
      const [calls] = await callsOf([[owner, 'role']], () => press(key));
      return calls.filter(([role]) => role.startsWith('menuitem')).length;
    };
    expect([await itemsRun('ArrowDown'), await itemsRun('Space')]).to.eql([0, 1]);
    expect(byRole('menuitemcheckbox', 'b').ariaChecked).to.equal('true');
  });
});

function ownerOf(object, name) {
  return Object.hasOwn(object, name) ? object : ownerOf(Object.getPrototypeOf(object), name);
}
