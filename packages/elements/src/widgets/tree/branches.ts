import { controlled } from '@tansy/core';
import { show } from '@tansy/html/internal';
import { warnOfBranch } from '#dev/elements';
import { lastResult } from '../../shared/base/last-result.js';
import { act, type Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { type Filtered, filterNodes } from './filter.js';
import { flatten, isBranch, type TreeItem, type TreeNode, visibleOf } from './nodes.js';
import type { TreeEvents, TreeProps } from './tree.props.js';

/** What a Tree's helpers need of it. */
export type Owner = Pick<Widget<TreeProps, TreeEvents>, 'props' | 'orders'>;

const NONE: readonly never[] = [];

/** Which items of a Tree are there to be seen: what has loaded, passes the filter and is open. */
export class Branches {
  readonly #owner: Owner;
  readonly #arrived: () => void;
  readonly #expanded;
  #loaded: ReadonlyMap<string, readonly TreeItem[]> = new Map();
  readonly #loads = new Map<string, 'loading' | 'failed'>();
  /** The branches that a filter opened and the user then closed. */
  #shut: { filter: string; values: readonly string[] } = { filter: '', values: NONE };

  // A scroll renders again, and must not walk the whole tree each time.
  readonly #nodesOf = lastResult(flatten);
  readonly #filteredOf = lastResult(filterNodes);
  readonly #rowsOf = lastResult(visibleOf);
  readonly #placesOf = lastResult(
    (rows: readonly TreeNode[]) => new Map(rows.map(({ item }, at) => [item.value, at])),
  );
  readonly #openOf = lastResult(
    (expanded: readonly string[], leading: ReadonlySet<string>, shut: readonly string[]) => {
      const open = new Set([...expanded, ...leading]);
      for (const value of shut) open.delete(value);
      return open;
    },
  );

  /** `arrived` runs in the update that takes a branch's children. */
  constructor(owner: Owner, arrived: () => void) {
    this.#arrived = arrived;
    this.#owner = owner;
    this.#expanded = controlled(owner, 'expanded', 'defaultExpanded', NONE);
  }

  /** Every node. */
  get all(): readonly TreeNode[] {
    return this.#nodesOf(this.#owner.props.items ?? NONE, this.#loaded);
  }

  /** The index of each row in sight, by its value. */
  get places(): ReadonlyMap<string, number> {
    return this.#placesOf(this.rows);
  }

  /** The filter's text, which is empty if there is none. */
  get filter(): string {
    const filter = this.#owner.props.filter ?? '';
    if (typeof filter === 'string') return filter.trim();
    throw new TypeError(`Tree: filter (${show(filter)}) is no text. Give the words to look for.`);
  }

  get filtered(): Filtered {
    return this.#filteredOf(this.all, this.filter);
  }

  get #open(): ReadonlySet<string> {
    const { filter } = this;
    if (filter !== this.#shut.filter) this.#shut = { filter, values: NONE };
    return this.#openOf(this.#expanded.get() ?? NONE, this.filtered.leading, this.#shut.values);
  }

  /** The nodes that have a row. */
  get rows(): readonly TreeNode[] {
    return this.#rowsOf(this.filtered.nodes, this.#open);
  }

  loadOf({ item }: TreeNode): 'loading' | 'failed' | undefined {
    return this.#loads.get(item.value);
  }

  isOpen(node: TreeNode): boolean {
    return isBranch(node) && this.#open.has(node.item.value) && this.loadOf(node) !== 'failed';
  }

  /** Opens or closes branches. Those that a filter holds open are no part of `expanded`. */
  setOpen(nodes: readonly TreeNode[], open: boolean): void {
    const before = new Set(this.#expanded.get());
    const next = new Set(before);
    const shut = new Set(this.#shut.values);
    for (const { item } of nodes.filter(isBranch)) {
      const { value } = item;
      if (this.#loads.get(value) === 'failed') this.#loads.delete(value);
      if (this.filtered.leading.has(value)) shut[open ? 'delete' : 'add'](value);
      else next[open ? 'add' : 'delete'](value);
    }
    this.#shut.values = shut.size ? [...shut] : NONE;
    if (next.size === before.size) return;
    this.#expanded.set([...next]);
    this.#owner.orders.emit('expand', [...next]);
  }

  /** Starts to load a lazy item if it is open, however it came to be so, or else is `needed`. */
  load({ item, children }: TreeNode, needed = false): void {
    const { orders, props } = this.#owner;
    const { load } = props;
    const { value } = item;
    if (!load || children || !item.lazy || this.#loads.has(value)) return;
    if (!needed && !this.#open.has(value)) return;
    orders.send(act('load', () => this.#loads.set(value, 'loading')));
    const arrive = (items: readonly TreeItem[]): WidgetMsg => {
      if (!Array.isArray(items))
        throw new TypeError(`It gave ${show(items)}. Give an array, which may be empty.`);
      // Once it is kept, an answer that repeats a value would fail every render.
      flatten(this.#owner.props.items, new Map(this.#loaded).set(value, items));
      return act('loaded', () => {
        this.#loads.delete(value);
        this.#loaded = new Map(this.#loaded).set(value, items);
        this.#arrived();
      });
    };
    const onError = (error: unknown): WidgetMsg => {
      warnOfBranch(value, error);
      return act('failed', () => this.#loads.set(value, 'failed'));
    };
    orders.perform(async (signal) => arrive(await load(item, signal)), { key: value, onError });
  }
}
