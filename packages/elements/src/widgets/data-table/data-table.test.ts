import {
  afterTest,
  allByRole,
  byRole,
  click,
  expect,
  mouseDown,
  mouseUp,
  positionOf,
  press,
  show,
  stage,
  until,
} from '@tansy/tools/testing';
import { Element, start } from 'tansy-ui/core';
import { Entry } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';
import { columns, focused, many, people, table, texts } from './data-table.fixture.js';

const header = (name) => byRole('columnheader', name);
const cell = (name) => byRole('gridcell', name);
const box = (element) => element.getBoundingClientRect();

describe('DataTable', () => {
  it('sorts up, down and not at all, with empty cells last', async () => {
    show(() => table);
    await click(header('Age'));
    expect([texts(1), header('Age').ariaSort]).to.eql([['4', '30', '100', ''], 'ascending']);
    await press('Enter');
    expect(texts(1)).to.eql(['100', '30', '4', '']);
    await press('Space');
    expect(texts(1)).to.eql(['30', '', '4', '100']);
  });

  it('keeps the sort, selection and page that its parent gives', async () => {
    const owned = table.sort(null).selectable().selection([]).pageSize(2).page(1);
    const { messages } = show(() =>
      owned
        .on('sort', (sort) => sort.key)
        .on('select', (keys) => keys.join())
        .on('page', (page) => `page ${page}`),
    );
    await click(header('Name'));
    await click(byRole('checkbox', 'Select Émile'));
    await click(byRole('button', 'Page 2'));
    expect(messages).to.eql(['name', 'b', 'page 2']);
    expect([texts(1), byRole('checkbox', 'Select all').ariaChecked]).to.eql([
      ['Room 10', 'Émile'],
      'false',
    ]);
  });

  it('filters whatever the case and accents, from the first page', async () => {
    let filter = '';
    const { rerender } = show(() => table.filter(filter).pageSize(1).defaultPage(2));
    for (const [text, found] of [
      ['ROOM', 'Room 10'],
      ['emil', 'Émile'],
      ['4 room', 'Room 9'],
      ['x', ''],
    ]) {
      filter = text;
      rerender();
      await until(() => texts().join() === found);
    }
    expect(document.body.textContent).to.contain('No rows match');
  });

  it('leaves sorting and paging to a server', async () => {
    const { messages } = show(() =>
      table
        .total(40)
        .pageSize(4)
        .defaultPage(3)
        .on('sort', () => 'sort')
        .on('page', (page) => `page ${page}`),
    );
    expect([byRole('grid').ariaRowCount, allByRole('row')[1].ariaRowIndex]).to.eql(['41', '10']);
    await click(header('Name'));
    expect([messages, texts()]).to.eql([['sort', 'page 1'], people.map(({ name }) => name)]);
  });

  it('asks for the last page when the server no longer has the current one', async () => {
    let total = 9;
    const { messages, rerender } = show(() =>
      table
        .total(total)
        .pageSize(4)
        .defaultPage(3)
        .on('page', (page) => `page ${page}`),
    );
    total = 8;
    rerender();
    await until(() => messages.length);
    expect(messages).to.eql(['page 2']);
  });

  it('shows a negative zero as zero', () => {
    show(() => table.rows([{ id: 'a', name: 'Ann', age: -0 }]));
    expect(texts(1)).to.eql(['0']);
  });

  it('selects ranges that grow and shrink', async () => {
    const { messages } = show(() => table.selectable().on('select', (keys) => keys.join('')));
    await click(byRole('checkbox', 'Select Émile'));
    expect(byRole('checkbox', 'Select all').ariaChecked).to.equal('mixed');
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp', 'Control+a');
    await click(byRole('checkbox', 'Select all'));
    expect(messages).to.eql(['b', 'bc', 'bcd', 'bc', 'bcad', '']);
  });

  for (const [dir, on] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`follows the grid keys (${dir})`, async () => {
      show(() => html.div().dir(dir).add(table));
      header('Name').focus();
      const seen = [];
      for (const key of [
        'ArrowDown',
        on,
        on,
        'PageDown',
        'Home',
        'PageUp',
        'Control+End',
        'Control+Home',
      ]) {
        await press(key);
        seen.push(focused());
      }
      expect(seen).to.eql(['Room 10', '30', '30', '100', 'Zoe', 'Room 10', '100', 'Name']);
    });

    it(`resizes by drag and key, and pins a column (${dir})`, async () => {
      const wide = [
        { ...columns[1], width: 900 },
        { ...columns[0], width: 100, pinned: 'start' },
      ];
      const { messages } = show(() =>
        html
          .div()
          .dir(dir)
          .style(css().width('400px'))
          .add(table.columns(wide).on('resize', ({ width }) => `${width}`)),
      );
      const [x, y] = positionOf(header('Name').lastElementChild);
      const sign = dir === 'ltr' ? 1 : -1;
      await mouseDown([x, y]);
      await mouseUp([x + 50 * sign, y]);
      header('Name').focus();
      await press(`Shift+${on}`);
      expect([messages, header('Name').ariaSort]).to.eql([['150', '166'], null]);
      const before = box(cell('Zoe')).x;
      byRole('grid').scrollLeft = 200 * sign;
      expect([byRole('grid').scrollLeft, box(cell('Zoe')).x]).to.eql([200 * sign, before]);
    });
  }

  it('gives the arrow keys to an input in a cell, and is otherwise one tab stop', async () => {
    const note = {
      id: 'note',
      label: 'Note',
      cell: (row) => Entry.build().label(row.name).defaultValue('abc'),
    };
    show(() => [table.columns([columns[0], note]), html.button().add('After')]);
    await click(cell('Émile'));
    await press('ArrowRight', 'Enter', 'End', 'ArrowLeft', 'ArrowLeft');
    const input = byRole('textbox', 'Émile');
    expect([document.activeElement === input, input.selectionStart]).to.eql([true, 1]);
    await press('ArrowDown', 'Escape', 'ArrowLeft');
    expect(focused()).to.equal('Émile');
    await press('Tab');
    expect(focused()).to.equal('After');
  });

  it('sends the messages of a cell to its parent, and keeps the focus when the row goes', async () => {
    let rows = people;
    const remove = (row) =>
      html
        .button()
        .add('Remove')
        .on('click', () => ((rows = rows.filter((other) => other !== row)), row.id));
    const { messages } = show(() =>
      table
        .rows(rows)
        .columns([columns[0], { id: 'x', label: 'X', cell: remove }])
        .on('activate', (row) => row.name),
    );
    await click(allByRole('button', 'Remove')[1]);
    await press('ArrowLeft', 'Enter');
    expect(messages).to.eql(['b', 'Room 9']);
  });

  it('is as tall as its rows would be', () => {
    show(() => table.rows(many(1000)).selectable());
    expect(box(allByRole('rowgroup')[1]).height).to.equal(1000 * box(allByRole('row')[1]).height);
  });

  for (const height of [20, 400]) {
    it(`reaches all of 100,000 rows with under 100 nodes (content of ${height}px)`, async () => {
      const tall = css().height(`${height}px`);
      const rows = many(100_000);
      show(() =>
        table
          .rows(rows)
          .columns([{ ...columns[0], cell: (row) => html.div().style(tall).add(row.name) }]),
      );
      const grid = byRole('grid');
      const inView = (name) =>
        allByRole('gridcell', name).some(
          (found) =>
            box(found).bottom <= box(grid).bottom + 1 &&
            box(found).top >= box(header('Name')).bottom - 1,
        );
      await click(cell('Row 0'));
      grid.scrollTop = grid.scrollHeight;
      await until(() => inView('Row 99999'));
      expect([focused(), allByRole('row').length < 100, grid.scrollHeight < 8e6]).to.eql([
        'Row 0',
        true,
        true,
      ]);
      expect(box(header('Name')).top).to.equal(box(grid).top);
      for (const [key, name] of [
        ['ArrowDown', 'Row 1'],
        ['Control+End', 'Row 99999'],
        ['ArrowUp', 'Row 99998'],
      ]) {
        await press(key);
        await until(() => focused() === name && inView(name));
      }
    });
  }

  it('exports what passes the filter, in order and from every page', () => {
    class Holder extends Element {
      held = table
        .filter('room')
        .defaultSort({ key: 'name', direction: 'ascending' })
        .pageSize(1)
        .init(this.orders);
      view() {
        return this.held;
      }
    }
    const app = start(Holder, stage());
    afterTest(() => app.dispose());
    expect(app.element.held.toCsv()).to.equal('Name,Age\r\nRoom 9,4\r\nRoom 10,30\r\n');
  });

  it('passes axe in every theme, full, loading and empty', async () => {
    const full = (name) =>
      table.label(name).selectable().defaultSelection(['a']).pageSize(2).exportName('a.csv');
    expect(await violationsInThemes((name) => [full(name), table.rows([]).loading()])).to.eql([]);
  }).timeout(30_000);
});
