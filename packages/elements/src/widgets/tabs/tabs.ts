import { controlled, type PropDeclarations } from '@tansy/core';
import { fromWriter } from '@tansy/core/internal';
import { type Child, html, ref } from '@tansy/html';
import { undrawn } from '../../shared/control/undrawn.js';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { indexForKey, type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { ignoreRepeats } from '../../shared/base/repeat-clicks.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { onLeave } from '../../shared/focus/on-leave.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import { type Size, SIZES } from '../../shared/base/vocabulary.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { Scroller } from './scroller.js';
import { tabsStrings } from './tabs.strings.js';
import { tabsParts as parts } from './tabs.styles.js';

/** One tab and its panel. */
export interface TabItem {
  /** What identifies it. */
  readonly value: string;
  readonly label: string;
  readonly content?: Child;
  readonly icon?: IconSource;
  readonly disabled?: boolean;
  /** Lets the user ask for it to be removed. */
  readonly closable?: boolean;
}

/** The props of {@link Tabs}. */
export interface TabsProps extends WidgetProps, LocaleProps {
  /** Names the list of tabs for assistive technology. */
  label: string;
  /** The tabs, each with a `value`, a `label` and its `content`. */
  items: readonly TabItem[];
  /** The chosen tab. Inline, giving it makes the parent its owner. */
  value?: string | null;
  /** The tab that it starts with. By default the first. */
  defaultValue?: string | null;
  /** Keeps a panel in the page once it has been shown, and so keeps its state. */
  keepAlive?: boolean;
  /** Says that its panels are alternatives, so that a Form does not check those that are not drawn. */
  alternatives?: boolean;
  /** Has the arrow keys move only the focus, for panels that are slow to show. */
  manual?: boolean;
  /** The way that the tabs run. */
  orientation?: Orientation;
  /** The tabs' height and type size. */
  size?: Size;
}

/** The events of {@link Tabs}. */
export interface TabsEvents {
  /** The user chose another tab. */
  change: string;
  /** The user asked for a tab to go. It goes when the parent leaves it out of `items`. */
  close: string;
}

/** Panels of which one shows at a time: `Tabs.build().label('Order').items([…])`. */
export class Tabs extends Widget<TabsProps, TabsEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    items: 'object',
    value: 'string',
    defaultValue: 'string',
    keepAlive: 'boolean',
    alternatives: 'boolean',
    manual: 'boolean',
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
    size: SIZES,
  } as const satisfies PropDeclarations<TabsProps>;
  static events = ['change', 'close'] as const;

  readonly #value = controlled(this, 'value', 'defaultValue', null);
  readonly #language = new Language(this);
  readonly #id = uniqueId();
  readonly #list = ref();
  readonly #scroller = new Scroller(this, this.#list);
  #seen = new Set<string>();
  /** The chosen tab at the last render. */
  #shown: string | null = null;
  /** The tab with the focus, which need not be the chosen one. */
  #focused: string | undefined;
  /** The tabs that the user has asked to close. */
  readonly #closing = new Set<string>();

  /** Whether a Form is looking at the controls of every panel. */
  #isChecked = false;
  readonly #drawAll = (isDrawn: boolean): void =>
    this.send(act('check', () => (this.#isChecked = isDrawn && !this.props.alternatives)));

  get #enabled(): TabItem[] {
    return (this.props.items ?? []).filter((item) => !item.disabled);
  }

  /** The tab that shows: the chosen one, or else the first. */
  get value(): string | null {
    const chosen = this.#value.get();
    return (
      (this.props.items?.find((item) => item.value === chosen) ?? this.#enabled[0])?.value ?? null
    );
  }

  #choose(value: string): void {
    if (value === this.value) return;
    this.#value.set(value);
    this.orders.emit('change', value);
  }

  #focus(value: string | null | undefined): void {
    const at = this.props.items.findIndex((item) => item.value === value);
    (this.#list.current?.children[at] as HTMLElement | undefined)?.focus();
  }

  #close(item: TabItem): WidgetMsg {
    return act('close', () => {
      this.#closing.add(item.value);
      this.orders.emit('close', item.value);
    });
  }

  /** Goes on to a neighbour once a closed tab has gone, which may be after the parent has asked first. */
  override propsChanged({ items: before = [] }: TabsProps): void {
    const stays = ({ value }: TabItem): boolean =>
      !!this.props.items?.some((item) => item.value === value);
    const at = before.findIndex((item) => this.#closing.has(item.value) && !stays(item));
    if (at < 0) return;
    const gone = before[at]!.value;
    const isFree = (item: TabItem): boolean => !item.disabled && stays(item);
    const next = before.slice(at).find(isFree) ?? before.slice(0, at).findLast(isFree);
    // Unless the parent has chosen another by itself.
    const isOrphan = gone === this.#shown && this.#value.get() !== this.value;
    const heir = isOrphan ? next?.value : this.value;
    const hadFocus = this.#list.current?.matches(':focus-within');
    this.#closing.delete(gone);
    if (heir == null) return;
    const follow = act('closed', () => {
      if (isOrphan) {
        this.#value.set(heir);
        this.orders.emit('change', heir);
      }
      if (hadFocus) this.#focus(heir);
    });
    this.orders.afterRender(() => this.send(follow));
  }

  #onKey(event: KeyboardEvent, item: TabItem): WidgetMsg | undefined {
    if (event.key === 'Delete' && item.closable) return this.#close(item);
    const enabled = this.#enabled;
    const to = indexForKey(event, this.props.orientation!, enabled.indexOf(item), enabled.length);
    if (to === undefined) return undefined;
    event.preventDefault();
    const { value } = enabled[to]!;
    this.#focus(value);
    return this.props.manual ? undefined : act('choose', () => this.#choose(value));
  }

  /** Any text may be a value, and an id cannot hold a space. */
  #idOf(kind: 'tab' | 'panel', { value }: TabItem): string {
    return `${this.#id}-${kind}-${String(value).replace(/\W/g, (found) => `-${found.charCodeAt(0)}-`)}`;
  }

  /** The tab that the Tab key stops at. */
  #stop(chosen: string | null): TabItem | undefined {
    const enabled = this.#enabled;
    const find = (wanted: unknown): TabItem | undefined =>
      enabled.find(({ value }) => value === wanted);
    return find(this.#focused) ?? find(chosen) ?? enabled[0];
  }

  #tab(item: TabItem, selected: boolean, isStop: boolean): Child<WidgetMsg> {
    // A tab can hold no button. The keyboard has Delete, which the description tells of.
    const cross = html
      .span()
      .part(parts.close)
      .aria('hidden', true)
      .on('click', (event) => (event.stopPropagation(), ignoreRepeats(event), this.#close(item)))
      .add(glyph(CROSS));
    return html
      .button()
      .key(item.value)
      .part(parts.tab)
      .type('button')
      .role('tab')
      .id(this.#idOf('tab', item))
      .disabled(!!item.disabled)
      .tabindex(isStop ? 0 : -1)
      .aria('selected', selected)
      .aria('controls', this.#seen.has(item.value) ? this.#idOf('panel', item) : undefined)
      .aria(
        'description',
        item.closable ? this.#language.strings('tabs', tabsStrings).closable : undefined,
      )
      .dataset('size', this.props.size)
      .on('click', () => act('choose', () => this.#choose(item.value)))
      .on('focus', () => act('focus', () => (this.#focused = item.value)))
      .on('keydown', (event) => this.#onKey(event, item))
      .add(
        item.icon ? iconView(item.icon).part(parts.icon) : null,
        item.label,
        item.closable && !item.disabled && cross,
      );
  }

  view(): Child<WidgetMsg> {
    const { label, items = [], keepAlive, orientation } = this.props;
    const chosen = (this.#shown = this.value);
    const kept = items.filter(
      ({ value }) => value === chosen || (keepAlive && this.#seen.has(value)),
    );
    this.#seen = new Set(kept.map(({ value }) => value));
    const shown = this.#isChecked
      ? items.filter((item) => !item.disabled || kept.includes(item))
      : kept;
    const panel = (item: TabItem): Child<WidgetMsg> =>
      html
        .div()
        .key(item.value)
        .part(parts.panel)
        .role('tabpanel')
        .id(this.#idOf('panel', item))
        .aria('labelledby', this.#idOf('tab', item))
        .tabindex(0)
        .hidden(item.value !== chosen)
        // A Form sends this to show an error.
        .on('beforematch', ({ target, currentTarget }) =>
          target === currentTarget && !item.disabled
            ? act('choose', () => this.#choose(item.value))
            : undefined,
        )
        .add(fromWriter(this, item.content));
    const stop = this.#stop(chosen);
    const list = this.#scroller
      .watch(html.div(), chosen)
      .part(parts.list)
      .ref(this.#list)
      .role('tablist')
      .onMount((node) => void undrawn.set(node, this.#drawAll))
      .aria('label', label)
      .aria('orientation', orientation)
      .on(
        'focusout',
        onLeave(this.orders, () => (this.#focused = undefined)),
      )
      .add(items.map((item) => this.#tab(item, item.value === chosen, item === stop)));
    const bar = html
      .div()
      .part(parts.bar)
      .add(this.#scroller.button(-1), list, this.#scroller.button(1));
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onRender(holdFocus())
      .dataset('orientation', orientation)
      .onMount(this.#language.follow)
      .add(bar, shown.map(panel));
  }
}
