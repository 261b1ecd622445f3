import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { fromWriter } from '@tansy/core/internal';
import { type Child, css, each, html } from '@tansy/html';
import { act, Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { type RowAlign, RowWindow } from '../../shared/windowing/row-window.js';
import { virtualListParts as parts } from './virtual-list.styles.js';

/** The props of a {@link VirtualList}. */
export interface VirtualListProps<Item = unknown, Msg = unknown> extends WidgetProps {
  /** Names the list for assistive technology. */
  label: string;
  /** All the items, however many. */
  items: readonly Item[];
  /** Shows one item, as tall as it likes. By default the item is its own text. */
  itemView?: (item: Item, index: number) => Child<Msg>;
  /** What identifies an item when the list changes. By default its index. */
  itemKey?: (item: Item) => unknown;
  /** The greatest height of the list, as a CSS length. */
  height?: string;
  /** An index to scroll to, whenever this changes or its item arrives. */
  reveal?: number;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type VirtualListOf<Item, Msg> = typeof VirtualList<Item, Msg> & object;

/** A long list that draws only the items in view: `VirtualList.build<Row>().label('Log').items(rows).itemView(…)`. */
export class VirtualList<Item = unknown, Msg = never> extends Widget<VirtualListProps<Item, Msg>> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    items: 'object',
    itemView: 'object',
    itemKey: 'object',
    height: { kind: 'string', default: '20rem' },
    reveal: 'number',
  } as const satisfies PropDeclarations<VirtualListProps>;

  /** Starts a props builder for items of one type, whose views send `Msg` to the parent. */
  static override build<Item = string, Msg = never>(): PropsBuilder<
    VirtualListOf<Item, Msg>,
    Msg,
    'label' | 'items'
  >;
  /** Cannot be called. It lets the one above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #window = new RowWindow(this);
  /** The row that has the focus, which stays in the page wherever the list scrolls. */
  #focused: { key: unknown; index: number } | undefined;

  constructor() {
    super();
    this.propsChanged({});
  }

  override propsChanged(before: Partial<VirtualListProps<Item, Msg>>): void {
    const { reveal, items } = this.props;
    if (reveal === undefined) return;
    const arrived = reveal >= (before.items?.length ?? 0) && reveal < items?.length;
    if (arrived || reveal !== before.reveal) this.#aim(reveal, 'start');
  }

  /** Brings an item into view. An index past either end goes to that end. */
  scrollToIndex(index: number, align: RowAlign = 'start'): void {
    this.send(act('scroll', () => this.#aim(index, align)));
  }

  #aim(index: number, align: RowAlign): void {
    const last = (this.props.items?.length ?? 0) - 1;
    this.#window.scrollTo(Math.max(0, Math.min(Math.trunc(index) || 0, last)), align);
  }

  #keyAt(index: number): unknown {
    const { items, itemKey } = this.props;
    return itemKey ? itemKey(items[index]!) : index;
  }

  #pinned(): number {
    const { items = [] } = this.props;
    const focused = this.#focused;
    if (!focused) return -1;
    if (
      focused.index < 0 ||
      focused.index >= items.length ||
      this.#keyAt(focused.index) !== focused.key
    ) {
      focused.index = items.findIndex((_, index) => this.#keyAt(index) === focused.key);
    }
    return focused.index;
  }

  #row(index: number): Child {
    const { items, itemView = String } = this.props;
    const row = this.#window
      .row(html.div(), index)
      .part(parts.row)
      .role('listitem')
      .aria('setsize', items.length)
      .aria('posinset', index + 1);
    return row
      .on('focusin', () => void (this.#focused = { key: this.#keyAt(index), index }))
      .add(fromWriter(this, itemView(items[index]!, index)));
  }

  view(): Child {
    const { label, items = [], height } = this.props;
    this.#window.resize(items.length);
    const rows = each(
      this.#window.indexes(this.#pinned()),
      (index) => this.#keyAt(index),
      (index) => this.#row(index),
    );
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('list')
      .aria('label', label)
      .tabindex(0)
      .style(css().maxBlockSize(height))
      .add(this.#window.content().add(rows));
  }
}
