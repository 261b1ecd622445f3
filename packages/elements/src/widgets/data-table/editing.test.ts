import {
  allByRole,
  byRole,
  click,
  compose,
  descriptionOf,
  expect,
  press,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { DatePicker, Entry, SegmentedControl, Select, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { focused, people, table, texts } from './data-table.fixture.js';

const options = ['Red', 'Blue'].map((label) => ({ value: label, label }));
const columns = [
  {
    key: 'name',
    label: 'Name',
    editor: Entry.build().required(),
    validate: (name) => (name === 'x' ? 'Too short' : undefined),
  },
  { key: 'age', label: 'Age', editor: SpinEntry.build() },
  { key: 'team', label: 'Team', editor: Select.build().options(options) },
];

async function editable(base = table) {
  let rows = people;
  const edited = ({ row, key, value }) => {
    rows = rows.map((other) => (other === row ? { ...row, [key]: value } : other));
    return `${row.id}.${key}=${value}`;
  };
  const { messages } = show(() => [
    base.rows(rows).columns(columns).on('edit', edited),
    html.button().add('After'),
  ]);
  await click(byRole('gridcell', 'Zoe'));
  return messages;
}

describe('editing a DataTable', () => {
  it('keeps the focus when a filter takes away the row that is being edited', async () => {
    let filter = '';
    const { rerender } = show(() => table.columns(columns).filter(filter));
    await click(byRole('gridcell', 'Zoe'));
    await press('Enter', 'x');
    filter = 'nobody';
    rerender();
    expect(document.activeElement.role).to.equal('columnheader');
  });

  it('takes text on Enter, a number on Tab and a choice at once', async () => {
    const messages = await editable();
    await press('Enter');
    await type('Ann');
    await press('Enter', 'ArrowRight', 'F2');
    await type('7');
    await press('Tab', 'Enter', 'ArrowDown', 'End', 'Enter');
    expect(messages).to.eql(['d.name=Ann', 'd.age=7', 'd.team=Blue']);
    expect([focused(), document.activeElement.role]).to.eql(['Blue', 'gridcell']);
  });

  it('drops an edit on Escape, and tells of none that changed nothing', async () => {
    const messages = await editable();
    await press('Enter', 'q', 'Escape', 'Enter', 'Enter');
    expect([messages, focused()]).to.eql([[], 'Zoe']);
  });

  it('takes an edit when the focus leaves', async () => {
    const messages = await editable();
    await press('ArrowRight', 'Enter', '5');
    await click(byRole('button', 'After'));
    expect([messages, focused()]).to.eql([['d.age=5'], 'After']);
  });

  it('keeps a wrong value in its control, and says why', async () => {
    const messages = await editable();
    await press('Enter', 'Backspace', 'Enter', 'x', 'Enter');
    await until(() => byRole('grid').textContent.includes('Too short'));
    expect([messages, document.activeElement.value]).to.eql([[], 'x']);
  });

  it('gives the focus to the cell whose click ends an edit', async () => {
    const messages = await editable();
    await press('Enter', 'A');
    await click(byRole('gridcell', 'Émile'));
    expect([messages, focused()]).to.eql([['d.name=A'], 'Émile']);
  });

  it('opens no other editor over a refused one, until Escape drops that', async () => {
    const messages = await editable();
    await press('Enter', 'x');
    await click(byRole('gridcell', 'Émile'));
    await press('Enter');
    expect(document.activeElement.value).to.equal('x');
    await click(byRole('gridcell', 'Émile'));
    await press('Escape', 'Enter');
    expect([messages, document.activeElement.value]).to.eql([[], 'Émile']);
  });

  it('takes a day as soon as it is picked', async () => {
    const { messages } = show(() =>
      table
        .rows([{ id: 1, day: '2024-05-01' }])
        .columns([{ key: 'day', label: 'Day', editor: DatePicker.build() }])
        .on('edit', ({ value }) => value),
    );
    await click(byRole('gridcell'));
    await press('Enter', 'Alt+ArrowDown', 'ArrowRight', 'Enter');
    expect([messages, document.activeElement.role]).to.eql([['2024-05-02'], 'gridcell']);
  });

  it("says in the kit's words that a value is required", async () => {
    await editable();
    await press('Enter', 'Backspace', 'Enter');
    expect(descriptionOf(byRole('textbox'))).to.equal('This is required.');
  });

  it('does not submit a form around the table', async () => {
    const fields = [
      { key: 'team', label: 'Team', editor: SegmentedControl.build().options(options) },
      { key: 'name', label: 'Name', editor: Entry.build() },
    ];
    const grid = table.rows([{ id: 1, team: 'Blue', name: 'Ann' }]).columns(fields);
    const { messages } = show(() =>
      html
        .form()
        .on('submit', (event) => (event.preventDefault(), 'submit'))
        .add(
          grid.on('edit', ({ value }) => value),
          html.button().add('Send'),
        ),
    );
    await click(byRole('gridcell', 'Blue'));
    await press('Enter', 'ArrowRight', 'Enter', 'ArrowRight', 'Enter', 'x', 'Shift+Enter');
    expect(messages).to.eql(['Red', 'x']);
  });

  it('leaves Enter to an input method', async () => {
    const messages = await editable();
    await press('Enter');
    await compose('に');
    await press('Enter');
    expect([messages, allByRole('textbox').length]).to.eql([[], 1]);
  });

  it('follows a row that its edit moves', async () => {
    await editable(table.defaultSort({ key: 'name', direction: 'ascending' }));
    await press('Enter', 'A', 'b', 'Enter');
    expect([texts()[0], focused()]).to.eql(['Ab', 'Ab']);
  });
});
