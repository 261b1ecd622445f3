import { Element, start } from 'tansy-ui/core';
import { each, memo } from 'tansy-ui/html';
import { type Action, apply, EMPTY, type Row } from './table.js';
import { pageView, rowView } from './tansy-views.js';

class KeyedTable extends Element<Action, { way: string | null }> {
  table = EMPTY;

  update(action: Action) {
    this.table = apply(this.table, action);
  }

  view() {
    const { rows, selected } = this.table;
    const { way } = this.props;
    const watch = (row: Row) => row.id === selected;
    const view = (row: Row) => rowView(row.id, row.label, row.id === selected);
    const memoView = (row: Row) => memo([row, row.id === selected], () => view(row));
    return pageView(
      each(
        rows,
        (row) => row.id,
        way === 'memo' ? memoView : view,
        way === 'watch' ? { watch } : {},
      ),
    );
  }
}

/** Runs the table from immutable state. The ways `watch` and `memo` pass over rows that have not changed. */
export function show(target: HTMLElement, way: string | null): void {
  start(KeyedTable, target, { props: { way } });
}
