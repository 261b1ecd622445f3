import type { PropDeclarations } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { LocaleProps } from '../../i18n/language.js';
import { type Size, SIZES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import type { TableColumn } from './column.js';
import { type CsvOptions, SEPARATORS } from './csv.js';
import type { RowKey } from './selection.js';
import type { TableSort } from './sorting.js';

/** The row of a table that was given no type. */
// oxlint-disable-next-line typescript/no-explicit-any -- an interface does not fit a record of `unknown`
export type AnyRow = Record<string, any>;

/** The props of a DataTable. */
export interface DataTableProps<Row = AnyRow, Msg = never> extends WidgetProps, LocaleProps {
  /** Names it for assistive technology. */
  label: string;
  /** The data. To change it, give a new array. */
  rows: readonly Row[];
  /** What to show of each row: `{ key, label }` and more. */
  columns: readonly TableColumn<Row, Msg>[];
  /** What identifies a row. By default its `id`, or else its index. */
  rowKey?: (row: Row) => RowKey;
  /** The order, or `null` for that of `rows`. Inline, giving it makes the parent its owner. */
  sort?: TableSort | null;
  /** The order that it starts with. */
  defaultSort?: TableSort | null;
  /** Shows only the rows that have every word of this text. */
  filter?: string;
  /** Gives each row a checkbox. */
  selectable?: boolean;
  /** The keys of the selected rows. Inline, giving it makes the parent its owner. */
  selection?: readonly RowKey[] | null;
  /** The keys that start selected. */
  defaultSelection?: readonly RowKey[] | null;
  /** Shows this many rows at a time. Without it, all rows scroll. */
  pageSize?: number;
  /** The current page, from 1. Inline, giving it makes the parent its owner. */
  page?: number;
  /** The page that it starts at. */
  defaultPage?: number;
  /** How many rows a server has. With it, `rows` is the current page, already sorted and filtered. */
  total?: number;
  /** Says that rows are on their way. Those that it has stay. */
  loading?: boolean;
  /** What shows when there are no rows. */
  empty?: Child;
  /** A file name. With it, a button saves the rows that pass the filter as CSV. */
  exportName?: string;
  /** What stands between the fields of that file. A comma by default. */
  exportSeparator?: CsvOptions['separator'];
  /** How tall it grows before its rows scroll, in pixels or as a CSS length. */
  maxHeight?: number | string;
  /** The height of its rows. */
  size?: Size;
}

/** A new value for one property of a row. An emptied control may give `null`. */
export type TableEdit<Row> = {
  [Key in keyof Row & string]: { row: Row; key: Key; value: Row[Key] | null };
}[keyof Row & string];

/** The events of a DataTable. */
export interface DataTableEvents<Row = AnyRow> {
  /** The user chose another order. */
  sort: TableSort | null;
  /** The user changed which rows are selected. It gives their keys. */
  select: RowKey[];
  /** The user chose another page, or a new order or filter went back to the first. */
  page: number;
  /** The user edited a cell. It shows the value when the parent gives new `rows`. */
  edit: TableEdit<Row>;
  /** The user pressed Enter or double-clicked on a cell that has no editor or control. */
  activate: Row;
  /** The user changed the width of a column, in pixels. */
  resize: { key: string; width: number };
}

/** The kinds of {@link DataTableProps}. */
export const dataTableProps = {
  ...widgetProps,
  locale: 'string',
  label: 'string',
  rows: 'object',
  columns: 'object',
  rowKey: 'object',
  sort: 'object',
  defaultSort: 'object',
  filter: 'string',
  selectable: 'boolean',
  selection: 'object',
  defaultSelection: 'object',
  pageSize: 'number',
  page: 'number',
  defaultPage: 'number',
  total: 'number',
  loading: 'boolean',
  empty: 'content',
  exportName: 'string',
  exportSeparator: SEPARATORS,
  maxHeight: 'auto',
  size: SIZES,
} as const satisfies PropDeclarations<DataTableProps>;
