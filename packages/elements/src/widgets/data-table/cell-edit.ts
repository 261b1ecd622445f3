import { atom } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { Binding } from '../../shared/control/field.props.js';
import { ownProblem } from '../../shared/control/own-problem.js';
import { tidied } from './cell-text.js';
import type { Column } from './column.js';
import type { RowKey } from './selection.js';

/** What the builder of every form control has. */
interface Control {
  label(label: string): Control;
  labelHidden(): Control;
  size(size: 'small'): Control;
  bind(binding: Binding<unknown>): Child<unknown>;
}

/** One cell while it is being edited. `finish` asks the table to take the value. */
export class CellEdit<Row> {
  readonly key: RowKey;
  /** Its row, as the table last had it. */
  row: Row;
  readonly column: Column<Row>;
  readonly #first: unknown;
  readonly #draft;
  readonly #problem = atom<string | undefined>(undefined);
  readonly #binding: Binding<unknown>;
  /** The cell, while the editor is in it. */
  box: HTMLElement | undefined;

  constructor(key: RowKey, row: Row, column: Column<Row>, finish: () => void) {
    this.key = key;
    this.row = row;
    this.column = column;
    this.#first = tidied(column.value!(row)) ?? null;
    this.#draft = atom(this.#first);
    this.#binding = {
      get: () => this.#draft.get(),
      set: (value) => {
        this.#draft.set(value);
        this.#problem.set(undefined);
        // A choice from a list or a month is the whole edit.
        if (this.box?.querySelector('button[role=combobox], [popover]:focus-within')) finish();
      },
      error: () => this.#problem.get(),
      attach: (root) => {
        this.box = root;
        return () => (this.box = undefined);
      },
      leave: finish,
    };
  }

  get value(): unknown {
    return this.#draft.get();
  }

  get changed(): boolean {
    return !Object.is(this.value, this.#first) && !(this.#first === null && this.value === '');
  }

  /** Whether the value may be taken. If not, the control says why. */
  check(): boolean {
    const problem =
      (this.box && ownProblem(this.box)) ??
      (this.changed ? this.column.validate?.(this.value, this.row) : undefined);
    this.#problem.set(problem);
    return !problem;
  }

  view(): Child<unknown> {
    const control = this.column.editor as Control;
    return control.label(this.column.label).labelHidden().size('small').bind(this.#binding);
  }
}
