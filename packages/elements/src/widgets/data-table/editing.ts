import type { Orders } from '@tansy/core';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import { CellEdit } from './cell-edit.js';
import type { Column } from './column.js';
import type { Shown } from './table-data.js';

/** The Element that a table's edits run in. */
export interface EditOwner {
  readonly orders: Pick<Orders<WidgetMsg>, 'send' | 'afterRender'>;
}

/** The one edit that a table has open, from its start to its end, whatever becomes of its cell. */
export class Editing<Row> {
  current: CellEdit<Row> | undefined;
  /** Whether an editor was taken from under the user, whose next keys are not meant for another cell. */
  cutShort = false;
  readonly #owner: EditOwner;
  readonly #emit: (row: Row, key: string, value: unknown) => void;
  /** Where its row and its column last showed, and under which query. */
  #place = { row: 0, column: 0, query: '' };
  /** Once its cell has to go: `ending` until the value is judged, and `away` if that was refused. */
  #state: 'open' | 'ending' | 'away' = 'open';

  constructor(owner: EditOwner, emit: (row: Row, key: string, value: unknown) => void) {
    this.#owner = owner;
    this.#emit = emit;
  }

  start({ keys, rows }: Shown<Row>, row: number, column: Column<Row>): void {
    const edit: CellEdit<Row> = new CellEdit<Row>(keys[row]!, rows[row]!, column, () =>
      this.finish(edit),
    );
    this.current = edit;
    this.cutShort = false;
    this.#state = 'open';
  }

  drop(): void {
    this.current = undefined;
  }

  /** Ends an edit once its control has drawn its last change, and so knows whether that is valid. */
  finish(edit: CellEdit<Row>, then?: (done: boolean) => void): void {
    const { orders } = this.#owner;
    const end = act('edit', () => {
      if (this.current === edit && edit.check()) {
        this.drop();
        if (edit.changed) this.#emit(edit.row, edit.column.id, edit.value);
      }
      then?.(this.current !== edit);
    });
    orders.send(act('leave', () => orders.afterRender(() => orders.send(end))));
  }

  /** Has the control give up its text while it is still on the page. */
  #evict(edit: CellEdit<Row>): void {
    const { orders } = this.#owner;
    const leave = (): void => {
      this.cutShort = !!edit.box?.matches(':focus-within');
      if (this.cutShort)
        edit.box!.closest<HTMLElement>('[data-editing]')?.focus({ preventScroll: true });
      this.finish(edit, (done) => {
        if (!done && this.current === edit) this.#state = 'away';
      });
    };
    this.#state = 'ending';
    orders.send(act('evict', () => orders.afterRender(leave)));
  }

  /**
   * What a table shows, with the cell that is being edited kept in it. A row that other rows push
   * away stays until the user is done. In any other case the edit ends now.
   */
  keep(shown: Shown<Row>): Shown<Row> {
    const edit = this.current;
    if (!edit) return shown;
    const place = this.#place;
    let { rows, keys, columns } = shown;
    const row = keys.indexOf(edit.key);
    const column = columns.findIndex(({ id, editor }) => editor && id === edit.column.id);
    const found = rows[row] === edit.row ? edit : shown.find(edit.key, edit.row);
    if (found) edit.row = found.row;
    // With indexes for keys, a new row above gives this one's key to another.
    const renamed = found && found.key !== edit.key;
    if (row >= 0) Object.assign(place, { row, query: shown.query });
    if (column >= 0) place.column = column;
    const pushed = shown.query === place.query && (found || shown.partial);
    const stays = column >= 0 && !renamed && (row >= 0 || pushed);
    if (this.#state === 'away') {
      if (renamed) this.drop();
      if (row < 0 || !stays) return shown;
      this.#state = 'open';
    }
    if (!stays && this.#state === 'open') this.#evict(edit);
    if (row < 0) {
      rows = rows.toSpliced(place.row, 0, edit.row);
      keys = keys.toSpliced(place.row, 0, edit.key);
    }
    if (column < 0) {
      const others = columns.filter(({ id }) => id !== edit.column.id);
      columns = others.toSpliced(place.column, 0, edit.column);
    }
    return { ...shown, rows, keys, columns };
  }
}
