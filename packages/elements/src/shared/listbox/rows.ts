import type { ListOption, Options } from './option.js';

/** The options of one group, or those of none. */
export interface Section {
  readonly heading: string | undefined;
  /** The row of its first option. A heading has the row before. */
  readonly start: number;
  readonly size: number;
}

/** Options laid out as a list. A row that is `undefined` is a heading. */
export interface Rows<Value> {
  readonly rows: readonly (ListOption<Value> | undefined)[];
  readonly sections: readonly Section[];
}

/** Items by a key, in the order in which the keys first come. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  items.forEach((item) => {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}

/** Gathers options under their headings, each group where its first option was. */
export function rowsOf<Value>(options: Options<Value>): Rows<Value> {
  if (!options.some((option) => option.group)) {
    return { rows: options, sections: [{ heading: undefined, start: 0, size: options.length }] };
  }
  const rows: (ListOption<Value> | undefined)[] = [];
  const sections: Section[] = [];
  for (const [heading, members] of groupBy(options, (option) => option.group || undefined)) {
    if (heading) rows.push(undefined);
    sections.push({ heading, start: rows.length, size: members.length });
    for (const member of members) rows.push(member);
  }
  return { rows, sections };
}

/** The first enabled option from row `from` on, going by `step`, or -1. */
export function enabledFrom({ rows }: Rows<unknown>, from: number, step: number): number {
  for (let index = from; index >= 0 && index < rows.length; index += step) {
    if (rows[index] && !rows[index]!.disabled) return index;
  }
  return -1;
}
