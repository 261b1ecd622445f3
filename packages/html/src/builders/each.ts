import type { AnyChild, MessagesOf, Renderable } from './child.js';
import { View, Wrapped } from './view.js';

/**
 * A keyed list. A row keeps its DOM, focus and state for as long as its key is in the list,
 * wherever it moves.
 */
export function each<Item, Row extends AnyChild>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => unknown,
  view: (item: Item, index: number) => Row,
): Renderable<MessagesOf<Row>> {
  const rows: unknown[] = [];
  for (const item of items) {
    const key = keyOf(item, rows.length);
    const child: unknown = view(item, rows.length);
    rows.push(child instanceof View ? child.key(key) : new Wrapped({ key, child }));
  }
  // Not a bare array, which a lit-html template would show by position.
  const list: unknown = new Wrapped({ child: rows });
  return list as Renderable<MessagesOf<Row>>;
}
