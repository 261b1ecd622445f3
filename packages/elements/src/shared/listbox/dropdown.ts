import type { Orders } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part, ref } from '@tansy/html';
import { carrier } from '../control/carrier.js';
import { fieldStrings } from '../control/field.strings.js';
import type { FormHooks } from '../control/form.js';
import { FieldFrame } from '../control/frame.js';
import { openPopup } from '../overlay/popup.js';
import { hasContent } from '../base/has-content.js';
import { act, type WidgetMsg } from '../base/widget.js';
import type { ChoiceProps } from './choice.props.js';
import { choiceStrings } from './choice.strings.js';
import type { choiceStyles } from './choice.styles.js';
import { Chosen } from './chosen.js';
import { glyph } from './glyphs.js';
import { keepFocus, OptionList } from './option-list.js';
import type { ListOption } from './option.js';

type Parts = Record<keyof typeof choiceStyles | 'control', Part>;

interface Owner<Value> {
  readonly props: Omit<ChoiceProps<Value, unknown>, 'bind'>;
  readonly orders: Pick<Orders<WidgetMsg>, 'send' | 'after' | 'skipRender'>;
}

/** What a {@link Dropdown} asks of its control. */
export interface DropdownHooks<Value> extends FormHooks {
  /** The chosen values. */
  values(): readonly Value[];
  pick(option: ListOption<Value>): void;
  clear(): void;
  /** `byEscape` is false when the user has only turned to something else. */
  close(byEscape?: boolean): void;
  /** Whether a value may be on its way. */
  awaits?(): boolean;
}

/** A field with a list of options in a popup: all that Select and Combobox have in common. */
export class Dropdown<Value> {
  readonly field: FieldFrame;
  readonly chosen: Chosen<Value>;
  readonly list: OptionList<Value>;
  /** The element with the role `combobox`. */
  readonly main = ref<HTMLElement>();
  open = false;
  /** Whether its form has found it empty. */
  flagged = false;
  readonly #owner: Owner<Value>;
  readonly #parts: Parts;
  readonly #hooks: DropdownHooks<Value>;
  readonly #control = ref<HTMLElement>();

  constructor(owner: Owner<Value>, parts: Parts, hooks: DropdownHooks<Value>) {
    this.#owner = owner;
    this.#parts = parts;
    this.#hooks = hooks;
    this.field = new FieldFrame(owner, parts);
    this.chosen = new Chosen(owner);
    this.list = new OptionList(owner, parts, this.chosen.keyOf);
  }

  get strings(): typeof choiceStrings {
    return this.field.language.strings('choice', choiceStrings);
  }

  /** Whether the user may not change it. */
  get locked(): boolean {
    const { disabled, readonly } = this.#owner.props;
    return !!(disabled || readonly);
  }

