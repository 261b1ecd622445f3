import { type CellText, cellText } from './cell-text.js';
import { pinnedOrder } from './column-layout.js';
import { type Column, resolveColumns } from './column.js';
import type { DataTableProps } from './data-table.props.js';
import type { dataTableStrings } from './data-table.strings.js';
import { cached, idOf, RowModel } from './row-model.js';
import type { RowKey } from './selection.js';
import type { TableSort } from './sorting.js';

const NONE: readonly never[] = [];

/** What a table shows now. */
export interface Shown<Row> {
  readonly columns: readonly Column<Row>[];
  readonly text: CellText;
  /** The indexes in `rows` of all that pass the filter, in order. */
  readonly matching: readonly number[];
  /** The rows of this page, and their keys. */
  readonly rows: readonly Row[];
  readonly keys: readonly RowKey[];
  /** How many rows come before this page, and how many there are on all pages. */
  readonly offset: number;
  readonly count: number;
  readonly page: number;
  readonly pages: number;
  /** What the rows were chosen by: the sort, the filter and the page. */
  readonly query: string;
  /** Whether a server has rows that the table has not. */
  readonly partial: boolean;
  /** A row on any page, filtered out or not: the same object, or else the one with its key. */
  find(key: RowKey, row: Row): { key: RowKey; row: Row } | undefined;
}

/** Works out what a table shows from its props and state. Asking again is cheap. */
export class TableData<Row> {
  readonly #model = new RowModel<Row>();
  readonly #columns = cached<Column<Row>[]>();
  readonly #page = cached<{ rows: Row[]; keys: RowKey[] }>();

  shown(
    props: DataTableProps<Row, unknown>,
    state: { sort: TableSort | null; page: number; locale: string | undefined },
    strings: typeof dataTableStrings,
  ): Shown<Row> {
    const { rowKey, pageSize, total } = props;
    const { locale } = state;
    const rows = props.rows ?? NONE;
    if (pageSize !== undefined && !(Number.isInteger(pageSize) && pageSize > 0)) {
      throw new Error(
        `DataTable: pageSize (${pageSize}) is not a whole number above 0. Leave it out to show all rows.`,
      );
    }
    const columns = this.#columns([props.columns], () =>
      pinnedOrder(resolveColumns<Row>(props.columns ?? NONE)),
    );
    const text = cellText(locale, strings);
    const local = total === undefined;
    const sort = local ? state.sort : null;
    const filter = (local && props.filter) || '';
    const matching = this.#model.indexes({ rows, columns, sort, filter, locale, text });
    const count = total ?? matching.length;
    const pages = pageSize ? Math.max(1, Math.ceil(count / pageSize)) : 1;
    const page = Math.max(1, Math.min(Math.trunc(state.page) || 1, pages));
    const offset = (page - 1) * (pageSize ?? 0);
    const keyOf = (at: number): RowKey => (rowKey ?? idOf)(rows[at]!) ?? (local ? at : offset + at);
    const current = this.#page([rows, matching, offset, pageSize, local, rowKey], () => {
      const indexes = local && pageSize ? matching.slice(offset, offset + pageSize) : matching;
      return { rows: indexes.map((at) => rows[at]!), keys: indexes.map(keyOf) };
    });
    const find: Shown<Row>['find'] = (key, row) => {
      let at = rows.indexOf(row);
      if (at < 0) at = rows.findIndex((_, index) => keyOf(index) === key);
      return at < 0 ? undefined : { key: keyOf(at), row: rows[at]! };
    };
    const query = JSON.stringify([state.sort?.key, state.sort?.direction, props.filter, page]);
    const paging = { offset, count, page, pages, partial: !local };
    return { ...current, ...paging, columns, text, matching, query, find };
  }
}
