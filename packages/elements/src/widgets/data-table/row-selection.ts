import type { Controlled } from '@tansy/core';
import { cached } from './row-model.js';
import { coverage, keysBetween, type RowKey, withKeys } from './selection.js';

/** A table's selected rows, and the row that a Shift range starts from. */
export class RowSelection {
  readonly #state: Controlled<readonly RowKey[] | null>;
  readonly #emit: (keys: RowKey[]) => void;
  readonly #set = cached<ReadonlySet<RowKey>>();
  readonly #coverage = cached<boolean | 'mixed'>();
  #anchor: RowKey | undefined;
  /** What the last range took in, so that the next one from the same anchor can be shorter. */
  #range: readonly RowKey[] = [];

  constructor(state: Controlled<readonly RowKey[] | null>, emit: (keys: RowKey[]) => void) {
    this.#state = state;
    this.#emit = emit;
  }

  get keys(): readonly RowKey[] {
    return this.#state.get() ?? [];
  }

  get set(): ReadonlySet<RowKey> {
    return this.#set([this.#state.get()], () => new Set(this.keys));
  }

  covers(keys: readonly RowKey[]): boolean | 'mixed' {
    return this.#coverage([this.set, keys], () => coverage(this.set, keys));
  }

  #change(keys: RowKey[]): void {
    if (keys.length === this.set.size && keys.every((key) => this.set.has(key))) return;
    this.#state.set(keys);
    this.#emit(keys);
  }

  /** Has the next range start at a row. */
  anchorAt(key: RowKey | undefined): void {
    this.#anchor = key;
    this.#range = [];
  }

  toggle(key: RowKey): void {
    this.anchorAt(key);
    this.#change(withKeys(this.keys, [key], !this.set.has(key)));
  }

  /** Selects from the anchor, or else `from`, to `key`, among the rows that show. */
  extend(shown: readonly RowKey[], key: RowKey, from = key): void {
    if (!shown.includes(this.#anchor!)) this.anchorAt(from);
    const rest = withKeys(this.keys, this.#range, false);
    this.#range = keysBetween(shown, this.#anchor, key);
    this.#change(withKeys(rest, this.#range, true));
  }

  setAll(shown: readonly RowKey[], on: boolean): void {
    this.anchorAt(undefined);
    this.#change(withKeys(this.keys, shown, on));
  }
}