  get #missing(): string {
    const missing =
      this.#owner.props.required && !this.#hooks.values().length && !this.#hooks.awaits?.();
    return missing ? this.field.language.strings('field', fieldStrings).required : '';
  }

  /** The control's own finding, once it should show. */
  get problem(): string {
    return this.flagged ? this.#missing : '';
  }

  focus(): void {
    this.main.current?.focus();
  }

  /** Closes the list once the focus has arrived elsewhere. Any sooner, the layer would pull it back. */
  closeSoon(): void {
    const close = act('close', () => this.main.current?.matches(':focus') || this.#hooks.close());
    if (this.open) this.#owner.orders.after(0, close, { key: 'close' });
  }

  /** Does the slow part of a first search once the focus has come, so that no key waits for it. */
  prepareSoon(prepare: () => void): void {
    const { orders } = this.#owner;
    const message = act('prepare', () => {
      prepare();
      orders.skipRender();
    });
    orders.after(0, message, { key: 'prepare' });
  }

  /** Makes an input or a button the `combobox`. */
  combobox<Main extends { aria: unknown }>(main: Main): Main {
    const marked: unknown = (main as unknown as HtmlBuilder<'div'>)
      .ref(this.main)
      .role('combobox')
      .aria('haspopup', 'listbox')
      .aria('expanded', this.open)
      .aria('controls', this.open ? this.list.id : undefined)
      .aria('activedescendant', this.open ? this.list.activeId : undefined)
      .aria('required', this.#owner.props.required || undefined);
    return marked as Main;
  }

  /** The box around the control, which the popup lines up with. */
  control(): HtmlBuilder<'div'> {
    const { size, readonly } = this.#owner.props;
    const box = html.div().part(this.#parts.control).ref(this.#control);
    return box.dataset('size', size).dataset('readonly', readonly ? '' : undefined);
  }

  /** The content before the value. A press on it is one on the field, unless it is on a control of its own. */
  leading(press: () => WidgetMsg | undefined): Child<WidgetMsg> {
    const { leading } = this.#owner.props;
    const isPlain = ({ target, currentTarget }: Event): boolean =>
      !(currentTarget as Element).contains(
        (target as Element).closest('input, textarea, select, a, button, [tabindex]'),
      );
    return (
      hasContent(leading) &&
      html
        .span()
        .part(this.#parts.leading)
        .on('mousedown', (event) => void (isPlain(event) && keepFocus(event)))
        .on('click', (event) => (isPlain(event) ? press() : undefined))
        .add(leading)
    );
  }

  /** What shows for a chosen value. */
  valueView(value: Value): Child {
    const option = this.chosen.optionOf(value);
    const { valueView } = this.#owner.props;
    return valueView ? valueView(option) : option.label;
  }

  /** The button that empties it, while there is something to clear. */
  clearButton(): Child<WidgetMsg> {
    const { clearable, label } = this.#owner.props;
    if (!clearable || this.locked || !this.#hooks.values().length) return null;
    const clear = (): WidgetMsg => {
      this.focus();
      return act('clear', () => this.#hooks.clear());
    };
    const button = html.button().part(this.#parts.clear).type('button').tabindex(-1);
    const named = button.aria('label', this.strings.clear(label)).add(glyph('cross'));
    return named.on('mousedown', keepFocus).on('click', clear);
  }

  readonly #show = (popup: HTMLElement): (() => void) => {
    const anchor = this.#control.current!;
    const dismiss = (how: string): void =>
      this.#owner.orders.send(act('close', () => this.#hooks.close(how === 'escape')));
    // The rows are measured before the popup is placed, and their heights depend on its width.
    popup.style.setProperty('--_anchor-width', `${anchor.offsetWidth}px`);
    const close = openPopup(popup, { anchor, dismiss });
    this.list.window.settle();
    return close;
  };

  /** The list, while it is open, with a `status` below it. */
  popup(status: string, { multiple = false, busy = false } = {}): Child<WidgetMsg> {
    if (!this.open) return null;
    const { optionView } = this.#owner.props;
    const keys = new Set(this.#hooks.values().map(this.chosen.keyOf));
    const listbox = html
      .div()
      .aria('labelledby', this.field.labelId)
      .aria('multiselectable', multiple || undefined)
      .aria('busy', busy || undefined);
    const list = this.list.view(listbox, {
      multiple,
      selected: ({ value }) => keys.has(this.chosen.keyOf(value)),
      content: (option) =>
        optionView && typeof option.value !== 'symbol' ? optionView(option) : option.label,
      pick: (option) =>
        act('pick', () => this.main.current?.matches(':disabled') || this.#hooks.pick(option)),
    });
    return (
      html
        .div()
        .part(this.#parts.popup)
        // Hidden until it is shown, or its rows would first be laid out in the page.
        .attr('popover', 'manual')
        .on('mousedown', keepFocus)
        .onMount(this.#show)
        .add(list, status ? html.div().part(this.#parts.status).add(status) : null)
    );
  }

  /** What joins the control to its form. */
  carrier(): Child {
    const { name } = this.field;
    return carrier({
      name,
      values: () => this.#hooks.values().map((value) => this.chosen.submitted(value)),
      problem: () => this.#missing,
      owner: this.#owner,
      hooks: this.#hooks,
      invalid: () => this.#owner.orders.send(act('flag', () => (this.flagged = true))),
      focus: () => this.focus(),
    });
  }
}
