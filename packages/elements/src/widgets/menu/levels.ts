import type { Handle, Orders } from '@tansy/core';
import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { isTab } from '../../shared/base/key-events.js';
import { indexForKey, isRtl } from '../../shared/focus/arrow-keys.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { memoRows } from '../../shared/base/memo-rows.js';
import { foldAll } from '../../shared/base/fold.js';
import { Typeahead } from '../../shared/listbox/typeahead.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import { isHeadingFor, type Point } from './aim.js';
import { type ItemLook, itemLooks, itemView } from './item-view.js';
import { type MenuAction, type MenuItem, runsOf, type Submenu } from './menu-item.js';
import { menuParts as parts } from './menu.styles.js';
import { openSubmenu } from './placing.js';
import type { shortcutStrings } from '../../shared/listbox/shortcut.strings.js';

/** Milliseconds on an item before its submenu opens. */
const OPEN_DELAY = 100;
/** Milliseconds that the pointer may rest on its way to a submenu. */
const AIM_DELAY = 400;

/** What {@link Levels} ask of their Menu. */
interface Hooks<Value> {
  words(): typeof shortcutStrings;
  select(value: Value, stays: boolean): WidgetMsg;
  /** Closes every level. */
  leave(): WidgetMsg;
}

interface Row<Value> {
  readonly item: MenuAction<Value> | Submenu<Value>;
  readonly depth: number;
  readonly index: number;
}

/** All that a row shows. A separator has only its index. */
type Shown<Value> =
  | [index: number]
  | [index: number, submenu: Child<WidgetMsg>, ...ItemLook<Value>];

/** The items of a menu, without those of its submenus. */
function rowsIn(menu: Element): HTMLElement[] {
  const rows = [...menu.querySelectorAll<HTMLElement>('[role^=menuitem]')];
  return rows.filter((row) => row.closest('[role=menu]') === menu);
}

/** Focuses the item at `at`, which counts from the end if negative, or else the menu itself. */
export function focusIn(menu: HTMLElement, at?: number): void {
  const row = at === undefined ? undefined : rowsIn(menu).at(at);
  (row ?? menu).focus({ preventScroll: true });
  // A menu has its height only once it is placed.
  if (at) requestAnimationFrame(() => row?.scrollIntoView({ block: 'nearest' }));
}

/** An open menu and its chain of submenus, with their keys and pointer. */
export class Levels<Value> {
  readonly #orders: Pick<Orders<WidgetMsg>, 'send' | 'after'>;
  readonly #hooks: Hooks<Value>;
  readonly #id = uniqueId();
  readonly #typeahead = new Typeahead();
  /** For each level with an open submenu, the index of its item. */
  #path: number[] = [];
  /** The open submenus, by the depth of their items. */
  readonly #submenus = new Map<number, HTMLElement>();
  /** Where the pointer last was on an item with a submenu, by its depth. */
  readonly #from = new Map<number, Point>();
  #pending: Handle | undefined;
  /** Whether the submenu about to show was opened by a key, and so takes the focus. */
  #entering = false;

  constructor(orders: Pick<Orders<WidgetMsg>, 'send' | 'after'>, hooks: Hooks<Value>) {
    this.#orders = orders;
    this.#hooks = hooks;
  }

  /** Forgets what was open. */
  reset(): void {
    this.#pending?.cancel();
    this.#typeahead.reset();
    this.#from.clear();
    this.#path = [];
  }

  #collapse(depth: number): WidgetMsg {
    return act('collapse', () => (this.#path = this.#path.slice(0, depth)));
  }

  #expand({ item, depth, index }: Row<Value>, enters = false): WidgetMsg {
    return act('expand', () => {
      const wasOpen = this.#path[depth] === index;
      const opens = item.items && !item.disabled;
      this.#path = [...this.#path.slice(0, depth), ...(opens ? [index] : [])];
      this.#typeahead.reset();
      const shown = wasOpen && this.#submenus.get(depth);
      this.#entering = enters && !shown;
      if (enters && shown) focusIn(shown, 0);
    });
  }

