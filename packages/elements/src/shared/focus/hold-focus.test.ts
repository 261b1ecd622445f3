import { byRole, click, expect, press, show } from '@tansy/tools/testing';
import * as widgets from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const items = ['A', 'B', 'C'].map((label) => ({ value: label, label, href: '#here' }));
const [a, , c] = items;

function open(name, props) {
  let builder = Reflect.get(widgets, name).build();
  if (name !== 'Accordion') builder = builder.label('Name');
  const set = (more) => {
    for (const [prop, value] of Object.entries(more)) builder = builder[prop](value);
  };
  set(props);
  const { rerender } = show(() => builder);
  return (more) => (set(more), rerender());
}

describe('when new props take away the control with the focus', () => {
  // The widget, its props before and after, a role, and the names with the focus before and after.
  for (const [name, before, after, role, from, to] of [
    ['Accordion', { items }, { items: [a, c] }, 'button', 'B', 'C'],
    ['Breadcrumb', { items }, { items: [a] }, 'link', 'B', 'A'],
    ['CheckboxGroup', { options: items }, { options: [a, c] }, 'checkbox', 'B', 'C'],
    ['RadioGroup', { options: items }, { options: [a] }, 'radio', 'C', 'A'],
    [
      'RadioGroup',
      { options: items },
      { options: [a, { ...c, disabled: true }] },
      'radio',
      'C',
      'A',
    ],
    ['Menu', { items }, { children: html.button().add('Area') }, 'button', 'Name', 'Area'],
    ['Pagination', { count: 3 }, { count: 2 }, 'button', /3/, /Next/],
    ['Steps', { items, value: 2, interactive: true }, { value: 1 }, 'button', /C/, /B/],
    ['Tabs', { items, defaultValue: 'B' }, { items: [a, c] }, 'tab', 'B', 'A'],
    ['Tree', { items }, { items: [a] }, 'treeitem', 'B', 'A'],
  ]) {
    it(`${name} gives it to one that is left`, () => {
      const set = open(name, before);
      byRole(role, from).focus();
      set(after);
      expect(document.activeElement === byRole(role, to)).to.equal(true);
    });
  }

  for (const [what, key, left] of [
    ['goes', 'End', a],
    ['makes way for a group', 'Home', { ...a, group: 'Early' }],
  ]) {
    it(`an open Menu keeps its keys when the item ${what}`, async () => {
      const set = open('Menu', { items });
      await click(byRole('button'));
      await press(key);
      set({ items: [left] });
      await press('ArrowDown');
      expect(document.activeElement === byRole('menuitem', 'A')).to.equal(true);
    });
  }

  it('an open DatePicker that turns read-only gives it to its field', async () => {
    const set = open('DatePicker', {});
    await click(byRole('button'));
    set({ readonly: true });
    expect(document.activeElement === byRole('textbox')).to.equal(true);
  });
});
