import type { Child } from '@tansy/html';

/** The props builder of a control that can hold a `Value`, such as `Entry.build()`. It needs no label. */
interface CellEditor<Value> {
  readonly bind: (binding: { get(): Value; set(value: unknown): void }) => unknown;
}

interface CommonColumn<Row, Msg> {
  /** The text of its header. */
  readonly label: string;
  /** Hides that text from sight, but not from assistive technology. */
  readonly labelHidden?: boolean;
  /** In pixels. Columns without one share the room that is left. */
  readonly width?: number;
  /** By default numbers are at the end, and all else at the start. */
  readonly align?: 'start' | 'center' | 'end';
  /** Puts it at one side, where it stays while the others scroll. */
  readonly pinned?: 'start' | 'end';
  /** `false` keeps the user from sorting by it. */
  readonly sortable?: boolean;
  /** `false` keeps `filter` from looking in it. */
  readonly filterable?: boolean;
  /** `false` keeps the user from changing its width. */
  readonly resizable?: boolean;
  /** What to sort by, in place of the value. */
  readonly sortBy?: (row: Row) => unknown;
  /** Draws a cell. Its messages go to the Element that wrote the table. */
  readonly cell?: (row: Row) => Child<Msg>;
}

interface KeyColumn<Row, Key extends keyof Row, Msg> extends CommonColumn<Row, Msg> {
  /** The property of a row that it shows. */
  readonly key: Key;
  /** The text for a value that is not empty. */
  readonly format?: (value: NonNullable<Row[Key]>, row: Row) => string;
  /** The control that edits a cell in place. */
  readonly editor?: CellEditor<NonNullable<Row[Key]>>;
  /** What is wrong with an edited value, if anything. An emptied control may give `null`. */
  readonly validate?: (value: Row[Key] | null, row: Row) => string | undefined;
}

interface ComputedColumn<Row, Msg> extends CommonColumn<Row, Msg> {
  readonly key?: undefined;
  /** Names a column that shows no one property. */
  readonly id: string;
  /** What it shows, sorts, filters and exports. Without this it has only its `cell`. */
  readonly value?: (row: Row) => unknown;
}

/** One column of a DataTable. `Msg` is what its `cell` may send. */
export type TableColumn<Row, Msg = never> =
  | { [Key in keyof Row & string]: KeyColumn<Row, Key, Msg> }[keyof Row & string]
  | ComputedColumn<Row, Msg>;

/** A column of either kind, as the table works with it. */
export interface Column<Row> extends CommonColumn<Row, unknown> {
  readonly id: string;
  readonly value?: (row: Row) => unknown;
  readonly format?: (value: unknown, row: Row) => string;
  readonly editor?: unknown;
  readonly validate?: (value: unknown, row: Row) => string | undefined;
}

/** Checks the columns, and gives each its `id` and `value`. */
export function resolveColumns<Row>(given: readonly TableColumn<Row, unknown>[]): Column<Row>[] {
  const seen = new Set<string>();
  return (given as readonly (Column<Row> & { key?: keyof Row & string })[]).map((column) => {
    const { key, label } = column;
    const id = key ?? column.id;
    if (id === undefined) {
      throw new Error(`DataTable: the column "${label}" has no key. Give it a key, or an id.`);
    }
    if (seen.has(id)) {
      throw new Error(`DataTable: two columns are called "${id}". Give one an id and a value.`);
    }
    seen.add(id);
    return key === undefined ? column : { ...column, id, value: (row) => row[key] };
  });
}

/** Whether a cell has nothing to show. Zero and `false` are something. */
export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value instanceof Date ? +value : value);
}