  #activate(row: Row<Value>, key?: string): WidgetMsg | undefined {
    const { item } = row;
    this.#pending?.cancel();
    if (item.disabled) return undefined;
    if (item.items) return this.#expand(row, !!key);
    return this.#hooks.select(item.value, key === ' ' && !!item.type);
  }

  #onMove(event: PointerEvent, node: HTMLElement, row: Row<Value>): void {
    if (event.pointerType === 'touch') return;
    const { depth, index, item } = row;
    const point = { x: event.clientX, y: event.clientY };
    const submenu = this.#submenus.get(depth);
    const from = this.#from.get(depth);
    const isOpener = this.#path[depth] === index;
    const land = (): void => {
      node.focus({ preventScroll: true });
      if (item.items) this.#from.set(depth, point);
      if (isOpener) return;
      if (submenu) this.#orders.send(this.#collapse(depth));
      if (item.items) this.#pending = this.#orders.after(OPEN_DELAY, this.#expand(row));
    };
    this.#pending?.cancel();
    if (
      !isOpener &&
      submenu &&
      from &&
      isHeadingFor(submenu.getBoundingClientRect(), from, point)
    ) {
      this.#pending = this.#orders.after(AIM_DELAY, act('land', land));
    } else land();
  }

  #onKey(
    event: KeyboardEvent,
    menu: HTMLElement,
    rows: Row<Value>[],
    depth: number,
  ): WidgetMsg | undefined {
    const { key } = event;
    const target = event.target as HTMLElement;
    if (target.closest('[role=menu]') !== menu) return undefined;
    this.#pending?.cancel();
    if (isTab(event)) return this.#hooks.leave();
    const nodes = rowsIn(menu);
    const at = nodes.indexOf(target);
    const row = rows[at];
    const [into, out] = isRtl(menu) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const types = this.#typeahead.takes(event);
    const to = types
      ? this.#typeahead.find(event, foldAll(rows.map(({ item }) => item.label)), at)
      : indexForKey(event, 'vertical', at < 0 && key === 'ArrowUp' ? 0 : at, rows.length);
    if (to === undefined && ![into, out, 'Enter', ' '].includes(key)) return undefined;
    event.preventDefault();
    // A toolbar or a table around the menu has uses for the same keys.
    event.stopPropagation();
    if (to !== undefined) {
      nodes[to]?.focus();
      return this.#collapse(depth);
    }
    if (key === out) return this.#collapse(Math.max(0, depth - 1));
    // The key that opened the menu may still be down.
    if (!row || event.repeat || (key === into && !row.item.items)) return undefined;
    return this.#activate(row, key);
  }

  #viewSubmenu({ items }: Submenu<Value>, depth: number, id: string): Child<WidgetMsg> {
    const show = (menu: HTMLElement): (() => void) => {
      const dismiss = (): void => this.#orders.send(this.#collapse(depth));
      const close = openSubmenu(menu, menu.previousElementSibling as HTMLElement, dismiss);
      this.#submenus.set(depth, menu);
      if (this.#entering) focusIn(menu, 0);
      return () => {
        if (this.#submenus.get(depth) === menu) this.#submenus.delete(depth);
        close();
      };
    };
    const menu = this.view(items, depth + 1).id(`${id}-menu`);
    return menu.aria('labelledby', id).onMount(show);
  }

  /** The box of one level, with its items. */
  view(items: readonly MenuItem<Value>[], depth = 0): HtmlBuilder<'div', WidgetMsg> {
    const lookOf = itemLooks(items, this.#hooks.words());
    const rows = items.flatMap((item, index) =>
      item === 'separator' ? [] : { item, depth, index },
    );
    const idAt = (index: number): string => `${this.#id}-${depth}-${index}`;
    const shownAt = (index: number): Shown<Value> => {
      const item = items[index]!;
      if (item === 'separator') return [index];
      const open = item.items && !item.disabled && this.#path[depth] === index;
      return [index, open && this.#viewSubmenu(item, depth, idAt(index)), ...lookOf(item)];
    };
    const viewRow = ([index, submenu, ...look]: Shown<Value>): Child<WidgetMsg> => {
      const [item] = look;
      if (!item) return html.div().part(parts.separator).role('separator');
      const row = { item, depth, index };
      const node = itemView(look as ItemLook<Value>)
        .id(idAt(index))
        .aria('expanded', item.items && !!submenu)
        .aria('controls', submenu ? `${idAt(index)}-menu` : undefined)
        .on('pointermove', (event) => this.#onMove(event, event.currentTarget, row))
        .on('pointerleave', () => this.#pending?.cancel())
        .on('click', () => this.#activate(row));
      return [node, submenu];
    };
    const runs = runsOf(items).map(({ group, indexes }): Child<WidgetMsg> => {
      const run = memoRows(indexes.map(shownAt), viewRow);
      if (!group) return run;
      const heading = html.div().part(parts.heading).aria('hidden', true).add(group);
      return html.div().role('group').aria('label', group).add(heading, run);
    });
    return html
      .div()
      .part(parts.popup)
      .role('menu')
      .attr('popover', 'manual')
      .tabindex(-1)
      .onRender(holdFocus())
      .on('keydown', (event) => this.#onKey(event, event.currentTarget, rows, depth))
      .on('contextmenu', (event) => event.preventDefault())
      .add(runs);
  }
}
