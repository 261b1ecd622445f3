import { advice, fault, show } from '@tansy/html/internal';
import type { IconSource } from '../../shared/icons/icon-view.js';
import { parseShortcut } from '../../shared/listbox/shortcut.js';

interface Labelled {
  readonly label: string;
  readonly icon?: IconSource;
  /** Lets the keys reach it, but not choose it. */
  readonly disabled?: boolean | undefined;
  /** The heading that it shares with the items next to it. */
  readonly group?: string | undefined;
}

/** An item that can be chosen. */
export interface MenuAction<Value> extends Labelled {
  /** What `select` gives. */
  readonly value: Value;
  /** Makes it an item that is on or off, or one of several in a group. */
  readonly type?: 'checkbox' | 'radio';
  /** Whether a checkbox or radio item is on. The parent changes it, in answer to `select`. */
  readonly checked?: boolean | undefined;
  /** Keys to show beside it, such as `Mod+S`. The menu does not listen for them. */
  readonly shortcut?: string;
  /** Marks an action that destroys something. */
  readonly tone?: 'danger';
  readonly items?: undefined;
}

/** An item that opens a menu of its own. */
export interface Submenu<Value> extends Labelled {
  readonly items: readonly MenuItem<Value>[];
}

/** One row of a Menu: an action, a submenu, or a line between them. */
export type MenuItem<Value = string> = MenuAction<Value> | Submenu<Value> | 'separator';

const MAX_DEPTH = 10;

/** Throws if `items` are not the items of a menu. */
export function checkItems(items: readonly MenuItem<unknown>[], depth = 1): void {
  if (!Array.isArray(items as unknown)) {
    throw fault(`Menu: items (${show(items)}) is no array.`, advice('Give [{ value, label }].'));
  }
  if (depth > MAX_DEPTH) {
    throw fault(
      `Menu: the items go over ${MAX_DEPTH} menus deep.`,
      advice('See that none holds itself.'),
      RangeError,
    );
  }
  for (const item of items) {
    if (item === 'separator') continue;
    if (typeof item?.label !== 'string' || (!item.items && item.value === undefined)) {
      throw fault(
        `Menu: ${show(item)} is no item.`,
        advice("Give { value, label }, { label, items } or 'separator'."),
      );
    }
    if (item.items) checkItems(item.items, depth + 1);
    else if (item.shortcut) parseShortcut('Menu', item.shortcut);
  }
}

/** The indexes of items, in runs that share a group. */
export function runsOf(
  items: readonly MenuItem<unknown>[],
): { group?: string | undefined; indexes: number[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  items.forEach((item, index) => {
    const group = (item !== 'separator' && item.group) || undefined;
    const last = runs.at(-1);
    if (last && last.group === group) last.indexes.push(index);
    else runs.push({ group, indexes: [index] });
  });
  return runs;
}
