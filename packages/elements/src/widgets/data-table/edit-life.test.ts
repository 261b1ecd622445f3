import {
  allByRole,
  byRole,
  click,
  compose,
  expect,
  finishComposing,
  press,
  show,
  skip,
  type,
  until,
} from '@tansy/tools/testing';
import { DatePicker, Entry, Select, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { focused, many, people, table, texts } from './data-table.fixture.js';

const options = ['Red', 'Blue'].map((label) => ({ value: label, label }));
const columns = [
  { key: 'name', label: 'Name', editor: Entry.build() },
  { key: 'age', label: 'Age', editor: SpinEntry.build() },
  { key: 'team', label: 'Team', editor: Select.build().options(options) },
];
const newcomer = { id: 'n', name: 'Abe', age: 1 };

/** A table with the focus on a cell. `change` gives it other props. */
async function editable(props = {}, cell = 'Zoe') {
  const { messages, rerender } = show(() => [
    Object.entries({ columns, ...props })
      .reduce((builder, [name, value]) => builder[name](value), table)
      .on('edit', ({ row, key, value }) => `${row.name}.${key}=${value}`),
    html.button().add('After'),
  ]);
  await click(byRole('gridcell', cell));
  return { messages, change: (next) => (Object.assign(props, next), rerender()) };
}

describe('an edit whose cell goes', () => {
  for (const [name, props, next] of [
    ['a new row pushes it off the page', { pageSize: 4 }, { rows: [newcomer, ...people] }],
    [
      "a server's page no longer has it",
      { pageSize: 4, total: 9 },
      { rows: [newcomer, ...people.slice(0, 3)] },
    ],
    ['the rows are sorted', {}, { sort: { key: 'age', direction: 'descending' } }],
  ]) {
    it(`goes on when ${name}`, async () => {
      const { messages, change } = await editable(props, '100');
      await press('Enter', '7');
      change(next);
      await press('8', 'Enter');
      expect([messages, texts().length, document.activeElement.role]).to.eql([
        ['Zoe.age=78'],
        4,
        'gridcell',
      ]);
    });
  }

  const unkeyed = people.map(({ name, age }) => ({ name, age }));
  for (const [name, props, next] of [
    ['a filter hides it', {}, { filter: 'room' }],
    ['the app takes it out of the rows', {}, { rows: people.slice(0, 3) }],
    ['the page turns', { pageSize: 2, page: 2 }, { page: 1 }],
    [
      'a sort puts it on another page',
      { pageSize: 2, page: 2 },
      { sort: { key: 'age', direction: 'descending' } },
    ],
    ['its column goes', {}, { columns: columns.slice(0, 1) }],
    ['its editor goes', {}, { columns: columns.map(({ key, label }) => ({ key, label })) }],
    ['its index goes to another row', { rows: unkeyed }, { rows: [{ name: 'Abe' }, ...unkeyed] }],
  ]) {
    it(`is emitted once when ${name}`, async () => {
      const { messages, change } = await editable(props, '100');
      await press('Enter', '7');
      change(next);
      await until(() => !allByRole('spinbutton').length);
      expect([messages, document.activeElement.role]).to.eql([['Zoe.age=7'], 'gridcell']);
    });
  }

  it('sends the rest of a word to no other row', async () => {
    const { messages, change } = await editable();
    await type('An');
    change({ filter: 'room' });
    await type('na');
    await press('ArrowUp', 'B', 'Enter');
    expect(messages).to.eql(['Zoe.name=An', 'Room 10.name=B']);
  });

  it('comes back with its row, if its value was refused', async () => {
    const { messages, change } = await editable({
      columns: [{ ...columns[0], validate: () => 'No' }],
    });
    await type('x');
    change({ filter: 'room' });
    expect(texts()).to.eql(['Room 10', 'Room 9']);
    change({ filter: '' });
    expect([messages, byRole('textbox').value]).to.eql([[], 'x']);
  });

  it('goes on when it scrolls out of the window', async () => {
    const { messages } = await editable({ rows: many(1000) }, 'Row 1');
    await press('Enter', 'a');
    // Firefox brings the caret into view some time after a key.
    await until(() => ((byRole('grid').scrollTop = 20_000), !texts().includes('Row 2')));
    await press('b', 'Enter');
    expect(messages).to.eql(['Row 1.name=ab']);
  });

  it('keeps a refused value while its row is out of the window', async () => {
    const strict = [{ ...columns[0], validate: () => 'No' }];
    await editable({ rows: many(1000), columns: strict }, 'Row 1');
    await press('Enter', 'x');
    await click(byRole('gridcell', 'Row 3'));
    await press('Control+End', 'Enter');
    expect(document.activeElement.value).to.equal('x');
  });

  it('stays with its column when one before it goes', async () => {
    const { messages, change } = await editable({}, '100');
    await press('Enter', '7');
    change({ columns: columns.slice(1) });
    await press('8', 'Enter');
    expect([messages, focused()]).to.eql([['Zoe.age=78'], '100']);
  });
});

describe('typing in a cell', () => {
  it('opens its editor over the old text', async () => {
    const { messages } = await editable();
    await type('Ann Lee');
    await press('Tab');
    await type('-7');
    await press('Tab');
    await type('bl');
    await press('Enter');
    expect(messages).to.eql(['Zoe.name=Ann Lee', 'Zoe.age=-7', 'Zoe.team=Blue']);
  });

  it("reads the text in the table's locale", async () => {
    const rows = [{ name: 'Zoe', day: '2024-01-01', age: 1234.5 }];
    const day = { key: 'day', label: 'Day', editor: DatePicker.build() };
    const props = { rows, columns: [day, columns[1]], locale: 'de-u-ca-buddhist' };
    const { messages } = await editable(props, '2024-01-01');
    await type('01.03.2567');
    await press('Tab', 'Enter');
    await type('2,125');
    await press('Enter');
    expect(messages).to.eql(['Zoe.day=2024-03-01', 'Zoe.age=2.125']);
  });

  it('leaves shortcuts and Space to the table', async () => {
    await editable({ selectable: true });
    await press('Control+c', 'Alt+x', 'Space');
    expect([allByRole('textbox'), document.activeElement.parentElement.ariaSelected]).to.eql([
      [],
      'true',
    ]);
  });

  it('takes a composition from its first letter', async () => {
    if (!globalThis.EditContext) await skip('This browser has no EditContext.');
    const { messages } = await editable();
    await compose('n');
    await compose('に');
    expect(byRole('textbox').value).to.equal('に');
    await finishComposing('日');
    await press('x', 'Enter');
    expect(messages).to.eql(['Zoe.name=日x']);
  });

  it('keeps a composition that the focus leaves', async () => {
    if (!globalThis.EditContext) await skip('This browser has no EditContext.');
    const { messages } = await editable({}, '100');
    await compose('５');
    await click(byRole('button', 'After'));
    expect([messages, focused()]).to.eql([['Zoe.age=5'], 'After']);
  });

  it('goes back to the grid on a second F2, with the change', async () => {
    const { messages } = await editable();
    await press('F2', 'a', 'F2');
    expect([messages, focused()]).to.eql([['Zoe.name=a'], 'Zoe']);
  });

  it("goes back from a custom cell's control on F2", async () => {
    await editable({
      columns: [columns[0], { id: 'go', label: 'Go', cell: () => html.button().add('Go') }],
    });
    await press('ArrowRight', 'F2');
    expect(document.activeElement.localName).to.equal('button');
    await press('F2');
    expect(document.activeElement.role).to.equal('gridcell');
  });
});
