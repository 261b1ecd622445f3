import { atom, Element, start } from 'tansy-ui/core';
import { each } from 'tansy-ui/html';
import { type Action, makeRows, type Row } from './table.js';
import { pageView, rowView } from './tansy-views.js';

class KeyedTable extends Element<Action> {
  rows = atom<readonly Row[]>([]);
  selected = atom(0);

  update(action: Action) {
    const { rows, selected } = this;
    this.orders.skipRender();
    if (typeof action === 'object') {
      if (action.type === 'select') selected.set(action.id);
      else rows.update((all) => all.filter((row) => row.id !== action.id));
    } else if (action === 'add') rows.update((all) => [...all, ...makeRows(1000)]);
    else if (action === 'swaprows') rows.update((all) => all.with(1, all[998]!).with(998, all[1]!));
    else if (action === 'update')
      rows.update((all) =>
        all.map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !!!` })),
      );
    else {
      rows.set(makeRows({ run: 1000, runlots: 10_000, clear: 0 }[action]));
      selected.set(0);
    }
  }

  view() {
    const { rows, selected } = this;
    return pageView(
      each(
        rows,
        (row) => row.id,
        (row) => rowView(row.id, row.label, row.id === selected.peek()),
        { watch: (row) => row.id === selected.get() },
      ),
    );
  }
}

/** Runs the table from atoms, which the list follows without the view around it. */
export function show(target: HTMLElement): void {
  start(KeyedTable, target);
}
