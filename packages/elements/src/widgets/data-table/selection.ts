/** What identifies a row. */
export type RowKey = string | number;

/** A selection with `keys` put in or taken out. All others stay, even those that do not show. */
export function withKeys(
  selection: readonly RowKey[],
  keys: readonly RowKey[],
  on: boolean,
): RowKey[] {
  if (on) return [...new Set(selection.concat(keys))];
  const gone = new Set(keys);
  return selection.filter((key) => !gone.has(key));
}

/** The keys from `anchor` to `key`, either way round. Just `key`, if the anchor is not there. */
export function keysBetween(
  keys: readonly RowKey[],
  anchor: RowKey | undefined,
  key: RowKey,
): RowKey[] {
  const from = anchor === undefined ? -1 : keys.indexOf(anchor);
  const to = keys.indexOf(key);
  return from < 0 ? [key] : keys.slice(Math.min(from, to), Math.max(from, to) + 1);
}

/** Whether all, some or none of `keys` are selected. */
export function coverage(
  selected: ReadonlySet<RowKey>,
  keys: readonly RowKey[],
): boolean | 'mixed' {
  if (!selected.size || !keys.some((key) => selected.has(key))) return false;
  return keys.every((key) => selected.has(key)) || 'mixed';
}
