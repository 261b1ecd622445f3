import type { Orders } from '@tansy/core';
import { isComposing, isTab } from '../keyboard/key-events.js';
import { isRtl } from '../roving/arrow-keys.js';
import { controlsIn } from '../roving/controls-in.js';
import { act, type WidgetMsg } from '../widget/widget.js';
import { RowWindow } from '../windowing/row-window.js';
import { CellEdit } from './cell-edit.js';
import { ColumnLayout } from './column-layout.js';
import { GridFocus } from './grid-focus.js';
import { type Cell, cellForKey } from './grid-keys.js';
import { isSortable } from './grid-view.js';
import type { RowSelection } from './row-selection.js';
import type { Shown } from './table-data.js';

const RESIZE_STEP = 16;

/** What the keys and the pointer need of their table. */
export interface GridHost<Row> {
  shown(): Shown<Row>;
  /** Nothing, if rows cannot be selected. */
  selection(): RowSelection | undefined;
  sortBy(key: string): void;
  edited(row: Row, key: string, value: unknown): void;
  activated(row: Row): void;
  resized(key: string, width: number): void;
}

interface Owner {
  readonly orders: Pick<Orders<WidgetMsg>, 'send' | 'afterRender'>;
}

/** What the keys and the pointer do in a table's grid. */
export class GridControl<Row> {
  readonly focus = new GridFocus();
  readonly layout = new ColumnLayout<Row>();
  readonly window: RowWindow;
  edit: CellEdit<Row> | undefined;
  readonly #owner: Owner;
  readonly #host: GridHost<Row>;

  constructor(owner: Owner, host: GridHost<Row>) {
    this.#owner = owner;
    this.#host = host;
    this.window = new RowWindow(owner, { row: 41, viewport: 540, header: true });
  }

