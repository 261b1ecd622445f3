import { type Child, each } from '@tansy/html';

/**
 * A keyed list, each row of which is given as its key and then all that it shows. `view` runs only when
 * one of those has changed. A user may change an item in place, so give its fields as well.
 */
export function eachRow<Row extends readonly [key: unknown, ...unknown[]], Msg>(
  rows: readonly Row[],
  view: (row: Row) => Child<Msg>,
): Child<Msg> {
  return each(
    rows.map(([key]) => key),
    (key) => key,
    (_, at) => view(rows[at]!),
    { watch: (_, at) => rows[at] },
  ) as Child<Msg>;
}
