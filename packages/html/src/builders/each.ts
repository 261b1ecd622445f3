import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { list, type ListState } from '../render/list.js';
import { moldFor } from '../render/mold.js';
import { viewing } from '../render/scope.js';
import type { AnyChild, MessagesOf, Renderable } from './child.js';
import { DIRECTIVE } from './spec.js';
import { RecordView, View, Wrapped } from './view.js';

/** Options of {@link each}. */
export interface EachOptions<Item> {
  /**
   * All that a row shows beside its item and the atoms that it reads. Its view then runs only when
   * one of those has changed. An array is compared entry by entry.
   */
  watch?: ((item: Item, index: number) => unknown) | undefined;
}

type OfItem = ListState['view'];
type Items = Iterable<unknown> | { get(): Iterable<unknown> };

/** A list whose rows run on their own. */
export class ListView extends RecordView<ListState> {
  override [DIRECTIVE](): unknown {
    return list(this.$);
  }
}

/**
 * A keyed list that skips the rows which have not changed. `items` may be an atom, which the list then
 * follows without the view around it running.
 */
export function each<Item, Row extends AnyChild, Given = unknown>(
  items: Given & (Iterable<Item> | { get(): Iterable<Item> }),
  keyOf: (item: Item, index: number) => unknown,
  view: (item: Item, index: number) => Row,
  // A call that the next signature takes is then no match by its length, and gets one error.
  ...options: Given extends Iterable<unknown> ? [EachOptions<Item>] : [EachOptions<Item>?]
): Renderable<MessagesOf<Row>>;
/**
 * A keyed list. A row keeps its DOM, focus and state for as long as its key is in the list,
 * wherever it moves.
 */
export function each<Item, Row extends AnyChild>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => unknown,
  view: (item: Item, index: number) => Row,
): Renderable<MessagesOf<Row>>;
export function each(
  items: Items,
  keyOf: OfItem,
  view: OfItem,
  { watch }: EachOptions<unknown> = {},
): unknown {
  if (!isIterable(items)) {
    if (typeof items?.get !== 'function')
      throw fault(`each: ${show(items)} is no list.`, advice('Give an array, or an atom of one.'));
    // With no `watch`, a row may show anything of the view around it, whose every run makes a new one.
    const all: OfItem = (_, index) => (view.length > 1 ? [all, index] : all);
    const read = (): unknown[] => arrayOf(items.get());
    return new ListView({ items: read, keyOf, view, watch: watch ?? all, writer: viewing });
  }
  if (watch) {
    const array = arrayOf(items);
    return new ListView({ items: () => array, keyOf, view, watch, writer: viewing });
  }
  const rows: unknown[] = [];
  for (const item of items) {
    const key = keyOf(item, rows.length);
    const child: unknown = view(item, rows.length);
    rows.push(child instanceof View ? child.key(key) : new Wrapped({ key, child }));
  }
  // Not a bare array, which a lit-html template would show by position.
  return new Wrapped({ child: Object.assign(rows, { $mold: moldFor }) });
}

function isIterable(items: Items): items is Iterable<unknown> {
  return !!(items as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
}

function arrayOf(items: Iterable<unknown>): unknown[] {
  return Array.isArray(items) ? items : [...items];
}
