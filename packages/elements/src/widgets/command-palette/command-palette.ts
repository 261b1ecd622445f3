import { controlled, documentEvents, type PropDeclarations, type PropsBuilder } from '@tansy/core';
import { type Child, html, ref } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { showModal } from '../../shared/overlay/modal.js';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { isComposing } from '../../shared/base/key-events.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import {
  isShortcut,
  parseShortcut,
  type Shortcut,
  shortcutAria,
  shortcutText,
} from '../../shared/listbox/shortcut.js';
import { shortcutStrings } from '../../shared/listbox/shortcut.strings.js';
import { match } from '../../shared/listbox/match.js';
import { keepFocus, OptionList } from '../../shared/listbox/option-list.js';
import { checkOptions, type ListOption, NO_OPTIONS } from '../../shared/listbox/option.js';
import { Trigger } from '../../shared/overlay/trigger.js';
import { hasContent } from '../../shared/base/has-content.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { commandPaletteStrings } from './command-palette.strings.js';
import { commandPaletteParts as parts } from './command-palette.styles.js';

/** One thing that a CommandPalette can do. */
export interface Command<Value = string> extends ListOption<Value> {
  readonly icon?: IconSource;
  /** Keys to show beside it, such as `Mod+S`. The palette does not listen for them. */
  readonly shortcut?: string;
}

/** The props of a {@link CommandPalette}. */
export interface CommandPaletteProps<Value = string> extends WidgetProps, LocaleProps {
  /** Names the dialog and its search field for assistive technology. */
  label: string;
  /** The commands, each with a `value` and a `label`. */
  commands: readonly Command<Value>[];
  /** The keys that open and close it from anywhere on the page, such as `Mod+K`. */
  hotkey?: string;
  /** Content with a button that opens it. */
  trigger?: Child;
  /** The text in the empty search field. */
  placeholder?: string;
  /** The text that its field opens with. */
  defaultQuery?: string;
  /** What shows when no command matches. */
  empty?: Child;
  /** Whether it is open. Inline, giving it makes the parent its owner. */
  open?: boolean;
  /** Whether it starts open, when nothing controls `open`. */
  defaultOpen?: boolean;
}

/** The events of a {@link CommandPalette}. */
export interface CommandPaletteEvents<Value = string> {
  /** The user chose the command with this value. `close` follows. */
  select: Value;
  /** The user asked for it to open. */
  open: undefined;
  /** The user asked for it to close. */
  close: undefined;
}

type Needs = 'label' | 'commands';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };
const MAGNIFIER = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.25 7.75L14 14';

// The intersection keeps this name in errors, which would otherwise list every static member.
type CommandPaletteOf<Value> = typeof CommandPalette<Value> & object;

/** A modal search over commands: `CommandPalette.build().label('Commands').commands([…]).hotkey('Mod+K')`. */
export class CommandPalette<Value = string> extends Widget<
  CommandPaletteProps<Value>,
  CommandPaletteEvents<Value>
> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    commands: 'object',
    hotkey: 'string',
    trigger: 'content',
    placeholder: 'string',
    defaultQuery: 'string',
    empty: 'content',
    open: 'boolean',
    defaultOpen: 'boolean',
  } as const satisfies PropDeclarations<CommandPaletteProps>;
  static events = ['select', 'open', 'close'] as const;

  /** Starts a props builder for values of one type, which is `string` unless it is given. */
  static override build<Value = string>(): PropsBuilder<CommandPaletteOf<Value>, never, Needs>;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<CommandPaletteOf<Value>, Sent<Parent>, Needs, true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #open = controlled<CommandPaletteProps<Value>, 'open'>(
    this,
    'open',
    'defaultOpen',
    false,
  );
  readonly #language = new Language(this);
  readonly #list = new OptionList<Value>(this, parts, (value) => value);
  readonly #dialog = ref<HTMLDialogElement>();
  readonly #trigger = new Trigger(() => {
    const keys = this.#hotkey && shortcutAria(this.#hotkey);
    return { 'aria-haspopup': 'dialog', 'aria-keyshortcuts': keys };
  });
  #hotkey: Shortcut | undefined;
  #query = this.props.defaultQuery ?? '';
  #searched: { all: unknown; query: string; count: number } | undefined;
  #hide: (() => void) | undefined;

  /** Whether it is open now. */
  get open(): boolean {
    return this.#open.get();
  }

  #set(open: boolean): void {
    if (open === this.open) return;
    this.#open.set(open);
    this.orders.emit(open ? 'open' : 'close');
  }

  #request(open: boolean): WidgetMsg {
    return act(open ? 'open' : 'close', () => this.#set(open));
  }

  #pick({ value }: ListOption<Value>): WidgetMsg {
    return act('select', () => {
      this.orders.emit('select', value);
      this.#set(false);
    });
  }

  readonly #listen = (): (() => void) => {
    const keys = this.orders.stream(documentEvents('keydown'), (event) => this.#onHotkey(event));
    return () => keys.cancel();
  };

  #onHotkey(event: KeyboardEvent): WidgetMsg | undefined {
    const hotkey = this.#hotkey;
    if (!hotkey || event.defaultPrevented || isComposing(event) || !isShortcut(hotkey, event)) {
      return undefined;
    }
    const target = event.composedPath()[0] as HTMLElement;
    const types = event.key.length === 1 && hotkey.modifiers.every((name) => name === 'Shift');
    if (types && (target.isContentEditable || target.matches?.('input, textarea, select'))) {
      return undefined;
    }
    event.preventDefault();
    return event.repeat ? undefined : this.#request(!this.open);
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const step = STEPS[event.key];
    if (isComposing(event) || (!step && event.key !== 'Enter')) return undefined;
    event.preventDefault();
    event.stopPropagation();
    if (step) return act('move', () => this.#list.move(step, Math.abs(step) === 1));
    const { active } = this.#list;
    return active && !event.repeat ? this.#pick(active) : undefined;
  }

  /** Lists what matches, and gives its count. */
  #search(all: readonly Command<Value>[]): number {
    const last = this.#searched;
    const query = this.#query;
    if (last?.all === all && last.query === query) return last.count;
    const { items, best } = match(all, query);
    this.#list.show(items);
    if (last?.query !== query) this.#list.start(best?.value);
    if (!this.#list.active) this.#list.toEnd(1);
    this.#searched = { all, query, count: items.length };
    return items.length;
  }

  #show(search: HTMLElement): void {
    const dialog = this.#dialog.current;
    if (!dialog?.isConnected || dialog.matches(':modal')) return;
    this.#hide?.();
    this.#hide = showModal(dialog, {
      // The list looks after its own scrolling, so the dialog is given a part that never scrolls.
      body: search,
      request: () => this.send(this.#request(false)),
      lost: (byScript) => this.send(act('lost', () => byScript && this.#open.set(false))),
    });
    // WebKit puts the caret before a default query.
    search.querySelector('input')!.setSelectionRange(this.#query.length, this.#query.length);
    this.#list.window.settle();
  }

  #viewCommand({ label, icon, shortcut }: Command<Value>, words: typeof shortcutStrings): Child {
    const keys = shortcut && shortcutText(parseShortcut('CommandPalette', shortcut), words);
    return [
      !!icon && iconView(icon).part(parts.icon),
      html.span().part(parts.label).add(label),
      !!keys && html.kbd().part(parts.shortcut).add(html.bdi().dir('ltr').add(keys)),
    ];
  }

  #inside(count: number): Child<WidgetMsg> {
    const { label, placeholder, empty } = this.props;
    const strings = this.#language.strings('commandPalette', commandPaletteStrings);
    const list = this.#list;
    const input = html
      .input()
      .part(parts.input)
      .role('combobox')
      .autocomplete('off')
      .attr('spellcheck', 'false')
      .placeholder(placeholder ?? strings.placeholder)
      .aria('label', label)
      .aria('autocomplete', 'list')
      .aria('expanded', count > 0)
      .aria('controls', count ? list.id : undefined)
      .aria('activedescendant', list.activeId)
      .value(this.#query)
      .onInput((text) => act('search', () => (this.#query = text)))
      .on('keydown', (event) => this.#onKey(event));
    const close = html.button().part(parts.close).type('button').aria('label', strings.close);
    const search = html
      .div()
      .part(parts.search)
      .onRender((node) => this.#show(node))
      .onMount(() => () => this.#hide?.())
      .add(
        glyph(MAGNIFIER),
        input,
        close.on('click', () => this.#request(false)).add(glyph(CROSS)),
      );
    const words = this.#language.strings('shortcut', shortcutStrings);
    const found = count
      ? list.view(html.div().aria('label', label).on('mousedown', keepFocus), {
          selected: () => false,
          content: (command) => this.#viewCommand(command, words),
          watch: ({ label: text, icon, shortcut }: Command<Value>) => [text, icon, shortcut, words],
          pick: (command) => this.#pick(command),
        })
      : html
          .div()
          .part(parts.empty)
          .add(hasContent(empty) ? empty : strings.empty);
    const status = html.div().style(visuallyHidden).role('status');
    return [search, found, status.add(count ? strings.count(count) : strings.empty)];
  }

  view(): Child<WidgetMsg> {
    const { label, hotkey, trigger } = this.props;
    // A custom element renders before its list is set.
    const commands = this.props.commands ?? NO_OPTIONS;
    const { open } = this;
    checkOptions('CommandPalette: commands', commands);
    this.#hotkey = hotkey ? parseShortcut('CommandPalette', hotkey) : undefined;
    if (!open) [this.#query, this.#searched] = [this.props.defaultQuery ?? '', undefined];
    const opener = this.#trigger
      .view(trigger)
      .on('click', (event) => (this.#trigger.takes(event) ? this.#request(true) : undefined));
    const dialog = html.dialog().part(parts.dialog).id(this.props.id).ref(this.#dialog);
    return html
      .span()
      .part(parts.root)
      .class(this.props.class)
      .onMount(this.#language.follow)
      .onMount(this.#listen)
      .add(opener, dialog.aria('label', label).add(open && this.#inside(this.#search(commands))));
  }
}
