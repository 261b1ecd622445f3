import { type Child, memo } from '@tansy/html';

/**
 * What `eachRow` gives, for a list that draws too few rows to repay the code with which `each` clones
 * them. A row is its key and then all that it shows, and `view` runs only when one of those has changed.
 */
export function memoRows<Row extends readonly [key: unknown, ...unknown[]], Msg>(
  rows: readonly Row[],
  view: (row: Row) => Child<Msg>,
): Child<Msg> {
  return rows.map((row) => memo(row, () => view(row)).key(row[0])) as Child<Msg>;
}
