import { atom, batch, computed } from '@tansy/core';
import { show } from '@tansy/html/internal';
import type { FormState } from './form-state.js';
import type { FormList } from './form.types.js';
import { movedPath } from './paths.js';
import { perRequest } from './per-request.js';

/** The keys of the items of each list, by its path. */
export type ListKeys = Map<string, readonly number[]>;

const NO_KEYS: readonly number[] = [];
/** For each form's lists, the last key given. A server and its browser count alike. */
const lastKeys = new WeakMap<ListKeys, number>();

function nextKey(allKeys: ListKeys): number {
  const key = (lastKeys.get(allKeys) ?? Math.max(0, ...[...allKeys.values()].flat())) + 1;
  lastKeys.set(allKeys, key);
  return key;
}

/** The list at a path of a form. */
export function makeList(state: FormState, path: string, shared: ListKeys): FormList<unknown> {
  const itemsOf = (value: unknown): unknown[] => (value ?? []) as unknown[];
  const moves = atom(0);
  const keys = computed(() => {
    const { length } = itemsOf(state.values.at(path));
    const allKeys = perRequest(shared);
    const known = allKeys.get(path) ?? [];
    moves.get();
    if (known.length === length) return known.length ? known : NO_KEYS;
    allKeys.set(
      path,
      Array.from({ length }, (_, index) => known[index] ?? nextKey(allKeys)),
    );
    return allKeys.get(path)!;
  });

  /** `change` rearranges the list's indexes, in which -1 stands for `added`. */
  function rearrange(
    indexes: number[],
    limit: number,
    change: (order: number[]) => void,
    added?: unknown,
  ): void {
    const items = itemsOf(state.values.peek(path));
    const wrong = indexes.find(
      (at) => !Number.isInteger(at) || at < 0 || at >= items.length + limit,
    );
    if (wrong !== undefined) {
      throw new RangeError(
        `The list ${show(path)} has no index ${wrong}: it has ${items.length} items.`,
      );
    }
    const order = [...items.keys()];
    const old = keys.peek();
    change(order);
    // Lists inside the items move with them.
    const allKeys = perRequest(shared);
    const entries = [...allKeys];
    allKeys.clear();
    for (const [at, each] of entries) {
      const to = movedPath(at, path, order);
      if (to !== undefined) allKeys.set(to, each);
    }
    allKeys.set(
      path,
      order.map((from) => old[from] ?? nextKey(allKeys)),
    );
    batch(() => {
      state.moveItems(path, order);
      moves.update((count) => count + 1);
      state.values.set(
        path,
        order.map((from) => (from < 0 ? added : items[from])),
      );
    });
  }

  return {
    keys: keys.get,
    add(item, index = itemsOf(state.values.peek(path)).length) {
      rearrange([index], 1, (order) => order.splice(index, 0, -1), item);
    },
    remove: (index) => rearrange([index], 0, (order) => order.splice(index, 1)),
    move: (from, to) =>
      rearrange([from, to], 0, (order) => order.splice(to, 0, ...order.splice(from, 1))),
  };
}
