import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { glyph } from '../../shared/icons/glyph.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { openPopup } from '../../shared/overlay/popup.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { physical, PLACEMENTS, type PopupPlacement } from '../../shared/overlay/placements.js';
import { openerAria, Trigger } from '../../shared/overlay/trigger.js';
import { hasContent } from '../../shared/base/has-content.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import { type Size, SIZES } from '../../shared/base/vocabulary.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { type ContextRequest, watchContext } from './context-area.js';
import { focusIn, Levels } from './levels.js';
import { checkItems, type MenuItem } from './menu-item.js';
import { menuParts as parts } from './menu.styles.js';
import { openAtRequest } from './placing.js';
import { shortcutStrings } from '../../shared/listbox/shortcut.strings.js';

/** The props of a {@link Menu}. */
export interface MenuProps<Value = string> extends WidgetProps, LocaleProps {
  /** Names the menu. With no `trigger` and no content, it is also the text of a built-in button. */
  label: string;
  /** Its rows: `{ value, label }`, `{ label, items }` for a submenu, or `'separator'`. */
  items: readonly MenuItem<Value>[];
  /** Content with the button that opens it, in place of the built-in one. */
  trigger?: Child;
  /** Where it goes beside its button, if there is room. */
  placement?: PopupPlacement;
  /** The height of the built-in button. */
  size?: Size;
  /** Keeps it from opening. Content then has the browser's own context menu. */
  disabled?: boolean;
  /** Content whose context menu it is, given with `.add()`. */
  children?: Child;
}

/** The events of a {@link Menu}. */
export interface MenuEvents<Value = string> {
  /** The user chose the item with this value. */
  select: Value;
  /** It opened from this element: its button, or the part of its content that was pressed or focused. */
  open: Element;
  /** It closed. */
  close: undefined;
}

interface Opening {
  /** The item that takes the focus. A pointer leaves that to its next move. */
  readonly at?: number | undefined;
  readonly context?: ContextRequest;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type MenuOf<Value> = typeof Menu<Value> & object;

/** A list of actions: `Menu.build().label('File').items([…]).on('select', (value) => …)`. */
export class Menu<Value = string> extends Widget<MenuProps<Value>, MenuEvents<Value>> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    items: 'object',
    trigger: 'content',
    placement: { kind: PLACEMENTS, default: 'bottom-start' },
    size: SIZES,
    disabled: 'boolean',
    children: 'content',
  } as const satisfies PropDeclarations<MenuProps>;
  static events = ['select', 'open', 'close'] as const;

  /** Starts a props builder for values of one type, which is `string` unless it is given. */
  static override build<Value = string>(): PropsBuilder<MenuOf<Value>, never, 'label' | 'items'>;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<MenuOf<Value>, Sent<Parent>, 'label' | 'items', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #language = new Language(this);
  readonly #ownId = uniqueId();
  readonly #trigger = new Trigger((control) =>
    openerAria('menu', this.#id, this.open && !this.#opening!.context, control),
  );
  readonly #levels = new Levels<Value>(this.orders, {
    words: () => this.#language.strings('shortcut', shortcutStrings),
    leave: () => this.#close(),
    select: (value, stays) =>
      act('select', () => {
        this.orders.emit('select', value);
        if (!stays) this.#shut();
      }),
  });
  #opening: Opening | undefined;
  /** Whether the last props have changed what it opens from: its own button, a trigger or an area. */
  #swaps = false;

  /** Whether it is open now. */
  get open(): boolean {
    return !!this.#opening;
  }

  get #id(): string {
    return this.props.id ?? this.#ownId;
  }

  override propsChanged(previous: MenuProps<Value>): void {
    const differs = (name: 'children' | 'trigger'): boolean =>
      hasContent(this.props[name]) !== hasContent(previous[name]);
    this.#swaps ||= differs('children') || differs('trigger');
    // Once its opener has gone, it would have nowhere to return the focus to.
    if (this.props.disabled || this.#swaps) this.#shut();
  }

  #open(opening: Opening): WidgetMsg {
    return act('open', () => {
      if (this.props.disabled) return;
      this.#levels.reset();
      this.#opening = opening;
      this.orders.emit('open', opening.context?.target ?? this.#trigger.anchor);
    });
  }

  #shut(): void {
    if (!this.open) return;
    this.#levels.reset();
    this.#opening = undefined;
    this.orders.emit('close');
  }

  #close(): WidgetMsg {
    return act('close', () => this.#shut());
  }

  #onClick(event: MouseEvent): WidgetMsg | undefined {
    if (!this.#trigger.takes(event)) return undefined;
    return this.open ? this.#close() : this.#open({ at: event.detail ? undefined : 0 });
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const at = { ArrowDown: 0, ArrowUp: -1 }[event.key];
    if (at === undefined || event.isComposing || !this.#trigger.takes(event)) return undefined;
    event.preventDefault();
    event.stopPropagation();
    return this.#open({ at });
  }

  readonly #watch = (area: HTMLElement): (() => void) =>
    watchContext(
      area,
      () => !this.props.disabled,
      (context) => this.send(this.#open({ context, at: context.point ? undefined : 0 })),
    );

  #openAtTrigger(menu: HTMLElement, dismiss: () => void): () => void {
    const { anchor } = this.#trigger;
    return openPopup(menu, { anchor, dismiss, placement: physical(this.props.placement!, anchor) });
  }

  readonly #show = (menu: HTMLElement): (() => void) => {
    const { at, context } = this.#opening!;
    const dismiss = (): void => this.send(this.#close());
    const close = context
      ? openAtRequest(menu, context, dismiss)
      : this.#openAtTrigger(menu, dismiss);
    focusIn(menu, at);
    // The layer stack heeds only the main button, and a right click elsewhere brings another menu.
    const onPress = (event: PointerEvent): void => {
      if (event.button && !event.composedPath().includes(menu)) dismiss();
    };
    menu.ownerDocument.addEventListener('pointerdown', onPress, true);
    return () => {
      menu.ownerDocument.removeEventListener('pointerdown', onPress, true);
      close();
    };
  };

  #viewButton(): Child {
    const { label, size, disabled } = this.props;
    const button = html.button().part(parts.button).type('button').disabled(!!disabled);
    const text = html.span().part(parts.buttonLabel).add(label);
    return button.dataset('size', size).add(text, glyph('m4 6 4 4 4-4'));
  }

  view(): Child<WidgetMsg> {
    const { label, trigger, children } = this.props;
    // A custom element renders before its list is set.
    const items = this.props.items ?? [];
    checkItems(items);
    const hasArea = hasContent(children);
    const swaps = this.#swaps;
    this.#swaps = false;
    const content = hasContent(trigger) ? trigger : !hasArea && this.#viewButton();
    const opener = this.#trigger
      .view(content)
      .on('click', (event) => this.#onClick(event))
      .on('keydown', (event) => this.#onKey(event));
    const menu =
      this.#opening &&
      // Each opening has a box of its own, and so is placed afresh.
      this.#levels
        .view(items)
        .key(this.#opening)
        .id(this.#id)
        .aria('label', label)
        .onMount(this.#show);
    return html
      .span()
      .part(parts.root)
      .class(this.props.class)
      .onMount(this.#language.follow)
      .onRender(this.#trigger.sync)
      .onRender(swaps ? holdFocus() : () => {})
      .add(
        hasArea && html.span().part(parts.area).onMount(this.#watch).add(children),
        !!content && opener,
        menu,
      );
  }
}
