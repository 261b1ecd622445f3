import { flush } from '@tansy/html/internal';
import { isComposing, isTab } from '../../shared/base/key-events.js';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import { controlsIn } from '../../shared/focus/controls-in.js';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import { RowWindow } from '../../shared/windowing/row-window.js';
import { ColumnLayout } from './column-layout.js';
import { Editing, type EditOwner } from './editing.js';
import { GridFocus } from './grid-focus.js';
import { type Cell, cellForKey } from './grid-keys.js';
import { isSortable } from './grid-view.js';
import type { RowSelection } from './row-selection.js';
import type { Shown } from './table-data.js';
import { enter, hearsComposition, isTyping, listenForComposition, takesText } from './typing.js';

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

/** What the keys and the pointer do in a table's grid. */
export class GridControl<Row> {
  readonly focus = new GridFocus();
  readonly layout = new ColumnLayout<Row>();
  readonly window: RowWindow;
  readonly editing: Editing<Row>;
  readonly #owner: EditOwner;
  readonly #host: GridHost<Row>;
  /** For the one cell that an input method can write to. */
  #listening: AbortController | undefined;

  constructor(owner: EditOwner, host: GridHost<Row>) {
    this.#owner = owner;
    this.#host = host;
    this.editing = new Editing(owner, (row, key, value) => host.edited(row, key, value));
    this.window = new RowWindow(owner, { row: 41, viewport: 540, header: true });
  }

  #moveTo(cell: Cell): void {
    this.editing.cutShort = false;
    this.focus.active = cell;
    if (cell.row >= 0) this.window.scrollTo(cell.row);
    this.#owner.orders.afterRender(() => this.focus.focus(this.layout.covered));
  }

  /** The control of the active cell that takes the focus first. */
  get #control(): HTMLElement | undefined {
    const { element } = this.focus;
    const controls = element ? controlsIn(element) : [];
    return controls.find((each) => each.matches('[type=radio]:checked')) ?? controls[0];
  }

  #enterCell(): boolean {
    const control = this.#control;
    if (control) enter(this.focus.element!, control);
    if (this.editing.current && control instanceof HTMLInputElement) control.select();
    return !!control;
  }

  /** Opens the editor of a cell, unless a refused edit has to be mended or dropped first. */
  #edit({ row, column: at }: Cell): boolean {
    const shown = this.#host.shown();
    const column = this.layout.columns[at]!;
    const edit = this.editing.current;
    if (edit?.key !== shown.keys[row] || edit?.column.id !== column.id) {
      const refused = edit?.box && controlsIn(edit.box)[0];
      refused?.focus();
      if (refused) return false;
      this.editing.start(shown, row, column);
    }
    this.window.scrollTo(row);
    this.focus.focus(this.layout.covered);
    return true;
  }

  /** Enter, or a double click. */
  #open(cell: Cell): void {
    if (this.layout.columns[cell.column]!.editor) {
      const { orders } = this.#owner;
      // A control draws again once it has found its language, which would undo the selection.
      const focus = act('enter', () => orders.afterRender(() => this.#enterCell()));
      if (this.#edit(cell)) orders.afterRender(() => orders.send(focus));
    } else if (!this.#enterCell()) this.#host.activated(this.#host.shown().rows[cell.row]!);
  }

  /** Draws the editor of the active cell before the event is over, and returns its control. */
  #openNow(): HTMLElement | undefined {
    if (this.editing.cutShort || !this.#isEditable(this.focus.active)) return undefined;
    let opened = false;
    this.#owner.orders.send(act('open', () => (opened = this.#edit(this.focus.active))));
    flush();
    return opened ? this.#control : undefined;
  }

  /** The browser itself writes the key, over the text of the control that has the focus by then. */
  #type(event: KeyboardEvent): void {
    const control = this.#openNow();
    if (control) enter(this.focus.element!, control);
    if (takesText(control)) return control.select();
    event.preventDefault();
    // A list looks for the option that starts with it.
    control?.dispatchEvent(new KeyboardEvent('keydown', event));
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
    const edit = target.closest('[data-editing]') && this.editing.current;
    if (key === 'Escape' || (key === 'F2' && !edit)) {
      const inPopup =
        target.matches('[aria-expanded=true]') ||
        this.focus.element?.contains(target.closest('dialog, [popover]'));
      if (inPopup || (event.defaultPrevented && !edit)) return undefined;
      return () => {
        if (edit) this.editing.drop();
        this.#moveTo(cell);
      };
    }
    const enters =
      !event.defaultPrevented &&
      (key === 'F2' ||
        (key === 'Enter' && !target.matches(shiftKey ? 'button, textarea' : 'button')));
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
      this.editing.finish(edit, (done) =>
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
    if (key === 'Escape') return this.editing.current && (() => this.editing.drop());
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

  #isEditable({ row, column }: Cell): boolean {
    return row >= 0 && !!this.layout.columns[column]?.editor;
  }

  /** Readies a cell that has just taken the focus for an input method. */
  #listen(element: HTMLElement): void {
    if (hearsComposition(element)) return;
    const { editing } = this;
    this.#listening?.abort();
    this.#listening = new AbortController();
    listenForComposition(
      element,
      {
        open: () => this.#openNow(),
        cancel: () => this.#owner.orders.send(act('cancel', () => editing.drop())),
        leave: () => editing.current && editing.finish(editing.current),
      },
      this.#listening.signal,
    );
  }

  /** For the grid's `.onMount()`. Nothing can be drawn inside a builder's own listener. */
  readonly followTyping = (grid: HTMLElement): (() => void) => {
    const onKey = (event: KeyboardEvent): void => {
      const cell = this.focus.cellOf(event);
      if (!cell || cell.inControl || !this.#isEditable(cell) || !isTyping(event)) return;
      if (event.defaultPrevented) return;
      if (!isComposing(event) || !hearsComposition(event.target as HTMLElement)) this.#type(event);
    };
    grid.addEventListener('keydown', onKey);
    return () => {
      grid.removeEventListener('keydown', onKey);
      this.#listening?.abort();
    };
  };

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
      this.editing.cutShort = false;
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
    const target = event.target as HTMLElement;
    // A link in a cell that takes text could not be followed.
    if (cell && !cell.inControl && this.#isEditable(cell) && !target.querySelector('a[href]'))
      this.#listen(target);
    if (!cell || (cell.row === active.row && cell.column === active.column)) return undefined;
    return act('focus', () => (this.focus.active = cell));
  };
}
