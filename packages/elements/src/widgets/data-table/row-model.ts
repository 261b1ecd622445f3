import type { CellText } from './cell-text.js';
import type { Column } from './column.js';
import { matcher, searchText } from './filtering.js';
import type { RowKey } from './selection.js';
import { sortedIndexes, type TableSort } from './sorting.js';

const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => Object.is(item, b[at]));

/** A slot for one result, which is made again only when what it depends on differs. */
export function cached<Value>(): (deps: readonly unknown[], make: () => Value) => Value {
  let last: { deps: readonly unknown[]; value: Value } | undefined;
  return (deps, make) => {
    if (!last || !same(deps, last.deps)) last = { deps, value: make() };
    return last.value;
  };
}

/** What decides which rows show. */
export interface RowQuery<Row> {
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly sort: TableSort | null;
  readonly filter: string;
  readonly locale: string | undefined;
  readonly text: CellText;
}

/** Sorts and filters rows, as indexes, and repeats only the steps whose input has changed. */
export class RowModel<Row> {
  readonly #values = cached<unknown[]>();
  readonly #stable = cached<unknown[]>();
  readonly #distinct = cached<unknown[]>();
  readonly #sorted = cached<number[]>();
  readonly #texts = cached<string[]>();
  readonly #filtered = cached<number[]>();

  #order({ rows, columns, sort, locale }: RowQuery<Row>): number[] {
    const column = columns.find(({ id }) => id === sort?.key);
    const read = column?.sortBy ?? column?.value;
    if (!sort || !read) return this.#sorted([rows.length], () => [...rows.keys()]);
    // New columns, or an edit in another column, give the same values and so need no sorting.
    const fresh = this.#values([rows, read], () => rows.map((row) => read(row)));
    const values = this.#stable([fresh], () => this.#distinct(fresh, () => fresh));
    const { direction } = sort;
    return this.#sorted([values, direction, locale], () =>
      sortedIndexes(values, direction, locale),
    );
  }

  /** The indexes of the rows that pass the filter, in order. */
  indexes(query: RowQuery<Row>): number[] {
    const { rows, columns, filter, locale, text } = query;
    const order = this.#order(query);
    if (!filter.trim()) return order;
    // By name, since columns that are written in a view are new at each of its renders.
    const names = columns.map(({ id, filterable }) => filterable !== false && id);
    const texts = this.#texts([rows, locale, ...names], () =>
      rows.map((row) => searchText(row, columns, text)),
    );
    return this.#filtered([order, texts, filter], () => {
      const matches = matcher(filter);
      return order.filter((index) => matches(texts[index]!));
    });
  }
}

/** A row's `id`, if that can be a key. */
export function idOf(row: unknown): RowKey | undefined {
  const id = (row as { id?: unknown } | null)?.id;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}