  #moveTo(cell: Cell): void {
    this.focus.active = cell;
    if (cell.row >= 0) this.window.scrollTo(cell.row);
    this.#owner.orders.afterRender(() => this.focus.focus(this.layout.covered));
  }

  #enterCell(): boolean {
    const { element } = this.focus;
    const controls = element ? controlsIn(element) : [];
    const control = controls.find((each) => each.matches('[type=radio]:checked')) ?? controls[0];
    control?.focus();
    if (this.edit && control instanceof HTMLInputElement) control.select();
    return !!control;
  }

  /** Ends an edit once its control has drawn its last change, and so knows whether that is valid. */
  #finish(edit: CellEdit<Row>, then?: (done: boolean) => void): void {
    const { orders } = this.#owner;
    const end = act('edit', () => {
      const { keys, rows } = this.#host.shown();
      const row = rows[keys.indexOf(edit.key)];
      if (this.edit === edit && (row === undefined || edit.check(row))) {
        this.edit = undefined;
        if (row !== undefined && edit.changed) this.#host.edited(row, edit.column.id, edit.value);
      }
      then?.(this.edit !== edit);
    });
    orders.send(act('leave', () => orders.afterRender(() => orders.send(end))));
  }

  /** Enter, or a double click. */
  #open({ row, column: at }: Cell): void {
    const { rows, keys } = this.#host.shown();
    const column = this.layout.columns[at]!;
    if (!column.editor) {
      if (!this.#enterCell()) this.#host.activated(rows[row]!);
      return;
    }
    if (this.edit?.key !== keys[row] || this.edit?.column.id !== column.id) {
      // An edit that was refused has to be mended or dropped first.
      const refused = this.edit?.box && controlsIn(this.edit.box)[0];
      if (refused) return refused.focus();
      const edit: CellEdit<Row> = new CellEdit<Row>(keys[row]!, rows[row]!, column, () =>
        this.#finish(edit),
      );
      this.edit = edit;
    }
    this.window.scrollTo(row);
    this.focus.focus(this.layout.covered);
    this.#owner.orders.afterRender(() => this.#enterCell());
  }

  /** Space, or a click: on a header, or on what selects a row. */
  #press({ row, column: at }: Cell, shift: boolean): void {
    const { keys } = this.#host.shown();
    const selection = this.#host.selection();
    const column = this.layout.columns[at];
    if (row >= 0) {
      if (shift) selection?.extend(keys, keys[row]!);
      else selection?.toggle(keys[row]!);
    } else if (!column) selection?.setAll(keys, selection.covers(keys) !== true);
    else if (isSortable(column)) this.#host.sortBy(column.id);
  }

  /** A control in a cell has every key but those that lead out of it. Shift+Enter may break a line. */
  #keyInControl(event: KeyboardEvent, cell: Cell): (() => void) | undefined {
    const { key, shiftKey } = event;
    const target = event.composedPath()[0] as Element;
    const edit = target.closest('[data-editing]') && this.edit;
    if (key === 'Escape') {
      const inPopup =
        target.matches('[aria-expanded=true]') ||
        this.focus.element?.contains(target.closest('dialog, [popover]'));
      if (inPopup || (event.defaultPrevented && !edit)) return undefined;
      return () => {
        if (edit) this.edit = undefined;
        this.#moveTo(cell);
      };
    }
    const enters =
      key === 'Enter' &&
      !event.defaultPrevented &&
      !target.matches(shiftKey ? 'button, textarea' : 'button');
    if (
      !edit ||
      !(enters || isTab(event)) ||
      target.closest('[popover]')?.closest('[data-editing]')
    )
      return undefined;
    const column = cell.column + (enters ? 0 : shiftKey ? -1 : 1);
    // Some controls read their text only as they lose the focus.
    this.focus.element?.focus({ preventScroll: true });
    return () =>
      this.#finish(edit, (done) =>
        done ? this.#moveTo({ ...this.focus.active, column }) : this.#enterCell(),
      );
  }

  #keyInCell(event: KeyboardEvent, cell: Cell): (() => void) | undefined {
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const { keys } = this.#host.shown();
    const selection = this.#host.selection();
    const column = this.layout.columns[cell.column];
    const grid = event.currentTarget as HTMLElement;
    const element = event.target as HTMLElement;
    const rtl = isRtl(grid);
    if (key === 'Escape') return this.edit && (() => (this.edit = undefined));
    if (key === ' ') return () => this.#press(cell, shiftKey);
    if (key === 'Enter' || key === 'F2') {
      if (cell.row >= 0 && column) return () => this.#open(cell);
      return key === 'Enter' ? () => this.#press(cell, shiftKey) : undefined;
    }
    if (command && key.toLowerCase() === 'a')
      return selection && (() => selection.setAll(keys, true));
    if (
      shiftKey &&
      cell.row < 0 &&
      column &&
      column.resizable !== false &&
      /^Arrow(Left|Right)$/.test(key)
    ) {
      const width =
        element.offsetWidth + ((key === 'ArrowLeft') === rtl ? RESIZE_STEP : -RESIZE_STEP);
      return () => this.#host.resized(column.id, this.layout.resize(column.id, width));
    }
    const page = Math.max(1, Math.floor(grid.clientHeight / element.offsetHeight) - 2);
    const shape = { rows: keys.length, columns: this.layout.columns.length, page, rtl };
    const to = cellForKey(key, command, cell, shape);
    if (!to) return undefined;
    return () => {
      if (!shiftKey || cell.row < 0) selection?.anchorAt(keys[to.row]);
      if (shiftKey && to.row !== cell.row && keys.length)
        selection?.extend(keys, keys[Math.max(0, to.row)]!, keys[cell.row]);
      if (command && key === 'Home') this.window.scrollTo(0);
      this.#moveTo(to);
    };
  }

  readonly onKey = (event: KeyboardEvent): WidgetMsg | undefined => {
    const cell = this.focus.cellOf(event);
    if (!cell || event.altKey || isComposing(event)) return undefined;
    const action = cell.inControl ? this.#keyInControl(event, cell) : this.#keyInCell(event, cell);
    if (action) event.preventDefault();
    return action && act('key', action);
  };

  readonly onClick = (event: MouseEvent): WidgetMsg | undefined => {
    const cell = this.focus.cellOf(event);
    if (!cell || cell.inControl) return undefined;
    const { shiftKey, ctrlKey, metaKey } = event;
    const presses =
      cell.row < 0 || !this.layout.columns[cell.column] || shiftKey || ctrlKey || metaKey;
    return act('click', () => {
      if (presses) this.#press(cell, shiftKey);
      else this.#host.selection()?.anchorAt(this.#host.shown().keys[cell.row]);
    });
  };

  /** A Shift press selects rows, and so should not select text. */
  readonly onPress = (event: MouseEvent): void => {
    if (!event.shiftKey || !this.#host.selection() || this.focus.cellOf(event)?.inControl !== false)
      return;
    event.preventDefault();
    (event.target as Element).closest<HTMLElement>('[data-column]')?.focus({ preventScroll: true });
  };

  readonly onDoubleClick = (event: MouseEvent): WidgetMsg | undefined => {
    const cell = this.focus.cellOf(event);
    if (!cell || cell.inControl || cell.row < 0 || !this.layout.columns[cell.column])
      return undefined;
    return act('open', () => this.#open(cell));
  };

  readonly onFocus = (event: FocusEvent): WidgetMsg | undefined => {
    const cell = this.focus.cellOf(event);
    const { active } = this.focus;
    if (!cell || (cell.row === active.row && cell.column === active.column)) return undefined;
    return act('focus', () => (this.focus.active = cell));
  };
}
